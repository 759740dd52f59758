import {
  type ByteArray,
  type Bytes,
  DataLengthException,
  type Digest,
  IllegalArgumentException,
  KeyParameter,
} from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  describeType,
  EMPTY,
  notInitialised,
  outputRange,
} from "@merlon/core/internal";
import { HMac } from "@merlon/hmac";
import { HKDFParameters } from "./parameters.ts";

/** A block's number takes one byte. */
const MAX_BLOCKS = 255;

/**
 * HKDF (RFC 5869) over any digest. Grade: **recommended** over SHA-2 or SHA-3.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA256Digest } from "@merlon/digests";
 * import { HKDFBytesGenerator, HKDFParameters } from "@merlon/kdf/hkdf";
 *
 * const generator = new HKDFBytesGenerator(new SHA256Digest());
 * generator.init(HKDFParameters.defaultParameters(new Uint8Array(22).fill(0x0b)));
 * const key = new Uint8Array(8);
 * generator.generateBytes(key, 0, key.length);
 * assertEquals(key.toHex(), "8da4e775a563c18f");
 * ```
 */
export class HKDFBytesGenerator {
  readonly #mac: HMac;
  /** Undefined while the MAC does not hold the pseudorandom key. */
  #info: Uint8Array | undefined;
  #block: Uint8Array = EMPTY;
  #generated = 0;

  /** Takes over `digest`, which nothing else should use from then on. */
  constructor(digest: Digest) {
    this.#mac = new HMac(digest);
  }

  /** Extracts the pseudorandom key, and starts the output afresh. */
  init(parameters: HKDFParameters): void {
    if (!(parameters instanceof HKDFParameters)) {
      throw new IllegalArgumentException(
        `Cannot initialise HKDF with ${describeType(parameters)}: pass HKDFParameters`,
      );
    }
    const ikm = parameters.getIKM();
    this.destroy();
    const key = parameters.skipExtract() ? ikm : this.extractPRK(parameters.getSalt(), ikm);
    this.#setKey(key);
    key.fill(0);
    ikm.fill(0);
    this.#info = parameters.getInfo();
  }

  /** The first step alone: the pseudorandom key. `generateBytes` needs a new `init` after it. */
  extractPRK(salt: ByteArray | null, ikm: ByteArray): Bytes {
    const input = checkBytes(ikm, "the input keying material");
    const key = checkBytes(salt ?? EMPTY, "the salt"); // HMAC pads it to the zeros of RFC 5869, 2.2.
    this.destroy();
    this.#setKey(key);
    this.#mac.update(input);
    return this.#mac.doFinal();
  }

  /** The digest under the derivation. */
  getDigest(): Digest {
    return this.#mac.getUnderlyingDigest();
  }

  /** Writes the next `length` bytes, by default up to the end of `output`, and returns their count. */
  generateBytes(output: ByteArray, outputOffset = 0, length?: number): number {
    const info = this.#info;
    if (!info) throw notInitialised("HKDF");
    length ??= checkBytes(output, "the output buffer").length - outputOffset;
    const size = this.#mac.getMacSize();
    const total = this.#generated + checkInteger(length, "the output length");
    if (total > MAX_BLOCKS * size) {
      throw new DataLengthException(
        `Cannot derive ${total} bytes with HKDF and ${this.getDigest().getAlgorithmName()}: ask for ${
          MAX_BLOCKS * size
        } at most`,
      );
    }
    const target = outputRange(output, outputOffset, length);
    for (let i = 0; i < length; i++, this.#generated++) {
      if (this.#generated % size === 0) this.#nextBlock(info, 1 + this.#generated / size);
      target[i] = this.#block[this.#generated % size];
    }
    return length;
  }

  /** Wipes the keys. The generator needs a new `init` before further use. */
  destroy(): void {
    this.#mac.destroy();
    this.#block.fill(0);
    this.#block = EMPTY;
    this.#info = undefined;
    this.#generated = 0;
  }

  #setKey(key: Uint8Array): void {
    const parameter = new KeyParameter(key);
    this.#mac.init(parameter);
    parameter.destroy();
  }

  #nextBlock(info: Uint8Array, number: number): void {
    this.#mac.update(this.#block);
    this.#mac.update(info);
    this.#mac.update(number);
    this.#block.fill(0);
    this.#block = this.#mac.doFinal();
  }
}
