import type { BlockCipher } from "@merlon/core";
import { constantTimeEqual, copyOf } from "@merlon/core/internal";
import { KeyWrap, type WrapSettings } from "./key_wrap.ts";
import { RFC_PASSES, rfcPasses, unwrapPasses } from "./passes.ts";

/** The default IV of RFC 3394, 2.2.3.1. */
export const RFC3394_IV: Uint8Array = /* @__PURE__ */ new Uint8Array(8).fill(0xa6);

/**
 * The key wrap of RFC 3394 (NIST's KW), for a multiple of 8 bytes. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { KeyParameter } from "@merlon/core";
 * import { RFC3394WrapEngine } from "@merlon/key-wrap";
 *
 * const wrapper = new RFC3394WrapEngine(new AESEngine());
 * wrapper.init(true, new KeyParameter(Uint8Array.fromHex("000102030405060708090a0b0c0d0e0f")));
 * const wrapped = wrapper.wrap(Uint8Array.fromHex("00112233445566778899aabbccddeeff"));
 * assertEquals(wrapped.toHex(), "1fa68b0a8112b447aef34bd8fb5a7b829d3e862371d2cfe5");
 * ```
 */
export class RFC3394WrapEngine extends KeyWrap {
  /** `engine` has 16-byte blocks. With `useReverseDirection`, wrapping runs it backwards. */
  constructor(engine: BlockCipher, useReverseDirection = false) {
    super(engine, {
      name: "RFC 3394 key wrap",
      blockSizes: [16],
      ivSize: () => 8,
      reversed: useReverseDirection,
    });
  }

  /** The key and the IV. */
  protected wrappedSize(length: number): number {
    return length + 8;
  }

  /** RFC 3394, 2.2.1. */
  protected seal(key: Uint8Array, output: Uint8Array, { iv = RFC3394_IV }: WrapSettings): void {
    this.checkLength(key, 8, 8);
    output.set(iv);
    output.set(key, 8);
    rfcPasses(this.transform("ecb", 16), true, output);
  }

  /** RFC 3394, 2.2.2. */
  protected open(data: Uint8Array, { iv = RFC3394_IV }: WrapSettings): Uint8Array | undefined {
    this.checkLength(data, 8, 16);
    const transform = this.transform("ecb", 16);
    const single = data.length === 16 && copyOf(data);
    const intact = () => constantTimeEqual(data.subarray(0, 8), iv);
    rfcPasses(transform, false, data);
    if (single && !intact()) {
      // Bouncy Castle used to give one block the six passes too.
      data.set(single);
      unwrapPasses(transform, RFC_PASSES, data);
    }
    return intact() ? data.subarray(8) : undefined;
  }
}
