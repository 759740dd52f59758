import {
  type Backend,
  type ByteArray,
  type Bytes,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  checkString,
  EMPTY,
  INTERNAL,
  notInitialised,
} from "@merlon/core/internal";
import { AlgorithmParameters, encodedBy, specOf } from "./algorithm_parameters.ts";
import { checkSpec, jceInput, valueAndRandom } from "./arguments.ts";
import type { Certificate } from "./certificate.ts";
import type { CipherSpi } from "./cipher_spi.ts";
import { Facade } from "./facade.ts";
import { checkKey, type Key } from "./keys.ts";
import type { ProviderChoice } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import { selectCipher } from "./transformation.ts";
import { KeyType } from "./unwrapped_key.ts";

const MODE_NAMES = ["", "ENCRYPT_MODE", "DECRYPT_MODE", "WRAP_MODE", "UNWRAP_MODE"];

/** Whether an operation mode of `Cipher` encrypts or wraps. */
export function encrypts(opmode: number): boolean {
  return opmode === Cipher.ENCRYPT_MODE || opmode === Cipher.WRAP_MODE;
}

/** The implementation behind a cipher. */
export function spiOf(cipher: Cipher): CipherSpi {
  return cipher[INTERNAL]();
}

/**
 * Encrypts, decrypts, wraps and unwraps by JCE name.
 *
 * Input and output may be the same array. A short output buffer throws `ShortBufferException` and
 * changes nothing. An authenticated mode gives no plaintext before its tag is verified, and needs
 * a new nonce for each encryption.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, IvParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const zeros = new Uint8Array(16), cipher = Cipher.getInstance("RC6/CBC/NoPadding");
 * cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(zeros, "RC6"), new IvParameterSpec(zeros));
 * assertEquals(cipher.doFinal(zeros).toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class Cipher extends Facade<CipherSpi> {
  /** For `init`: encrypt with `update` and `doFinal`. */
  static readonly ENCRYPT_MODE = 1;
  /** For `init`: decrypt with `update` and `doFinal`. */
  static readonly DECRYPT_MODE = 2;
  /** For `init`: encrypt keys with `wrap`. */
  static readonly WRAP_MODE = 3;
  /** For `init`: decrypt keys with `unwrap`. */
  static readonly UNWRAP_MODE = 4;
  /** For `unwrap`: a public key in X.509 form. */
  static readonly PUBLIC_KEY = 1;
  /** For `unwrap`: a private key in PKCS #8 form. */
  static readonly PRIVATE_KEY = 2;
  /** For `unwrap`: a symmetric key. */
  static readonly SECRET_KEY = 3;

  /** 0 until `init` succeeds. */
  #opmode = 0;

  /** Makes a cipher for "algorithm" or "algorithm/mode/padding". Names ignore case. */
  static getInstance(transformation: string, provider?: ProviderChoice): Cipher {
    return new Cipher(selectCipher(transformation, provider));
  }

  /** 2³¹ − 1, as on a JVM with no export limits. Throws if the transformation is unknown. */
  static getMaxAllowedKeyLength(transformation: string): number {
    selectCipher(transformation, undefined);
    return 2 ** 31 - 1;
  }

  /**
   * Starts with no parameters. To encrypt, the cipher draws any IV from `random`; see `getIV`. A
   * certificate stands for its public key, if its key usage allows the operation.
   */
  init(opmode: number, key: Key | Certificate, random?: RandomSource): void;
  /** Starts with an IV or other parameters. The key and the parameters are copied. */
  init(
    opmode: number,
    key: Key,
    parameters: AlgorithmParameterSpec | AlgorithmParameters | null | undefined,
    random?: RandomSource | null,
  ): void;
  init(
    opmode: number,
    holder: Key | Certificate,
    third?: object | null,
    fourth?: RandomSource | null,
  ): void {
    this.#opmode = 0;
    if (!Number.isInteger(opmode) || !MODE_NAMES[opmode]) {
      throw new InvalidParameterException(
        "No such operation mode: use Cipher.ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE or UNWRAP_MODE",
      );
    }
    const key = checkKey(isCertificate(holder) ? holder[INTERNAL](opmode) : holder);
    const [given, random] = valueAndRandom(third, fourth);
    const parameters = given instanceof AlgorithmParameters ? specOf(given) : checkSpec(given);
    try {
      this.selection.settle((spi) => spi.engineInit(opmode, key, parameters, random));
    } catch (error) {
      // Java's overloads without parameters can only blame the key.
      if (given !== undefined || !(error instanceof InvalidAlgorithmParameterException)) {
        throw error;
      }
      throw new InvalidKeyException(error.message);
    }
    this.#opmode = opmode;
  }

  /** Adds associated data, before any of the message. */
  updateAAD(input: ByteArray, inputOffset?: number, length?: number): void {
    const aad = jceInput(input, inputOffset, length);
    this.#started().engineUpdateAAD(aad, 0, aad.length);
  }

  /** Continues the message and returns the output that is ready, which may be empty. */
  update(input: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** Continues the message and returns how many bytes it wrote. */
  update(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): number;
  update(
    input: ByteArray,
    inputOffset?: number,
    length?: number,
    output?: ByteArray,
    outputOffset = 0,
  ): Bytes | number {
    const spi = this.#inMode(Cipher.ENCRYPT_MODE, Cipher.DECRYPT_MODE);
    const source = jceInput(input, inputOffset, length);
    if (output === undefined) {
      return spi.engineUpdate(source, 0, source.length) ?? new Uint8Array(0);
    }
    return spi.engineUpdateInto(source, checkOutput(output, outputOffset), outputOffset);
  }

  /** Ends the message, with `input` as its last part, and returns the remaining output. */
  doFinal(input?: ByteArray): Bytes;
  /** Ends the message into `output`, and returns how many bytes it wrote. */
  doFinal(output: ByteArray, outputOffset: number): number;
  /** Ends the message, with a range of `input` as its last part, and returns the remaining output. */
  doFinal(input: ByteArray, inputOffset: number, length: number): Bytes;
  /** Ends the message, with a range of `input` as its last part, and returns how many bytes it wrote. */
  doFinal(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): number;
  doFinal(
    bytes: ByteArray = EMPTY,
    offset?: number,
    length?: number,
    output?: ByteArray,
    outputOffset = 0,
  ): Bytes | number {
    const spi = this.#inMode(Cipher.ENCRYPT_MODE, Cipher.DECRYPT_MODE);
    if (offset !== undefined && length === undefined && output === undefined) {
      return spi.engineDoFinalInto(EMPTY, checkOutput(bytes, offset), offset);
    }
    const source = jceInput(bytes, offset, length);
    if (output === undefined) {
      return spi.engineDoFinal(source, 0, source.length) ?? new Uint8Array(0);
    }
    return spi.engineDoFinalInto(source, checkOutput(output, outputOffset), outputOffset);
  }

  /** Encrypts a key. */
  wrap(key: Key): Bytes {
    return this.#inMode(Cipher.WRAP_MODE).engineWrap(checkKey(key));
  }

  /** Decrypts a key for `algorithm`. `keyType` is `PUBLIC_KEY`, `PRIVATE_KEY` or `SECRET_KEY`. */
  unwrap(wrapped: ByteArray, algorithm: string, keyType: number): Key {
    const spi = this.#inMode(Cipher.UNWRAP_MODE);
    if (!Object.values<number>(KeyType).includes(keyType)) {
      throw new InvalidParameterException(
        "No such key type: use Cipher.PUBLIC_KEY, PRIVATE_KEY or SECRET_KEY",
      );
    }
    return spi.engineUnwrap(
      checkBytes(wrapped, "the wrapped key"),
      checkString(algorithm, "the key's algorithm"),
      keyType,
    );
  }

  /** The size of a block in bytes, or 0 if the cipher has no blocks. */
  getBlockSize(): number {
    return this.selection.spi.engineGetBlockSize();
  }

  /** At most how many bytes the next `update` or `doFinal` gives for `inputLength` bytes. */
  getOutputSize(inputLength: number): number {
    return this.#started().engineGetOutputSize(checkInteger(inputLength, "the input length"));
  }

  /** A copy of the IV, whether given or drawn at `init`; null if there is none. */
  getIV(): Bytes | null {
    return this.selection.spi.engineGetIV();
  }

  /** The parameters in use, in the form that `init` takes back; null if there are none. */
  getParameters(): AlgorithmParameters | null {
    const parameters = this.selection.spi.engineGetParameters();
    return parameters && encodedBy(this.getProvider(), parameters);
  }

  /** The back end of the latest work or, before any, the one that bulk work would get. */
  getBackend(): Backend {
    return this.#started().engineGetBackend();
  }

  /** Wipes the key and any buffered data. The cipher needs a new `init` before further use. */
  destroy(): void {
    this.#opmode = 0;
    this.selection.spi.engineDestroy();
  }

  /** @internal For {@linkcode spiOf}. */
  [INTERNAL](): CipherSpi {
    return this.selection.spi;
  }

  #started(): CipherSpi {
    if (this.#opmode === 0) throw notInitialised(`The cipher ${this.getAlgorithm()}`);
    return this.selection.spi;
  }

  #inMode(wanted: number, alternative = wanted): CipherSpi {
    const spi = this.#started();
    if (this.#opmode === wanted || this.#opmode === alternative) return spi;
    const names = [...new Set([MODE_NAMES[wanted], MODE_NAMES[alternative]])].join(" or ");
    throw new IllegalStateException(
      `Cannot do that in ${MODE_NAMES[this.#opmode]}: call init with ${names}`,
    );
  }
}

/** Not `instanceof`, which would put the class in every bundle. */
function isCertificate(holder: Key | Certificate): holder is Certificate {
  return typeof (holder as Certificate | null)?.verify === "function" && INTERNAL in holder;
}

function checkOutput(output: ByteArray, offset: number): Uint8Array {
  checkInteger(offset, "the output offset");
  return checkBytes(output, "the output buffer");
}
