// The parameters that ciphers and MACs take at `init`. Each copies its bytes, in and out.

import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  copyOf,
  describeType,
  inputRange,
  INTERNAL,
  isByteArray,
  pooledCopyOf,
} from "@merlon/core/internal";

/** Anything that a service takes as its parameters. */
export type AlgorithmParameterSpec = object;

/** A copy of a range of `iv`, for a specification to keep to itself. */
export function copyIv(iv: ByteArray, offset?: number, length?: number): Bytes {
  return pooledCopyOf(
    inputRange(checkBytes(iv, "the IV"), offset, length, IllegalArgumentException),
  );
}

/** The IV of a specification, not copied: read it, and neither change it nor hand it out. */
export function specIv(spec: IvParameterSpec | GCMParameterSpec): Uint8Array {
  return spec[INTERNAL]();
}

/**
 * An IV or nonce.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, IvParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("AES/CTR/NoPadding");
 * const key = new SecretKeySpec(new Uint8Array(16), "AES");
 * cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(new Uint8Array(16)));
 * assertEquals(cipher.doFinal(new Uint8Array(4)).toHex(), "66e94bd4");
 * ```
 */
export class IvParameterSpec {
  readonly #iv: Uint8Array;

  /** Copies `length` bytes of `iv` from `offset`; by default all of it. */
  constructor(iv: ByteArray, offset?: number, length?: number) {
    this.#iv = copyIv(iv, offset, length);
  }

  /** A copy of the IV. */
  getIV(): Bytes {
    return copyOf(this.#iv);
  }

  /** @internal For {@linkcode specIv}. */
  [INTERNAL](): Uint8Array {
    return this.#iv;
  }
}

/**
 * A tag size and a nonce, for GCM and the other authenticated modes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, GCMParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("AES/GCM/NoPadding");
 * const key = new SecretKeySpec(new Uint8Array(16), "AES");
 * cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(128, new Uint8Array(12)));
 * assertEquals(cipher.doFinal().toHex(), "58e2fccefa7e3061367f1d57a4e7455a");
 * ```
 */
export class GCMParameterSpec {
  readonly #tagBits: number;
  readonly #iv: Uint8Array;

  /** Copies `length` bytes of `iv` from `offset`; by default all of it. */
  constructor(tagBits: number, iv: ByteArray, offset?: number, length?: number) {
    this.#tagBits = checkInteger(tagBits, "the tag size in bits");
    this.#iv = copyIv(iv, offset, length);
  }

  /** The size of the tag in bits. */
  getTLen(): number {
    return this.#tagBits;
  }

  /** A copy of the nonce. */
  getIV(): Bytes {
    return copyOf(this.#iv);
  }

  /** @internal For {@linkcode specIv}. */
  [INTERNAL](): Uint8Array {
    return this.#iv;
  }
}

/**
 * Bouncy Castle's nonce, tag size and associated data, for any authenticated mode.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AEADParameterSpec, Cipher, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("AES/CCM/NoPadding");
 * const key = new SecretKeySpec(new Uint8Array(16), "AES");
 * cipher.init(Cipher.ENCRYPT_MODE, key, new AEADParameterSpec(new Uint8Array(12), 96));
 * assertEquals(cipher.doFinal(new Uint8Array(5)).length, 5 + 12);
 * ```
 */
export class AEADParameterSpec extends IvParameterSpec {
  readonly #tagBits: number;
  readonly #associatedData: Uint8Array | null;

  /** `associatedData` comes before any that `updateAAD` adds. */
  constructor(nonce: ByteArray, tagBits: number, associatedData?: ByteArray | null) {
    super(nonce);
    this.#tagBits = checkInteger(tagBits, "the tag size in bits");
    this.#associatedData = associatedData == null
      ? null
      : copyOf(checkBytes(associatedData, "the associated data"));
  }

  /** A copy of the nonce. */
  getNonce(): Bytes {
    return this.getIV();
  }

  /** The size of the tag in bits. */
  getMacSizeInBits(): number {
    return this.#tagBits;
  }

  /** A copy of the associated data, or null. */
  getAssociatedData(): Bytes | null {
    return this.#associatedData && copyOf(this.#associatedData);
  }
}

/**
 * A nonce and the number of the first block, for ChaCha20 without Poly1305.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ChaCha20ParameterSpec, Cipher, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("ChaCha20");
 * const key = new SecretKeySpec(new Uint8Array(32), "ChaCha20");
 * cipher.init(Cipher.ENCRYPT_MODE, key, new ChaCha20ParameterSpec(new Uint8Array(12), 0));
 * assertEquals(cipher.doFinal(new Uint8Array(4)).toHex(), "76b8e0ad");
 * ```
 */
export class ChaCha20ParameterSpec {
  readonly #nonce: Uint8Array;
  readonly #counter: number;

  /** `counter` is a 32-bit number; a negative Java `int` stands for its unsigned value. */
  constructor(nonce: ByteArray, counter: number) {
    this.#nonce = copyIv(nonce);
    this.#counter = checkInteger(counter, "the block counter", -(2 ** 31), 2 ** 32 - 1);
    if (nonce.length !== 12) {
      throw new IllegalArgumentException(
        `Cannot use a ${nonce.length}-byte nonce with ChaCha20: use 12 bytes`,
      );
    }
  }

  /** A copy of the nonce. */
  getNonce(): Bytes {
    return copyOf(this.#nonce);
  }

  /** The number of the first block. */
  getCounter(): number {
    return this.#counter;
  }
}

/**
 * The salt and iteration count of password-based encryption, and the cipher's own parameters.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, PBEKeySpec, PBEParameterSpec, SecretKeyFactory } from "@merlon/merlon";
 *
 * const name = "PBEWithHmacSHA256AndAES_256";
 * const key = SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec("password"));
 * const salt = crypto.getRandomValues(new Uint8Array(16));
 * const cipher = Cipher.getInstance(name);
 * cipher.init(Cipher.ENCRYPT_MODE, key, new PBEParameterSpec(salt, 10)); // Use far more iterations.
 * assertEquals(cipher.getIV()?.length, 16);
 * ```
 */
export class PBEParameterSpec {
  readonly #salt: Uint8Array;
  readonly #iterationCount: number;
  readonly #parameters: AlgorithmParameterSpec | null;

  /** `parameters` is usually an {@linkcode IvParameterSpec}. */
  constructor(
    salt: ByteArray,
    iterationCount: number,
    parameters?: AlgorithmParameterSpec | null,
  ) {
    this.#salt = copyOf(checkBytes(salt, "the salt"));
    this.#iterationCount = checkInteger(iterationCount, "the iteration count");
    this.#parameters = parameters ?? null;
    if (typeof this.#parameters !== "object" || isByteArray(parameters)) {
      throw new IllegalArgumentException(
        `Cannot use ${
          describeType(parameters)
        } as the cipher's parameters: pass new IvParameterSpec(iv)`,
      );
    }
  }

  /** A copy of the salt. */
  getSalt(): Bytes {
    return copyOf(this.#salt);
  }

  /** The iteration count. */
  getIterationCount(): number {
    return this.#iterationCount;
  }

  /** The cipher's own parameters, or null. */
  getParameterSpec(): AlgorithmParameterSpec | null {
    return this.#parameters;
  }
}

/**
 * Asks CBC to carry its IV as the first block of the message, as the ABA provider did. Each
 * encryption draws a new IV, and decryption reads it from the message.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, InlineIvParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
 * const key = new SecretKeySpec(new Uint8Array(16), "AES");
 * cipher.init(Cipher.ENCRYPT_MODE, key, new InlineIvParameterSpec());
 * assertEquals(cipher.doFinal(new Uint8Array(5)).length, 16 + 16);
 * ```
 */
export class InlineIvParameterSpec {
  readonly #encrypted: boolean;

  /** With `encrypted`, the first block is the IV enciphered under the same key. */
  constructor(encrypted = false) {
    if (typeof encrypted !== "boolean") {
      throw new IllegalArgumentException(
        "Cannot tell whether the IV is encrypted: pass true or false",
      );
    }
    this.#encrypted = encrypted;
  }

  /** Whether the IV travels enciphered. */
  isEncryptedIv(): boolean {
    return this.#encrypted;
  }
}
