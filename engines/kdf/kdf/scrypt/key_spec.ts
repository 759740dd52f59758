import type { ByteArray, Bytes } from "@merlon/core";
import { checkBytes, checkString, copyOf } from "@merlon/core/internal";

/**
 * What BC's `SecretKeyFactory` "SCRYPT" derives a key from.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ScryptKeySpec, SecretKeyFactory } from "@merlon/merlon";
 *
 * const spec = new ScryptKeySpec("password", new TextEncoder().encode("NaCl"), 1024, 8, 16, 64);
 * const key = SecretKeyFactory.getInstance("SCRYPT").generateSecret(spec);
 * assertEquals(key.getEncoded()?.toHex(), "fdbabe1c9d347200");
 * ```
 */
export class ScryptKeySpec {
  readonly #password: string;
  readonly #salt: Uint8Array;
  readonly #cost: number;
  readonly #blockSize: number;
  readonly #parallelism: number;
  readonly #keyBits: number;

  /** Takes scrypt's N, r and p, which the factory checks, and the size of the key in bits. */
  constructor(
    password: string,
    salt: ByteArray,
    cost: number,
    blockSize: number,
    parallelism: number,
    keyBits: number,
  ) {
    this.#password = checkString(password, "the password");
    this.#salt = copyOf(checkBytes(salt, "the salt"));
    this.#cost = cost;
    this.#blockSize = blockSize;
    this.#parallelism = parallelism;
    this.#keyBits = keyBits;
  }

  /** The password. */
  getPassword(): string {
    return this.#password;
  }

  /** A copy of the salt. */
  getSalt(): Bytes {
    return copyOf(this.#salt);
  }

  /** N. */
  getCostParameter(): number {
    return this.#cost;
  }

  /** r. */
  getBlockSize(): number {
    return this.#blockSize;
  }

  /** p. */
  getParallelizationParameter(): number {
    return this.#parallelism;
  }

  /** The size of the key in bits. */
  getKeyLength(): number {
    return this.#keyBits;
  }
}
