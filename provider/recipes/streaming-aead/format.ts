// Tink's AES-GCM-HKDF streaming format: header ‖ segment 0 ‖ segment 1 ‖ …
// The header is its own length ‖ salt ‖ nonce prefix, and counts towards the size of segment 0.

import {
  AEADBadTagException,
  type Bytes,
  IllegalArgumentException,
  IllegalStateException,
} from "@merlon/core";
import {
  checkInteger,
  checkOptions,
  copyInto,
  listChoices,
  randomBytes,
} from "@merlon/core/internal";
import { HKDFBytesGenerator, HKDFParameters } from "@merlon/kdf/hkdf";
import { type HashRow, SHA1, SHA256, SHA384, SHA512 } from "@merlon/symmetric/digests";

/** The parameters of the format. They are not stored in a stream: both ends must agree on them. */
export interface StreamingAeadOptions {
  /** The hash of HKDF. The default is "SHA-256". */
  readonly hash?: "SHA-1" | "SHA-256" | "SHA-384" | "SHA-512";
  /** The size in bytes of each stream's AES key and salt: 16, or the default of 32. */
  readonly derivedKeySize?: number;
  /** The size in bytes of an encrypted segment, at most 1 GiB. The default is 1 MiB. */
  readonly segmentSize?: number;
}

/** The size in bytes of each segment's tag. */
export const TAG_SIZE = 16;
const PREFIX_SIZE = 7;
const MAX_SEGMENTS = 2 ** 32;
const HASHES = [SHA1, SHA256, SHA384, SHA512];

/** The one error of a stream that does not verify, whatever the cause. */
export function badStream(): AEADBadTagException {
  return new AEADBadTagException(
    "Authentication failed: the key, options or associated data are wrong, or the stream was changed or cut short",
  );
}

/** The nonce of a segment: the header's prefix ‖ the index, big-endian ‖ whether it is the last. */
export function nonceOf(header: Uint8Array, index: number, last: boolean): Bytes {
  if (index >= MAX_SEGMENTS) {
    throw new IllegalStateException(
      `Cannot process more than ${MAX_SEGMENTS} segments in one stream: use a larger segmentSize`,
    );
  }
  const nonce = new Uint8Array(PREFIX_SIZE + 5);
  copyInto(header, header.length - PREFIX_SIZE, nonce, 0, PREFIX_SIZE);
  nonce.set([index >>> 24, index >>> 16, index >>> 8, index, last ? 1 : 0], PREFIX_SIZE);
  return nonce;
}

/** How many segments of this size make a batch: about 1 MiB. */
export function batchLength(segmentSize: number): number {
  return Math.min(1024, Math.ceil(2 ** 20 / segmentSize));
}

/** Checked options, and the arithmetic that follows from them. */
export class Format {
  readonly derivedKeySize: number;
  readonly headerSize: number;
  readonly segmentSize: number;
  readonly #hash: HashRow;

  constructor(options: StreamingAeadOptions) {
    checkOptions(options, ["hash", "derivedKeySize", "segmentSize"], "StreamingAead");
    const { hash = "SHA-256", derivedKeySize = 32, segmentSize = 1 << 20 } = options;
    const row = HASHES.find(({ name }) => name === hash);
    if (!row) {
      throw new IllegalArgumentException(
        `No hash "${String(hash)}" in StreamingAead: use ${
          listChoices(HASHES.map(({ name }) => name))
        }`,
      );
    }
    if (derivedKeySize !== 16 && derivedKeySize !== 32) {
      throw new IllegalArgumentException(
        `Cannot use ${String(derivedKeySize)} as the derived key size: use 16 or 32 bytes`,
      );
    }
    this.#hash = row;
    this.derivedKeySize = derivedKeySize;
    this.headerSize = 1 + derivedKeySize + PREFIX_SIZE;
    const smallest = this.headerSize + TAG_SIZE + 1;
    this.segmentSize = checkInteger(segmentSize, "the segment size", smallest, 2 ** 30);
  }

  /** A header with a new salt and nonce prefix. */
  newHeader(): Bytes {
    const header = randomBytes(this.headerSize);
    header[0] = this.headerSize;
    return header;
  }

  /** The AES key of the stream that starts with `header`. */
  deriveKey(key: Uint8Array, header: Uint8Array, aad: Uint8Array): Bytes {
    if (header.length !== this.headerSize || header[0] !== this.headerSize) throw badStream();
    const salt = header.subarray(1, 1 + this.derivedKeySize);
    const parameters = new HKDFParameters(key, salt, aad);
    const generator = new HKDFBytesGenerator(this.#hash.create());
    const derived = new Uint8Array(this.derivedKeySize);
    generator.init(parameters);
    generator.generateBytes(derived);
    generator.destroy();
    parameters.destroy();
    return derived;
  }

  /** The index of the segment that holds the plaintext byte at `position`. */
  segmentAt(position: number): number {
    return Math.floor((position + this.headerSize) / (this.segmentSize - TAG_SIZE));
  }

  /** Where a segment starts in the plaintext. */
  plaintextStart(index: number): number {
    return Math.max(0, index * (this.segmentSize - TAG_SIZE) - this.headerSize);
  }

  /** Where a segment starts in the ciphertext. */
  ciphertextStart(index: number): number {
    return Math.max(this.headerSize, index * this.segmentSize);
  }

  /** The size of a whole stream. */
  ciphertextSize(plaintextSize: number): number {
    const segments = this.segmentAt(plaintextSize - 1) + 1;
    return this.headerSize + plaintextSize + segments * TAG_SIZE;
  }

  /** The number of segments in a whole stream, whose last one must have room for its tag. */
  segmentCount(ciphertextSize: number): number {
    const count = Math.ceil(ciphertextSize / this.segmentSize);
    if (ciphertextSize < this.ciphertextStart(count - 1) + TAG_SIZE) throw badStream();
    return count;
  }

  /** The size of the plaintext in a whole stream. */
  plaintextSize(ciphertextSize: number): number {
    return ciphertextSize - this.headerSize - this.segmentCount(ciphertextSize) * TAG_SIZE;
  }
}
