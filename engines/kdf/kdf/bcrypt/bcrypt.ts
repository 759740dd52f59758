import type { ByteArray, Bytes } from "@merlon/core";
import { checkBytes, checkInteger, checkSize, checkString } from "@merlon/core/internal";
import { strictUtf8 } from "@merlon/pbkdf/internal";
import { checkLimit } from "../arguments.ts";
import { eksHash, type Variant } from "./eks_blowfish.ts";
import { bcryptPbkdf } from "./pbkdf.ts";

/** The length of a salt in bytes. */
export const SALT_SIZE = 16;
/** As much as Blowfish's P-array holds. */
const MAX_PASSWORD = 72;
const PASSWORD_HASH: Variant = { text: "OrpheanBeholderScryDoubt", saltFirst: false };

/** A copy of `password` with a closing zero, cut to `limit` bytes. */
export function terminated(password: Uint8Array, limit = MAX_PASSWORD): Bytes {
  const bytes = new Uint8Array(Math.min(password.length + 1, limit));
  bytes.set(password.subarray(0, limit));
  return bytes;
}

/**
 * bcrypt as raw bytes. For stored hashes such as "$2y$10$…", use `OpenBSDBCrypt`. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BCrypt } from "@merlon/kdf/bcrypt";
 *
 * const hash = BCrypt.generate(BCrypt.passwordToByteArray("password"), new Uint8Array(16), 4);
 * assertEquals(hash.toHex().slice(0, 16), "342bf2f41aa3a280");
 * ```
 */
export class BCrypt {
  private constructor() {}

  /** The password in UTF-8, with the closing zero that other implementations hash. */
  static passwordToByteArray(password: string): Bytes {
    const encoded = strictUtf8(checkString(password, "the password"));
    const bytes = terminated(encoded, Infinity);
    encoded.fill(0);
    return bytes;
  }

  /**
   * The 24-byte hash of up to 72 bytes under a 16-byte salt, with 2 to the power of `cost` rounds.
   * A cost past `getLimits().bcryptCost` is refused.
   */
  static generate(
    password: ByteArray,
    salt: ByteArray,
    cost: number,
    addTerminator = false,
  ): Bytes {
    password = checkBytes(password, "the password");
    salt = checkBytes(salt, "the salt");
    checkSize(salt.length, [SALT_SIZE], "salt", "bcrypt");
    checkSize(password.length, { min: 0, max: MAX_PASSWORD }, "password", "bcrypt");
    checkInteger(cost, "bcrypt's cost", 4, 31);
    checkLimit("bcryptCost", cost, `run bcrypt with a cost of ${cost}`);
    const key = addTerminator ? terminated(password) : password;
    const hash = eksHash(PASSWORD_HASH, key, salt, 2 ** cost);
    if (addTerminator) key.fill(0);
    return hash;
  }

  /**
   * OpenSSH's `bcrypt_pbkdf`: up to 1,024 bytes. Each round for each 32 bytes is as much work as a
   * cost of 6, and the sum is held to `getLimits().bcryptCost`.
   */
  static pbkdfGenerate(
    password: ByteArray,
    salt: ByteArray,
    rounds: number,
    length: number,
  ): Bytes {
    salt = checkBytes(salt, "the salt");
    checkSize(salt.length, { min: 1, max: Infinity }, "salt", "bcrypt_pbkdf");
    return bcryptPbkdf(
      checkBytes(password, "the password"),
      salt,
      checkInteger(rounds, "the number of rounds", 1),
      checkInteger(length, "the length of the key in bytes", 1, 1024),
    );
  }
}
