import { ARIAEngine } from "@merlon/aria";
import { RFC3394WrapEngine, RFC5649WrapEngine } from "@merlon/key-wrap";
import { SEEDEngine } from "@merlon/seed";

/**
 * ARIA key wrap (RFC 3394), for a multiple of 8 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { ARIAWrapEngine } from "@merlon/wrappers";
 *
 * const wrapper = new ARIAWrapEngine();
 * wrapper.init(true, new KeyParameter(new Uint8Array(16)));
 * assertEquals(wrapper.wrap(new Uint8Array(16)).length, 24);
 * ```
 */
export class ARIAWrapEngine extends RFC3394WrapEngine {
  /** With `useReverseDirection`, wrapping deciphers and unwrapping enciphers. */
  constructor(useReverseDirection = false) {
    super(new ARIAEngine(), useReverseDirection);
  }
}

/**
 * ARIA key wrap with padding (RFC 5649), for 1 byte or more. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { ARIAWrapPadEngine } from "@merlon/wrappers";
 *
 * const wrapper = new ARIAWrapPadEngine();
 * wrapper.init(true, new KeyParameter(new Uint8Array(16)));
 * assertEquals(wrapper.wrap(new Uint8Array(9)).length, 24);
 * ```
 */
export class ARIAWrapPadEngine extends RFC5649WrapEngine {
  /** Makes a wrapper, which needs `init` before use. */
  constructor() {
    super(new ARIAEngine());
  }
}

/**
 * SEED key wrap (RFC 3394), for a multiple of 8 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { SEEDWrapEngine } from "@merlon/wrappers";
 *
 * const wrapper = new SEEDWrapEngine();
 * wrapper.init(true, new KeyParameter(new Uint8Array(16)));
 * assertEquals(wrapper.wrap(new Uint8Array(16)).length, 24);
 * ```
 */
export class SEEDWrapEngine extends RFC3394WrapEngine {
  /** Makes a wrapper, which needs `init` before use. */
  constructor() {
    super(new SEEDEngine());
  }
}
