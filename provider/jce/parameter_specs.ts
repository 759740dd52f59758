// The parameters that ciphers and MACs take at `init`. Each copies its bytes, in and out.

import { type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, checkInteger, copyOf, inputRange, pooledCopyOf } from "@merlon/core/internal";

/** Anything that a service takes as its parameters. */
export type AlgorithmParameterSpec = object;

function copyIv(iv: Uint8Array, offset?: number, length?: number): Bytes {
  return pooledCopyOf(
    inputRange(checkBytes(iv, "the IV"), offset, length, IllegalArgumentException),
  );
}

let peekIv: (spec: IvParameterSpec) => Uint8Array;
let peekNonce: (spec: GCMParameterSpec) => Uint8Array;

/** The IV of a specification, not copied: read it, and neither change it nor hand it out. */
export function specIv(spec: IvParameterSpec | GCMParameterSpec): Uint8Array {
  return spec instanceof IvParameterSpec ? peekIv(spec) : peekNonce(spec);
}

/** An IV or nonce. */
export class IvParameterSpec {
  readonly #iv: Uint8Array;

  static {
    peekIv = (spec) => spec.#iv;
  }

  /** Copies `length` bytes of `iv` from `offset`; by default all of it. */
  constructor(iv: Uint8Array, offset?: number, length?: number) {
    this.#iv = copyIv(iv, offset, length);
  }

  /** A copy of the IV. */
  getIV(): Bytes {
    return copyOf(this.#iv);
  }
}

/** A tag size and a nonce, for GCM and the other authenticated modes. */
export class GCMParameterSpec {
  readonly #tagBits: number;
  readonly #iv: Uint8Array;

  static {
    peekNonce = (spec) => spec.#iv;
  }

  /** Copies `length` bytes of `iv` from `offset`; by default all of it. */
  constructor(tagBits: number, iv: Uint8Array, offset?: number, length?: number) {
    this.#tagBits = checkInteger(tagBits, "the tag size in bits");
    this.#iv = copyIv(iv, offset, length);
  }

  /** The size of the tag in bits. */
  getTLen(): number {
    return this.#tagBits;
  }

  /** A copy of the nonce. */
  getIV(): Bytes {
    return copyOf(this.#iv);
  }
}

/** Bouncy Castle's nonce, tag size and associated data, for any authenticated mode. */
export class AEADParameterSpec extends IvParameterSpec {
  readonly #tagBits: number;
  readonly #associatedData: Uint8Array | null;

  /** `associatedData` comes before any that `updateAAD` adds. */
  constructor(nonce: Uint8Array, tagBits: number, associatedData?: Uint8Array | null) {
    super(nonce);
    this.#tagBits = checkInteger(tagBits, "the tag size in bits");
    this.#associatedData = associatedData == null
      ? null
      : copyOf(checkBytes(associatedData, "the associated data"));
  }

  /** A copy of the nonce. */
  getNonce(): Bytes {
    return this.getIV();
  }

  /** The size of the tag in bits. */
  getMacSizeInBits(): number {
    return this.#tagBits;
  }

  /** A copy of the associated data, or null. */
  getAssociatedData(): Bytes | null {
    return this.#associatedData && copyOf(this.#associatedData);
  }
}

/** A nonce and the number of the first block, for ChaCha20 without Poly1305. */
export class ChaCha20ParameterSpec {
  readonly #nonce: Uint8Array;
  readonly #counter: number;

  /** `counter` is a 32-bit number; a negative Java `int` stands for its unsigned value. */
  constructor(nonce: Uint8Array, counter: number) {
    this.#nonce = copyIv(nonce);
    this.#counter = checkInteger(counter, "the block counter", -(2 ** 31), 2 ** 32 - 1);
    if (nonce.length !== 12) {
      throw new IllegalArgumentException(
        `Cannot use a ${nonce.length}-byte nonce with ChaCha20: use 12 bytes`,
      );
    }
  }

  /** A copy of the nonce. */
  getNonce(): Bytes {
    return copyOf(this.#nonce);
  }

  /** The number of the first block. */
  getCounter(): number {
    return this.#counter;
  }
}

/** RC2's effective key size, and an IV for the modes that take one. */
export class RC2ParameterSpec {
  readonly #effectiveKeyBits: number;
  readonly #iv: Uint8Array | null;

  /** Copies 8 bytes of `iv` from `offset`. */
  constructor(effectiveKeyBits: number, iv?: Uint8Array, offset?: number) {
    this.#effectiveKeyBits = checkInteger(effectiveKeyBits, "the effective key size in bits");
    this.#iv = iv === undefined ? null : copyIv(iv, offset, 8);
  }

  /** The effective key size in bits. */
  getEffectiveKeyBits(): number {
    return this.#effectiveKeyBits;
  }

  /** A copy of the IV, or null. */
  getIV(): Bytes | null {
    return this.#iv && copyOf(this.#iv);
  }
}

/** RC5's rounds and word size, and an IV for the modes that take one. */
export class RC5ParameterSpec {
  readonly #version: number;
  readonly #rounds: number;
  readonly #wordSize: number;
  readonly #iv: Uint8Array | null;

  /** `wordSize` is in bits. Copies two words of `iv` from `offset`. */
  constructor(version: number, rounds: number, wordSize: number, iv?: Uint8Array, offset?: number) {
    this.#version = checkInteger(version, "the version");
    this.#rounds = checkInteger(rounds, "the number of rounds");
    this.#wordSize = checkInteger(wordSize, "the word size in bits");
    this.#iv = iv === undefined ? null : copyIv(iv, offset, 2 * (wordSize >> 3));
  }

  /** The version of RC5, which no provider reads. */
  getVersion(): number {
    return this.#version;
  }

  /** The number of rounds. */
  getRounds(): number {
    return this.#rounds;
  }

  /** The word size in bits. */
  getWordSize(): number {
    return this.#wordSize;
  }

  /** A copy of the IV, or null. */
  getIV(): Bytes | null {
    return this.#iv && copyOf(this.#iv);
  }
}

/** The salt and iteration count of password-based encryption, and the cipher's own parameters. */
export class PBEParameterSpec {
  readonly #salt: Uint8Array;
  readonly #iterationCount: number;
  readonly #parameters: AlgorithmParameterSpec | null;

  /** `parameters` is usually an {@linkcode IvParameterSpec}. */
  constructor(
    salt: Uint8Array,
    iterationCount: number,
    parameters?: AlgorithmParameterSpec | null,
  ) {
    this.#salt = copyOf(checkBytes(salt, "the salt"));
    this.#iterationCount = checkInteger(iterationCount, "the iteration count");
    this.#parameters = parameters ?? null;
  }

  /** A copy of the salt. */
  getSalt(): Bytes {
    return copyOf(this.#salt);
  }

  /** The iteration count. */
  getIterationCount(): number {
    return this.#iterationCount;
  }

  /** The cipher's own parameters, or null. */
  getParameterSpec(): AlgorithmParameterSpec | null {
    return this.#parameters;
  }
}

/**
 * Asks CBC to carry its IV as the first block of the message, as the ABA provider did. Each
 * encryption draws a new IV, and decryption reads it from the message.
 */
export class InlineIvParameterSpec {
  readonly #encrypted: boolean;

  /** With `encrypted`, the first block is the IV enciphered under the same key. */
  constructor(encrypted = false) {
    if (typeof encrypted !== "boolean") {
      throw new IllegalArgumentException(
        "Cannot tell whether the IV is encrypted: pass true or false",
      );
    }
    this.#encrypted = encrypted;
  }

  /** Whether the IV travels enciphered. */
  isEncryptedIv(): boolean {
    return this.#encrypted;
  }
}
