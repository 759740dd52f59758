import {
  type Bytes,
  InvalidAlgorithmParameterException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from "@merlon/core";
import {
  type AlgorithmParameterSpec,
  type Cipher as CipherClass,
  CipherSpi,
  type Key,
} from "@merlon/jce";
import { checkPbeSpec, hasPassword, notAPassword } from "@merlon/pbe/internal";
import { checkIterations } from "@merlon/pbkdf/internal";
import { DelegatingCipherSpi } from "@merlon/symmetric/delegating-spi";
import { Cipher } from "../mod.ts";

type InitCipher = (opmode: number, salt: Bytes, iterations: number, password: string) => void;

/** Reads a password and a salt for `initCipher`, and leaves the rest to the cipher that it starts. */
class PasswordSpi extends CipherSpi {
  readonly #cipher: () => CipherClass;
  readonly #initCipher: InitCipher;

  constructor(cipher: () => CipherClass, initCipher: InitCipher) {
    super();
    this.#cipher = cipher;
    this.#initCipher = initCipher;
  }

  engineInit(opmode: number, key: Key, given: AlgorithmParameterSpec | null): void {
    const name = `PBE with ${this.#cipher().getAlgorithm()}`;
    if (!hasPassword(key)) throw notAPassword(key, name);
    const spec = checkPbeSpec(given, name);
    const count = checkIterations(spec.getIterationCount(), InvalidAlgorithmParameterException);
    this.#initCipher(opmode, spec.getSalt(), count, key.getPassword());
  }

  engineUpdate(input: Uint8Array): Bytes {
    return this.#cipher().update(input);
  }

  override engineUpdateInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.#cipher().update(input, 0, input.length, output, offset);
  }

  engineDoFinal(input: Uint8Array): Bytes {
    return this.#cipher().doFinal(input);
  }

  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.#cipher().doFinal(input, 0, input.length, output, offset);
  }

  engineGetOutputSize(inputLength: number): number {
    return this.#cipher().getOutputSize(inputLength);
  }

  override engineGetBlockSize(): number {
    return this.#cipher().getBlockSize();
  }

  override engineGetIV(): Bytes | null {
    return this.#cipher().getIV();
  }

  override engineDestroy(): void {
    this.#cipher().destroy();
  }
}

/**
 * The base of password-based ciphers in the JCE of Australian Business Access (ABA). A subclass
 * derives a key in `initCipher`, and initialises `cipher` with it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, PBE, PBEKeySpec, PBEParameterSpec, SecretKeyFactory, SecretKeySpec } from "@merlon/merlon";
 *
 * class Pbkdf2WithRc4 extends PBE {
 *   constructor() {
 *     super("RC4");
 *   }
 *   protected initCipher(opmode: number, salt: Uint8Array, iterations: number, password: string) {
 *     const spec = new PBEKeySpec(password, salt, iterations, 128);
 *     const key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA1").generateSecret(spec);
 *     this.cipher.init(opmode, new SecretKeySpec(key.getEncoded(), "RC4"));
 *   }
 * }
 *
 * const password = SecretKeyFactory.getInstance("PBE").generateSecret(new PBEKeySpec("secret"));
 * const spi = new Pbkdf2WithRc4();
 * spi.engineInit(Cipher.ENCRYPT_MODE, password, new PBEParameterSpec(new Uint8Array(8), 10));
 * assertEquals(spi.engineDoFinal(new Uint8Array(5)).length, 5);
 * ```
 */
export abstract class PBE extends DelegatingCipherSpi {
  /** The name of the class in Java. */
  static readonly ident: string = "au.net.aba.crypto.provider.PBE";
  /** The cipher under the scheme. */
  protected cipher: CipherClass;

  /** Takes the transformation of the cipher under the scheme. */
  protected constructor(cipherName: string) {
    super(() => new PasswordSpi(() => this.cipher, (...rest) => this.initCipher(...rest)));
    this.cipher = Cipher.getInstance(cipherName);
  }

  /** Derives the key and any IV, and initialises `cipher` with them. */
  protected abstract initCipher(
    opmode: number,
    salt: Uint8Array,
    iterations: number,
    password: string,
  ): void;

  /** Always throws: the scheme fixes the mode. */
  override engineSetMode(mode: string): void {
    throw new NoSuchAlgorithmException(`Cannot set the mode "${mode}": the scheme has its own`);
  }

  /** Always throws: the scheme fixes the padding. */
  override engineSetPadding(padding: string): void {
    throw new NoSuchPaddingException(`Cannot set the padding "${padding}": the scheme has its own`);
  }
}
