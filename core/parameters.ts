// What the lightweight classes take at `init`. Each copies its bytes and never prints them.

import { INTERNAL } from "./internal_access.ts";
import { type ByteArray, type Bytes, copyOf, pooledCopyOf } from "./bytes.ts";
import { checkBytes, checkInteger, describeType, inputRange, outputRange } from "./checks.ts";
import { IllegalArgumentException, IllegalStateException } from "./errors.ts";
import { privateCopyOf } from "./private_bytes.ts";
import { type RandomSource, systemRandom } from "./random.ts";

/** Anything that a lightweight class takes at `init`. */
export type CipherParameters = object;

/**
 * A secret key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 *
 * const key = new KeyParameter(Int8Array.of(1, -2, 3), 1, 2);
 * assertEquals(key.getKey().toHex(), "fe03");
 * ```
 */
export class KeyParameter {
  #key: Uint8Array | undefined;

  /** Copies `length` bytes of `key` from `offset`; by default all of it. */
  constructor(key: ByteArray, offset?: number, length?: number) {
    this.#key = privateCopyOf(
      inputRange(checkBytes(key, "the key"), offset, length, IllegalArgumentException),
    );
  }

  /** A copy of the key. */
  getKey(): Bytes {
    return copyOf(this[INTERNAL]());
  }

  /** The length of the key in bytes. */
  getKeyLength(): number {
    return this[INTERNAL]().length;
  }

  /** Writes the key to `output`. `length` must be the key's. */
  copyTo(output: ByteArray, offset: number, length: number): void {
    const key = this[INTERNAL]();
    checkInteger(length, "the length of the key", key.length, key.length);
    outputRange(output, offset, length).set(key);
  }

  /** A key with the same bytes in the opposite order. */
  reverse(): KeyParameter {
    const reversed = new KeyParameter(this[INTERNAL]());
    reversed[INTERNAL]().reverse();
    return reversed;
  }

  /** Wipes this copy of the key. Ciphers that were initialised with it keep their own. */
  destroy(): void {
    this.#key?.fill(0);
    this.#key = undefined;
  }

  /** Whether {@linkcode destroy} was called. */
  isDestroyed(): boolean {
    return this.#key === undefined;
  }

  /** @internal The key itself: see `keyOf`. */
  [INTERNAL](): Uint8Array {
    if (!this.#key) throw new IllegalStateException("Cannot use a destroyed key: make a new one");
    return this.#key;
  }
}

/**
 * A key and an IV or nonce.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 *
 * const iv = crypto.getRandomValues(new Uint8Array(16));
 * assertEquals(new ParametersWithIV(new KeyParameter(new Uint8Array(16)), iv).getIV(), iv);
 * ```
 */
export class ParametersWithIV {
  readonly #parameters: CipherParameters | null;
  readonly #iv: Uint8Array;

  /** Copies `iv`. With null for `parameters`, the cipher keeps its key and takes only the IV. */
  constructor(
    parameters: CipherParameters | null,
    iv: ByteArray,
    offset?: number,
    length?: number,
  ) {
    this.#parameters = parameters;
    this.#iv = pooledCopyOf(
      inputRange(checkBytes(iv, "the IV"), offset, length, IllegalArgumentException),
    );
  }

  /** A copy of the IV. */
  getIV(): Bytes {
    return copyOf(this.#iv);
  }

  /** The key, or null. */
  getParameters(): CipherParameters | null {
    return this.#parameters;
  }

  /** @internal The IV itself: see `ivOf`. */
  [INTERNAL](): Uint8Array {
    return this.#iv;
  }
}

/**
 * A key, tag size, nonce and associated data, for an authenticated mode.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 *
 * const nonce = crypto.getRandomValues(new Uint8Array(12));
 * const parameters = new AEADParameters(new KeyParameter(new Uint8Array(16)), 128, nonce);
 * assertEquals(parameters.getNonce(), nonce);
 * ```
 */
export class AEADParameters {
  readonly #key: KeyParameter | null;
  readonly #macSize: number;
  readonly #nonce: Uint8Array;
  readonly #associatedText: Uint8Array | null;

  /** `macSize` is in bits. With null for `key`, the cipher keeps the key that it has. */
  constructor(
    key: KeyParameter | null,
    macSize: number,
    nonce: ByteArray,
    associatedText?: ByteArray | null,
  ) {
    this.#key = key;
    this.#macSize = checkInteger(macSize, "the tag size in bits");
    this.#nonce = pooledCopyOf(checkBytes(nonce, "the nonce"));
    this.#associatedText = associatedText == null
      ? null
      : copyOf(checkBytes(associatedText, "the associated data"));
  }

  /** The key, or null. */
  getKey(): KeyParameter | null {
    return this.#key;
  }

  /** The size of the tag in bits. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** A copy of the nonce. */
  getNonce(): Bytes {
    return copyOf(this.#nonce);
  }

  /** A copy of the associated data, or null. */
  getAssociatedText(): Bytes | null {
    return this.#associatedText && copyOf(this.#associatedText);
  }

  /** @internal The nonce itself: see `ivOf`. */
  [INTERNAL](): Uint8Array {
    return this.#nonce;
  }
}

/**
 * Other parameters, with the source of randomness that padding or encryption draws from.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithRandom } from "@merlon/core";
 *
 * const notRandom = { nextBytes: (bytes: Uint8Array) => void bytes.fill(7) };
 * const parameters = new ParametersWithRandom(new KeyParameter(new Uint8Array(16)), notRandom);
 * assertEquals(parameters.getRandom(), notRandom);
 * ```
 */
export class ParametersWithRandom {
  readonly #parameters: CipherParameters;
  readonly #random: RandomSource;

  /** The default source is the host's generator. */
  constructor(parameters: CipherParameters, random?: RandomSource | null) {
    this.#parameters = parameters;
    this.#random = random ?? systemRandom;
  }

  /** The wrapped parameters. */
  getParameters(): CipherParameters {
    return this.#parameters;
  }

  /** The source of randomness. */
  getRandom(): RandomSource {
    return this.#random;
  }
}

/** The bytes of a {@linkcode KeyParameter}, not copied: read them, and neither keep nor change them. */
export function keyOf(parameters: unknown, algorithm: string): Uint8Array {
  if (parameters instanceof KeyParameter) return parameters[INTERNAL]();
  throw new IllegalArgumentException(
    `Cannot initialise ${algorithm} with ${describeType(parameters)}: pass a KeyParameter`,
  );
}

/** The IV or nonce, not copied: read it, and do not change it. */
export function ivOf(parameters: ParametersWithIV | AEADParameters): Uint8Array {
  return parameters[INTERNAL]();
}

/** Takes a {@linkcode ParametersWithRandom} apart. Other parameters get the host's generator. */
export function splitRandom(parameters: CipherParameters): [CipherParameters, RandomSource] {
  return parameters instanceof ParametersWithRandom
    ? [parameters.getParameters(), parameters.getRandom()]
    : [parameters, systemRandom];
}
