import { type ByteArray, KeyParameter } from "@merlon/core";
import { checkInteger } from "@merlon/core/internal";

/**
 * An RC2 key with its effective size.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RC2Parameters } from "@merlon/rc2";
 *
 * assertEquals(new RC2Parameters(new Uint8Array(16)).getEffectiveKeyBits(), 128);
 * assertEquals(new RC2Parameters(new Uint8Array(16), 40).getEffectiveKeyBits(), 40);
 * ```
 */
export class RC2Parameters extends KeyParameter {
  readonly #effectiveKeyBits: number;

  /** Copies `key`. The engine takes 1 to 1,024 effective bits; the default is the key's own size. */
  constructor(key: ByteArray, effectiveKeyBits?: number) {
    super(key);
    this.#effectiveKeyBits = checkInteger(
      effectiveKeyBits ?? Math.min(8 * key.length, 1024),
      "the effective key size in bits",
    );
  }

  /** The effective key size in bits. */
  getEffectiveKeyBits(): number {
    return this.#effectiveKeyBits;
  }
}
