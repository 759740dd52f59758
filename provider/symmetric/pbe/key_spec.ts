import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  IllegalStateException,
} from "@merlon/core";
import { checkBytes, checkInteger, checkString, copyOf } from "@merlon/core/internal";
import { MAX_INT } from "@merlon/pbkdf/internal";

/**
 * A password for a `SecretKeyFactory`, with the salt, iteration count and key size that PBKDF2 needs.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PBEKeySpec, SecretKeyFactory } from "@merlon/merlon";
 *
 * const spec = new PBEKeySpec("password", new TextEncoder().encode("salt"), 4096, 160);
 * const key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA1").generateSecret(spec);
 * assertEquals(key.getEncoded().toHex(), "4b007901b765489abead49d926f721d065a429c1");
 * ```
 */
export class PBEKeySpec {
  #password: string | undefined;
  readonly #salt: Uint8Array | null = null;
  readonly #iterationCount: number = 0;
  readonly #keyLength: number = 0;

  /** Takes a password alone. Null stands for the empty one. */
  constructor(password: string | null);
  /** Copies `salt`. `keyLength` is in bits. */
  constructor(
    password: string | null,
    salt: ByteArray,
    iterationCount: number,
    keyLength?: number,
  );
  constructor(
    password: string | null,
    salt?: ByteArray,
    iterationCount?: number,
    keyLength?: number,
  ) {
    this.#password = password === null ? "" : checkString(password, "the password");
    if (salt === undefined && iterationCount === undefined && keyLength === undefined) return;
    this.#salt = copyOf(checkBytes(salt, "the salt"));
    if (this.#salt.length === 0) {
      throw new IllegalArgumentException("Cannot use an empty salt: pass at least 1 byte");
    }
    this.#iterationCount = checkInteger(iterationCount, "the iteration count", 1, MAX_INT);
    if (keyLength === undefined) return;
    this.#keyLength = checkInteger(keyLength, "the key size in bits", 1, MAX_INT);
  }

  /** The password. */
  getPassword(): string {
    if (this.#password !== undefined) return this.#password;
    throw new IllegalStateException("Cannot read a cleared password: make a new PBEKeySpec");
  }

  /** Lets go of the password. JavaScript has no way to wipe a string. */
  clearPassword(): void {
    this.#password = undefined;
  }

  /** A copy of the salt, or null. */
  getSalt(): Bytes | null {
    return this.#salt && copyOf(this.#salt);
  }

  /** The iteration count, or 0. */
  getIterationCount(): number {
    return this.#iterationCount;
  }

  /** The key size in bits, or 0. */
  getKeyLength(): number {
    return this.#keyLength;
  }
}
