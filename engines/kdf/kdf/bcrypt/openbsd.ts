import {
  type ByteArray,
  type Bytes,
  DataLengthException,
  IllegalArgumentException,
} from "@merlon/core";
import {
  checkBytes,
  checkSize,
  checkString,
  constantTimeEqual,
  listChoices,
  utf8,
} from "@merlon/core/internal";
import { strictUtf8 } from "@merlon/pbkdf/internal";
import { BCrypt, SALT_SIZE, terminated } from "./bcrypt.ts";

/** Bouncy Castle computes the same hash for all of them. */
const VERSIONS = ["2", "2a", "2b", "2x", "2y"];
/** Base64's order of bits, with digits of its own and no padding. */
const DIGITS = "./ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
/** The version, the cost, the salt, and a hash that is only ever compared. */
const FORMAT = /^\$(2[^$]?)\$(\d\d)\$([./A-Za-z0-9]{22})[^$]{31}$/;
/** The last byte of the hash is left out. */
const HASH_SIZE = 23;

function encode(bytes: Uint8Array): string {
  let text = "";
  for (let bit = 0; bit < 8 * bytes.length; bit += 6) {
    const pair = (bytes[bit >> 3] << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    text += DIGITS[(pair >> (10 - bit % 8)) & 63];
  }
  return text;
}

function decodeSalt(text: string): Bytes {
  return new Uint8Array(SALT_SIZE).map((_, i) => {
    const at = Math.floor(8 * i / 6);
    const pair = (DIGITS.indexOf(text[at]) << 6) | DIGITS.indexOf(text[at + 1]);
    return pair >> (4 - 8 * i % 6);
  });
}

function hashString(version: unknown, password: unknown, salt: unknown, cost: number): string {
  if (!VERSIONS.includes(version as string)) {
    // It is not quoted: a caller who mixed the arguments up has put the password here.
    throw new IllegalArgumentException(`No such version of bcrypt: use ${listChoices(VERSIONS)}`);
  }
  const saltBytes = checkBytes(salt, "the salt");
  checkSize(saltBytes.length, [SALT_SIZE], "salt", "bcrypt", DataLengthException);
  const isText = typeof password === "string";
  const bytes = isText ? strictUtf8(password) : checkBytes(password, "the password");
  const key = terminated(bytes);
  try {
    const hash = BCrypt.generate(key, saltBytes, cost).subarray(0, HASH_SIZE);
    return `$${version}$${String(cost).padStart(2, "0")}$${encode(saltBytes)}${encode(hash)}`;
  } finally {
    key.fill(0);
    if (isText) bytes.fill(0);
  }
}

/**
 * bcrypt's password strings, as OpenBSD, PHP and Spring Security store them. Only the first 72
 * bytes of a password count. A cost past `getLimits().bcryptCost` is refused. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assert, assertFalse } from "@std/assert";
 * import { OpenBSDBCrypt } from "@merlon/kdf/bcrypt";
 *
 * const stored = OpenBSDBCrypt.generate("secret", crypto.getRandomValues(new Uint8Array(16)), 4);
 * assert(OpenBSDBCrypt.checkPassword(stored, "secret"));
 * assertFalse(OpenBSDBCrypt.checkPassword(stored, "Secret"));
 * ```
 */
export class OpenBSDBCrypt {
  private constructor() {}

  /** The "$2y$" string of a password under a 16-byte salt and a cost from 4 to 31. */
  static generate(password: string | ByteArray, salt: ByteArray, cost: number): string;
  /** The same, marked as the version "2", "2a", "2b", "2x" or "2y". */
  static generate(
    version: string,
    password: string | ByteArray,
    salt: ByteArray,
    cost: number,
  ): string;
  static generate(...given: unknown[]): string {
    const [version, password, salt, cost] = given.length > 3 ? given : ["2y", ...given];
    return hashString(version, password, salt, cost as number);
  }

  /** Whether `stored` is the string of `password`. Throws if it is no bcrypt string. */
  static checkPassword(stored: string, password: string | ByteArray): boolean {
    const match = FORMAT.exec(checkString(stored, "the bcrypt string"));
    if (!match) {
      const wrongLength = stored[1] === "2" && stored.length !== (stored[2] === "$" ? 59 : 60);
      throw new (wrongLength ? DataLengthException : IllegalArgumentException)(
        `Cannot read ${stored.length} characters as a bcrypt string: pass one like "$2y$10$" and 53 more`,
      );
    }
    const [, version, cost, salt] = match;
    const expected = hashString(version, password, decodeSalt(salt), Number(cost));
    return constantTimeEqual(utf8(stored), utf8(expected));
  }
}
