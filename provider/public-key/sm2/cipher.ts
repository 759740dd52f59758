import { privateKeyFor, publicKeyFor, WholeMessageCipher } from "@merlon/asymmetric";
import {
  type Backend,
  BadPaddingException,
  type Bytes,
  DataLengthException,
  type Digest,
  InvalidAlgorithmParameterException,
  InvalidCipherTextException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  type RandomSource,
} from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { EC_KEYS, fieldSizeOf, groupOf } from "@merlon/ec/internal";
import type { Key } from "@merlon/jce";
import { encrypts } from "@merlon/jce/internal";
import { overheadOf, type SM2Mode, type Sm2Operation, sm2Process } from "./encryption.ts";

/** The JCE's SM2 cipher. */
export class Sm2Cipher extends WholeMessageCipher {
  readonly #digest: Digest;
  #mode: SM2Mode = "C1C2C3";
  #operation: Sm2Operation | undefined;

  /** Takes `digest` over. */
  constructor(digest: Digest) {
    super();
    this.#digest = digest;
  }

  /** The mode is the order of the ciphertext's parts. NONE is C1C2C3. */
  override engineSetMode(mode: string): void {
    if (!/^(NONE|C1C2C3|C1C3C2)$/i.test(mode)) {
      throw new NoSuchAlgorithmException("it takes the mode C1C2C3, C1C3C2 or NONE");
    }
    this.#mode = mode.toUpperCase() === "C1C3C2" ? "C1C3C2" : "C1C2C3";
  }

  /** There is no padding. */
  override engineSetPadding(padding: string): void {
    if (!/^NoPadding$/i.test(padding)) throw new NoSuchPaddingException("it takes NoPadding");
  }

  /** Takes an EC key, and no parameters. */
  engineInit(opmode: number, given: Key, parameters: object | null, random: RandomSource): void {
    this.engineDestroy();
    const key = encrypts(opmode)
      ? publicKeyFor(EC_KEYS, given, "to encrypt with SM2")
      : privateKeyFor(EC_KEYS, given, "to decrypt with SM2");
    if (parameters !== null) {
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${describeType(parameters)} with the SM2 cipher: pass no parameters`,
      );
    }
    this.#operation = {
      group: groupOf(key.getParams()),
      digest: this.#digest,
      mode: this.#mode,
      key: "getW" in key ? key.getW() : key.getS(),
      random,
    };
  }

  /** As in BC, it is the length of a ciphertext in both directions. */
  engineGetOutputSize(inputLength: number): number {
    return overheadOf(this.#operation!) + this.bufferedLength + inputLength;
  }

  /** The size of the curve's field. */
  override engineGetKeySize(key: Key): number {
    return fieldSizeOf(key, "with SM2");
  }

  /** The shared point needs both coordinates, which no host gives. */
  override engineGetBackend(): Backend {
    return "js";
  }

  /** As in BC, every refusal is a `BadPaddingException`. */
  protected process(message: Uint8Array): Bytes {
    try {
      return sm2Process(this.#operation!, message);
    } catch (error) {
      const isRefusal = error instanceof InvalidCipherTextException ||
        error instanceof DataLengthException;
      throw isRefusal ? new BadPaddingException(error.message) : error;
    }
  }

  /** Lets go of the key and the input. */
  override engineDestroy(): void {
    super.engineDestroy();
    this.#operation = undefined;
  }
}
