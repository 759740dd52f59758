import {
  type ByteArray,
  type Bytes,
  IllegalStateException,
  InvalidKeyException,
} from "@merlon/core";
import { checkBytes, checkInteger, copyOf, describeType, isByteArray } from "@merlon/core/internal";
import { hasOddParity, isWeakKey } from "./key_bits.ts";

/** A view of the `length` bytes of a key at `offset`. */
function keyAt(bytes: ByteArray, offset: number, length: number): Uint8Array {
  const algorithm = length === 8 ? "DES" : "DESede";
  if (!isByteArray(bytes)) {
    throw new InvalidKeyException(
      `Cannot use ${describeType(bytes)} as a ${algorithm} key: pass a Uint8Array`,
    );
  }
  const available = Math.max(0, bytes.length - checkInteger(offset, "the key's offset"));
  if (available >= length) return checkBytes(bytes, "the key").subarray(offset, offset + length);
  throw new InvalidKeyException(
    `Cannot make a ${algorithm} key from ${available} bytes: pass at least ${length}`,
  );
}

/** What the two specifications share: a copy of a key that can be wiped. */
export abstract class FixedKeySpec {
  #key: Uint8Array | undefined;

  /** Copies `key`. */
  constructor(key: Uint8Array) {
    this.#key = copyOf(key);
  }

  /** A copy of the key, with its parity bits as they were given. */
  getKey(): Bytes {
    if (!this.#key) throw new IllegalStateException("Cannot use a destroyed key: make a new one");
    return copyOf(this.#key);
  }

  /** Wipes this copy of the key. Keys that were made from it keep their own. */
  destroy(): void {
    this.#key?.fill(0);
    this.#key = undefined;
  }
}

/**
 * The 8 bytes of a DES key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DESKeySpec } from "@merlon/des-keys";
 *
 * const spec = new DESKeySpec(Uint8Array.fromHex("0123456789abcdef0000"));
 * assertEquals(spec.getKey().toHex(), "0123456789abcdef");
 * assertEquals(DESKeySpec.isParityAdjusted(spec.getKey()), true);
 * assertEquals(DESKeySpec.isWeak(spec.getKey()), false);
 * ```
 */
export class DESKeySpec extends FixedKeySpec {
  /** The length of a key in bytes. */
  static readonly DES_KEY_LEN = 8;

  /** Copies 8 bytes of `key` from `offset`, and ignores any after them. */
  constructor(key: ByteArray, offset = 0) {
    super(keyAt(key, offset, DESKeySpec.DES_KEY_LEN));
  }

  /** Whether each of the 8 bytes at `offset` has an odd number of ones. */
  static isParityAdjusted(key: ByteArray, offset = 0): boolean {
    return hasOddParity(keyAt(key, offset, DESKeySpec.DES_KEY_LEN));
  }

  /** Whether the 8 bytes at `offset` are a weak or semi-weak key, with odd parity. */
  static isWeak(key: ByteArray, offset = 0): boolean {
    return isWeakKey(keyAt(key, offset, DESKeySpec.DES_KEY_LEN));
  }
}

/**
 * The 24 bytes of a triple DES key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DESedeKeySpec, SecretKeyFactory } from "@merlon/merlon";
 *
 * const spec = new DESedeKeySpec(new Uint8Array(24));
 * const key = SecretKeyFactory.getInstance("DESede").generateSecret(spec);
 * assertEquals(DESedeKeySpec.isParityAdjusted(key.getEncoded()), true);
 * ```
 */
export class DESedeKeySpec extends FixedKeySpec {
  /** The length of a key in bytes. */
  static readonly DES_EDE_KEY_LEN = 24;

  /** Copies 24 bytes of `key` from `offset`, and ignores any after them. */
  constructor(key: ByteArray, offset = 0) {
    super(keyAt(key, offset, DESedeKeySpec.DES_EDE_KEY_LEN));
  }

  /** Whether each of the 24 bytes at `offset` has an odd number of ones. */
  static isParityAdjusted(key: ByteArray, offset = 0): boolean {
    return hasOddParity(keyAt(key, offset, DESedeKeySpec.DES_EDE_KEY_LEN));
  }
}
