import {
  BadPaddingException,
  IllegalArgumentException,
  InvalidKeySpecException,
  type RandomSource,
  RuntimeException,
} from "@merlon/core";
import { checkString, concat, EMPTY, randomBytes } from "@merlon/core/internal";
import { decodeBase64, decodeHex, encodeBase64, encodeHex } from "@merlon/encodings";
import { Cipher, IvParameterSpec, PBEParameterSpec } from "@merlon/jce";
import { jdkUtf8, plainText } from "@merlon/pbkdf/internal";
import { type Keyed, keyedAlgorithm } from "./algorithm.ts";
import { type JasyptOptions, settle, sharedSalt } from "./options.ts";

/** A value could not be decrypted: the password or a setting is wrong, or the value is damaged. */
export class EncryptionOperationNotPossibleException extends RuntimeException {
  /** The name of the class. */
  override name = "EncryptionOperationNotPossibleException";
}

function isPrintable(text: string | undefined): boolean {
  return text !== undefined && !/[^\P{Control}\t\n\r]/u.test(text);
}

/**
 * Encrypts and decrypts text as Jasypt 1.9.3's `StandardPBEStringEncryptor` does: any random
 * salt, any IV, then the ciphertext. Grade: that of the algorithm, which is **broken** for the default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { JasyptEncryptor } from "@merlon/jasypt";
 *
 * const jasypt = new JasyptEncryptor({ password: "pw-2900023257436008535", iterations: 2837 });
 * assertEquals(jasypt.decrypt("vtLbiGW+lKvgAUHscBEKY7ucGqgFZ27hFENa9u7lVbw="), "jdbc:secret--364462829");
 * assertEquals(jasypt.decrypt(jasypt.encrypt("price 12£")), "price 12£");
 * ```
 */
export class JasyptEncryptor {
  readonly #keyed: Keyed;
  readonly #iterations: number;
  readonly #hex: boolean;
  readonly #random: RandomSource;
  readonly #sharedSalt: Uint8Array | undefined;
  /** The sizes of what a value stores. */
  readonly #saltSize: number;
  readonly #ivSize: number;
  /** The direction that the cipher is still keyed for, where all values share one key and IV. */
  #readyFor: number | undefined;

  /** Checks the options. Only the password is needed for Jasypt's defaults. */
  constructor(options: JasyptOptions) {
    const settings = settle(options);
    this.#keyed = keyedAlgorithm(settings);
    this.#iterations = settings.iterations;
    this.#hex = settings.output === "hex";
    this.#random = settings.random;
    // Both are as long as a block. For a stream cipher, Jasypt has defaults.
    const blockSize = this.#keyed.cipher.getBlockSize();
    this.#sharedSalt = sharedSalt(settings, blockSize || 8);
    this.#saltSize = this.#sharedSalt ? 0 : blockSize || 8;
    this.#ivSize = settings.ivGenerator === "random" ? blockSize || 16 : 0;
    if (this.#ivSize === 0 && this.#keyed.name.startsWith("PBEWithHmac")) {
      throw new IllegalArgumentException(
        `Cannot use ${this.#keyed.name} without an IV generator: set ivGenerator to "random"`,
      );
    }
  }

  /** Encrypts text into base64 or upper-case hex. */
  encrypt(text: string): string;
  /** As in Jasypt, null gives null. */
  encrypt(text: string | null): string | null;
  encrypt(text: string | null): string | null {
    if (text === null) return null;
    if (this.#keyed.needsLaterJava) {
      throw new InvalidKeySpecException(
        `Cannot encrypt with ${this.#keyed.name} under a password that Java 17 refuses: use printable ASCII, or one of BC's algorithms`,
      );
    }
    const plain = jdkUtf8(checkString(text, "the text to encrypt"));
    const salt = this.#sharedSalt ?? randomBytes(this.#saltSize, this.#random);
    const iv = this.#newIv(salt);
    const sealed = concat([
      salt.subarray(0, this.#saltSize),
      iv,
      this.#run(Cipher.ENCRYPT_MODE, salt, iv, plain),
    ]);
    plain.fill(0);
    return this.#hex ? encodeHex(sealed).toUpperCase() : encodeBase64(sealed);
  }

  /**
   * Decrypts a value, with or without `ENC(…)` around it. White space in it is skipped.
   *
   * @throws {EncryptionOperationNotPossibleException} unless it decrypts to padded UTF-8.
   */
  decrypt(encrypted: string): string;
  /** As in Jasypt, null gives null. */
  decrypt(encrypted: string | null): string | null;
  decrypt(encrypted: string | null): string | null {
    if (encrypted === null) return null;
    const sealed = this.#decode(checkString(encrypted, "the value to decrypt"));
    const start = this.#saltSize + this.#ivSize;
    const blockSize = this.#keyed.cipher.getBlockSize();
    if (sealed.length < start + blockSize || sealed.length % (blockSize || 1) !== 0) {
      throw this.#failure(
        `its length of ${sealed.length} bytes does not fit`,
        "algorithm, IV generator, salt generator or output type",
      );
    }
    const salt = this.#sharedSalt ?? sealed.subarray(0, this.#saltSize);
    const body = sealed.subarray(start);
    let text = this.#open(salt, sealed.subarray(this.#saltSize, start), body);
    // Older releases of Bouncy Castle ignored the stored IV. The wrong choice garbles only the first
    // block, which can pass as UTF-8, but seldom as printable text.
    if (this.#ivSize > 0 && this.#keyed.provider === "BC" && !isPrintable(text)) {
      const older = this.#open(salt, EMPTY, body);
      if (text === undefined || isPrintable(older)) text = older;
    }
    if (text !== undefined) return text;
    throw this.#failure(
      "it gives no valid text",
      "password, algorithm, IV generator, salt generator or iteration count",
    );
  }

  /** Wipes the key. The encryptor cannot be used again. */
  destroy(): void {
    this.#keyed.key.destroy();
    this.#keyed.cipher.destroy();
    this.#readyFor = undefined;
  }

  /**
   * Current Bouncy Castle uses the stored IV, and older releases, 1.72 among them, derive one from
   * the password and the salt. Storing the derived one suits both.
   */
  #newIv(salt: Uint8Array): Uint8Array {
    const { cipher, key, provider } = this.#keyed;
    if (this.#ivSize === 0 || provider !== "BC") return randomBytes(this.#ivSize, this.#random);
    cipher.init(Cipher.ENCRYPT_MODE, key, new PBEParameterSpec(salt, this.#iterations));
    return cipher.getIV() ?? randomBytes(this.#ivSize, this.#random);
  }

  #decode(encrypted: string): Uint8Array {
    const digits = /^ENC\((.*)\)$/s.exec(encrypted.trim())?.[1] ?? encrypted;
    try {
      return this.#hex ? decodeHex(digits) : decodeBase64(digits);
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      throw new EncryptionOperationNotPossibleException(
        `${error.message}. The value is damaged, or the output type is wrong`,
      );
    }
  }

  #open(salt: Uint8Array, iv: Uint8Array, body: Uint8Array): string | undefined {
    try {
      return plainText(this.#run(Cipher.DECRYPT_MODE, salt, iv, body));
    } catch (error) {
      if (error instanceof BadPaddingException) return undefined;
      throw error;
    }
  }

  #run(opmode: number, salt: Uint8Array, iv: Uint8Array, input: Uint8Array): Uint8Array {
    const { cipher, key } = this.#keyed;
    if (this.#readyFor !== opmode) {
      cipher.init(
        opmode,
        key,
        new PBEParameterSpec(salt, this.#iterations, new IvParameterSpec(iv)),
      );
    }
    this.#readyFor = undefined;
    try {
      const output = cipher.doFinal(input);
      if (this.#saltSize + this.#ivSize === 0) this.#readyFor = opmode;
      return output;
    } finally {
      if (this.#readyFor === undefined) cipher.destroy();
    }
  }

  #failure(problem: string, suspects: string): EncryptionOperationNotPossibleException {
    const tried = `${this.#keyed.name}, ${this.#iterations} iterations and ${
      this.#ivSize ? "a random" : "no"
    } IV`;
    return new EncryptionOperationNotPossibleException(
      `Cannot decrypt the value with ${tried}: ${problem}. The ${suspects} is wrong, or the value is damaged`,
    );
  }
}
