import type { ByteArray, Bytes } from "@merlon/core";
import { checkBytes, checkInteger, copyOf } from "@merlon/core/internal";

function copyOrNull(bytes: ByteArray | null | undefined, what = ""): Bytes | null {
  return bytes == null ? null : copyOf(checkBytes(bytes, what));
}

/**
 * The settings of ECIES, which sender and receiver must share. It copies its bytes, in and out.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { IESParameterSpec } from "@merlon/merlon";
 *
 * // For "ECIESwithAES-CBC": a 128-bit MAC key, AES-256 and its IV.
 * const spec = new IESParameterSpec(null, null, 128, 256, new Uint8Array(16));
 * assertEquals(spec.getCipherKeySize(), 256);
 * ```
 */
export class IESParameterSpec {
  readonly #derivation: Uint8Array | null;
  readonly #encoding: Uint8Array | null;
  readonly #macKeySize: number;
  readonly #cipherKeySize: number;
  readonly #nonce: Uint8Array | null;
  #pointCompression: boolean;

  /**
   * `derivation` goes into the key derivation and `encoding` into the MAC. Sizes are in bits.
   * `cipherKeySize` and `nonce`, the IV, are for the variants with a block cipher.
   */
  constructor(
    derivation: ByteArray | null,
    encoding: ByteArray | null,
    macKeySize: number,
    cipherKeySize = -1,
    nonce: ByteArray | null = null,
    pointCompression = false,
  ) {
    this.#derivation = copyOrNull(derivation, "the derivation vector");
    this.#encoding = copyOrNull(encoding, "the encoding vector");
    this.#macKeySize = checkInteger(macKeySize, "the MAC's key size in bits");
    this.#cipherKeySize = checkInteger(cipherKeySize, "the cipher's key size in bits", -1);
    this.#nonce = copyOrNull(nonce, "the nonce");
    this.#pointCompression = Boolean(pointCompression);
  }

  /** The bytes that go into the key derivation, or null. */
  getDerivationV(): Bytes | null {
    return copyOrNull(this.#derivation);
  }

  /** The bytes that go into the MAC, or null. */
  getEncodingV(): Bytes | null {
    return copyOrNull(this.#encoding);
  }

  /** The size of the MAC's key in bits. */
  getMacKeySize(): number {
    return this.#macKeySize;
  }

  /** The size of the block cipher's key in bits, or -1. */
  getCipherKeySize(): number {
    return this.#cipherKeySize;
  }

  /** The block cipher's IV, or null. */
  getNonce(): Bytes | null {
    return copyOrNull(this.#nonce);
  }

  /** Whether the sender compresses its point. The receiver takes either form. */
  getPointCompression(): boolean {
    return this.#pointCompression;
  }

  /** Sets whether the sender compresses its point. */
  setPointCompression(pointCompression: boolean): void {
    this.#pointCompression = Boolean(pointCompression);
  }
}
