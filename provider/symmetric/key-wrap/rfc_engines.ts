import { AESEngine } from "@merlon/aes";
import { CamelliaEngine } from "@merlon/camellia";
import { RFC3394WrapEngine, RFC5649WrapEngine } from "@merlon/key-wrap";

/**
 * AES key wrap (RFC 3394), for a multiple of 8 bytes. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { AESWrapEngine } from "@merlon/wrappers";
 *
 * const hex = Uint8Array.fromHex, wrapper = new AESWrapEngine();
 * wrapper.init(false, new KeyParameter(hex("000102030405060708090a0b0c0d0e0f")));
 * const key = wrapper.unwrap(hex("1fa68b0a8112b447aef34bd8fb5a7b829d3e862371d2cfe5"));
 * assertEquals(key.toHex(), "00112233445566778899aabbccddeeff");
 * ```
 */
export class AESWrapEngine extends RFC3394WrapEngine {
  /** With `useReverseDirection`, wrapping deciphers and unwrapping enciphers. */
  constructor(useReverseDirection = false) {
    super(new AESEngine(), useReverseDirection);
  }
}

/**
 * AES key wrap with padding (RFC 5649), for 1 byte or more. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESWrapPadEngine, KeyParameter } from "@merlon/merlon";
 *
 * const hex = Uint8Array.fromHex;
 * const wrapper = new AESWrapPadEngine();
 * wrapper.init(false, new KeyParameter(new Uint8Array(16)));
 * const wrapped = hex("dab4ee2853e1c44c5e553e644143902b");
 * assertEquals(wrapper.unwrap(wrapped).toHex(), "000102");
 * ```
 */
export class AESWrapPadEngine extends RFC5649WrapEngine {
  /** Makes a wrapper, which needs `init` before use. */
  constructor() {
    super(new AESEngine());
  }
}

/**
 * Camellia key wrap (RFC 3657), for a multiple of 8 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CamelliaWrapEngine, KeyParameter } from "@merlon/merlon";
 *
 * const hex = Uint8Array.fromHex;
 * const wrapper = new CamelliaWrapEngine();
 * wrapper.init(false, new KeyParameter(new Uint8Array(16)));
 * const wrapped = hex("58ff911c0b7394b759b40f5b152b51053761fe7ede53531a");
 * assertEquals(wrapper.unwrap(wrapped).toHex(), "000102030405060708090a0b0c0d0e0f");
 * ```
 */
export class CamelliaWrapEngine extends RFC3394WrapEngine {
  /** Makes a wrapper, which needs `init` before use. */
  constructor() {
    super(new CamelliaEngine());
  }
}
