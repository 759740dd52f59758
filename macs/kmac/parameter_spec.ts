import type { ByteArray, Bytes } from "@merlon/core";
import { checkBitSize, copyOf } from "@merlon/core/internal";
import { optionalBytes } from "@merlon/keccak/internal";

/** Java holds the size in bits in an `int`. */
const MAC_SIZES = { min: 1, max: 2 ** 28 - 1 };

/**
 * The length and the customisation string of a KMAC, for `Mac.init`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KMACParameterSpec } from "@merlon/kmac";
 *
 * const spec = new KMACParameterSpec(128, new TextEncoder().encode("My App"));
 * assertEquals(spec.getMacSizeInBits(), 128);
 * ```
 */
export class KMACParameterSpec {
  readonly #macSize: number;
  readonly #customisation: Uint8Array;

  /** `macSizeInBits` is a multiple of 8. The string is copied. */
  constructor(macSizeInBits: number, customisation?: ByteArray | null) {
    this.#macSize = checkBitSize(macSizeInBits, MAC_SIZES, "MAC", "KMAC");
    this.#customisation = copyOf(optionalBytes(customisation, "the customisation string"));
  }

  /** The length of the MAC in bits. */
  getMacSizeInBits(): number {
    return 8 * this.#macSize;
  }

  /** A copy of the customisation string. */
  getCustomizationString(): Bytes {
    return copyOf(this.#customisation);
  }
}
