import type { Padding } from "@merlon/asymmetric";
import {
  type ByteArray,
  type Bytes,
  type CipherParameters,
  DataLengthException,
  InvalidCipherTextException,
  type RandomSource,
} from "@merlon/core";
import {
  copyOf,
  type ExceptionClass,
  inputRange,
  notInitialised,
  splitRandom,
} from "@merlon/core/internal";
import type { RawRsa } from "../trapdoor.ts";
import { rsaIn } from "./keys.ts";

interface Started {
  readonly rsa: RawRsa;
  readonly padding: Padding;
  readonly forEncryption: boolean;
  readonly random: RandomSource;
}

/** RSA on one block under a padding, in the lightweight API. */
export abstract class RsaBlockCipher {
  readonly #TooLong: ExceptionClass;
  #started: Started | undefined;

  /** `TooLong` refuses a message that leaves no room for the padding. */
  constructor(TooLong: ExceptionClass = DataLengthException) {
    this.#TooLong = TooLong;
  }

  /** The padding. `signs` tells that the private key encrypts, and the public one decrypts. */
  protected abstract padding(signs: boolean): Padding;

  /** Takes an `RSAKeyParameters`, alone or in a `ParametersWithRandom`. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.#started = undefined;
    const rsa = rsaIn(parameters);
    const padding = this.padding(rsa.isPrivate === forEncryption);
    this.#started = { rsa, padding, forEncryption, random: splitRandom(parameters)[1] };
  }

  /** The most input that always fits. */
  getInputBlockSize(): number {
    return this.#sizeOf(this.#state().forEncryption);
  }

  /** The length of a ciphertext, or of the longest message. */
  getOutputBlockSize(): number {
    return this.#sizeOf(!this.#state().forEncryption);
  }

  /** Encrypts or decrypts one block. Bad padding is an `InvalidCipherTextException`. */
  processBlock(input: ByteArray, inputOffset?: number, length?: number): Bytes {
    const { rsa, padding, forEncryption, random } = this.#state();
    const bytes = inputRange(input, inputOffset, length);
    const room = rsa.blockSize - (forEncryption ? padding.overhead : 0);
    if (bytes.length > room) {
      throw new (forEncryption ? this.#TooLong : DataLengthException)(
        `Cannot use RSA on ${bytes.length} bytes: the maximum for this key and padding is ${room}`,
      );
    }
    const block = new Uint8Array(rsa.blockSize);
    block.set(bytes, block.length - bytes.length);
    if (forEncryption) padding.pad(block, block.length - bytes.length, random);
    const result = rsa.apply(block);
    block.fill(0);
    if (!result) throw new DataLengthException("Cannot use RSA on a number past the key's modulus");
    if (forEncryption) return result;
    const start = padding.unpad(result);
    const message = start < 0 ? undefined : copyOf(result.subarray(start));
    result.fill(0);
    if (message) return message;
    throw new InvalidCipherTextException(
      "Cannot decrypt: the key or the padding is wrong, or the data is damaged",
    );
  }

  #sizeOf(isMessage: boolean): number {
    const { rsa, padding } = this.#state();
    return rsa.blockSize - (isMessage ? Math.max(1, padding.overhead) : 0);
  }

  #state(): Started {
    if (this.#started) return this.#started;
    throw notInitialised("RSA");
  }
}
