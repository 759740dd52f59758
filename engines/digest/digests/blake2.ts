import type { ByteArray, Bytes, Digest } from "@merlon/core";
import {
  checkAbsent,
  checkBitSize,
  checkBytes,
  checkInteger,
  checkSize,
  CopyableAccumulator,
  copyOf,
  isByteArray,
} from "@merlon/core/internal";
import { blake2b, type Blake2Opts, blake2s } from "@noble/hashes/blake2.js";

/** A hash object of noble's. */
interface Blake2Hash {
  update(input: Uint8Array): unknown;
  digest(): Bytes;
  clone(): Blake2Hash;
  destroy(): void;
}

/** What tells BLAKE2b from BLAKE2s. */
interface Variant {
  readonly name: string;
  /** Of the result and of the key. A block is twice as long, and a salt a quarter. */
  readonly maxSize: number;
  /** Whether an empty key is hashed as a block of zeros, as BC does against RFC 7693, 3.3. */
  readonly hashesEmptyKey: boolean;
  create(options: Blake2Opts): Blake2Hash;
}

const BLAKE2B: Variant = {
  name: "BLAKE2b",
  maxSize: 64,
  hashesEmptyKey: true,
  create: (options) => blake2b.create(options),
};
const BLAKE2S: Variant = {
  name: "BLAKE2s",
  maxSize: 32,
  hashesEmptyKey: false,
  create: (options) => blake2s.create(options),
};

/** Reads the arguments of each of Bouncy Castle's constructors. */
function optionsOf({ name, maxSize }: Variant, given: unknown[]): Blake2Opts {
  const [first = 8 * maxSize, size = maxSize, salt, personalization, purpose] = given;
  if (first !== null && !isByteArray(first)) {
    checkAbsent(given[1], "the purpose", name);
    return { dkLen: checkBitSize(first as number, { min: 1, max: maxSize }, "result", name) };
  }
  checkAbsent(purpose, "the purpose", name);
  function optional(value: unknown, what: string, min: number, max: number): Bytes | undefined {
    if (value == null) return undefined;
    const bytes = checkBytes(value, `the ${what}`);
    checkSize(bytes.length, min === max ? [max] : { min, max }, what, name);
    return copyOf(bytes);
  }
  return {
    dkLen: checkInteger(size, `the size of ${name}'s result in bytes`, 1, maxSize),
    salt: optional(salt, "salt", maxSize / 4, maxSize / 4),
    personalization: optional(personalization, "personalisation", maxSize / 4, maxSize / 4),
    key: optional(first, "key", 0, maxSize),
  };
}

/** What BLAKE2b and BLAKE2s have in common. */
abstract class Blake2Digest extends CopyableAccumulator implements Digest {
  readonly #variant: Variant;
  #options: Blake2Opts;
  /** Undefined until a message starts, so that no block of the key waits in it. */
  #hash: Blake2Hash | undefined;

  /** Takes the arguments of a public constructor. */
  protected constructor(variant: Variant, given: unknown[]) {
    super();
    this.#variant = variant;
    const [source] = given;
    const copies = source instanceof Blake2Digest;
    this.#options = copies ? {} : optionsOf(variant, given);
    if (copies) this.reset(source);
  }

  /** "BLAKE2b" or "BLAKE2s". */
  getAlgorithmName(): string {
    return this.#variant.name;
  }

  /** The length of the result in bytes. */
  getDigestSize(): number {
    return this.#options.dkLen!;
  }

  /** The length of the internal block in bytes. */
  getByteLength(): number {
    return 2 * this.#variant.maxSize;
  }

  /** Wipes the key and the message so far. As in BC, further messages get a key of zeros. */
  clearKey(): void {
    if (this.#options.key?.fill(0)) this.reset();
  }

  /** Wipes the salt. As in BC, the next message gets a salt of zeros. */
  clearSalt(): void {
    this.#started();
    this.#options.salt?.fill(0);
  }

  /** The length of the result in bytes. */
  protected get resultSize(): number {
    return this.getDigestSize();
  }

  /** Wipes the message so far. */
  protected clear(): void {
    this.#hash?.destroy();
    this.#hash = undefined;
  }

  /** Takes on the parameters and the state of another digest. */
  protected restore(source: Blake2Digest): void {
    const { key, dkLen, salt, personalization } = source.#options;
    this.clear();
    this.#options.key?.fill(0);
    this.#options = optionsOf(this.#variant, [key ?? null, dkLen, salt, personalization]);
    this.#hash = source.#hash?.clone();
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#started().update(input);
  }

  /** Returns the result and resets. */
  protected finish(): Bytes {
    const result = this.#started().digest();
    this.reset();
    return result;
  }

  #started(): Blake2Hash {
    if (this.#hash) return this.#hash;
    if (this.#options.key?.length !== 0) return this.#hash = this.#variant.create(this.#options);
    this.#hash = this.#variant.create({ ...this.#options, key: undefined });
    if (this.#variant.hashesEmptyKey) this.#hash.update(new Uint8Array(this.getByteLength()));
    return this.#hash;
  }
}

/**
 * BLAKE2b (RFC 7693): a digest of up to 512 bits or, with a key, a MAC. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Blake2bDigest } from "@merlon/digests";
 *
 * const digest = new Blake2bDigest(512);
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "ba80a53f981c4d0d");
 * ```
 */
export class Blake2bDigest extends Blake2Digest {
  /** Takes the size of the result in bits, by default 512, or a digest to copy. */
  constructor(bits?: number | Blake2bDigest);
  /** Here `size` is in bytes. A key has up to 64, and a salt and a personalisation 16. */
  constructor(
    key: ByteArray | null,
    size?: number,
    salt?: ByteArray | null,
    personalization?: ByteArray | null,
  );
  constructor(...given: unknown[]) {
    super(BLAKE2B, given);
  }

  /** An independent digest in the same state. */
  clone(): Blake2bDigest {
    return new Blake2bDigest(this);
  }
}

/**
 * BLAKE2s (RFC 7693): a digest of up to 256 bits or, with a key, a MAC. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Blake2sDigest } from "@merlon/digests";
 *
 * const digest = new Blake2sDigest(256);
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "508c5e8c327c14e2");
 * ```
 */
export class Blake2sDigest extends Blake2Digest {
  /** Takes the size of the result in bits, by default 256, or a digest to copy. */
  constructor(bits?: number | Blake2sDigest);
  /** Here `size` is in bytes. A key has up to 32, and a salt and a personalisation 8. */
  constructor(
    key: ByteArray | null,
    size?: number,
    salt?: ByteArray | null,
    personalization?: ByteArray | null,
  );
  constructor(...given: unknown[]) {
    super(BLAKE2S, given);
  }

  /** An independent digest in the same state. */
  clone(): Blake2sDigest {
    return new Blake2sDigest(this);
  }
}
