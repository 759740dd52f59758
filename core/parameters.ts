// What the lightweight classes take at `init`. Each copies its bytes and never prints them.

import { type Bytes, copyOf, pooledCopyOf } from "./bytes.ts";
import { checkBytes, checkInteger, describeType, inputRange } from "./checks.ts";
import { IllegalArgumentException, IllegalStateException } from "./errors.ts";
import { type RandomSource, systemRandom } from "./random.ts";

/** Anything that a lightweight class takes at `init`. */
export type CipherParameters = object;

let peek: (parameter: KeyParameter) => Uint8Array;
let peekIv: (parameters: ParametersWithIV) => Uint8Array;
let peekNonce: (parameters: AEADParameters) => Uint8Array;

/** A secret key. */
export class KeyParameter {
  #key: Uint8Array | undefined;

  static {
    peek = (parameter) => parameter.#bytes();
  }

  /** Copies `length` bytes of `key` from `offset`; by default all of it. */
  constructor(key: Uint8Array, offset?: number, length?: number) {
    this.#key = copyOf(
      inputRange(checkBytes(key, "the key"), offset, length, IllegalArgumentException),
    );
  }

  /** A copy of the key. */
  getKey(): Bytes {
    return copyOf(this.#bytes());
  }

  /** The length of the key in bytes. */
  getKeyLength(): number {
    return this.#bytes().length;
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

  #bytes(): Uint8Array {
    if (!this.#key) throw new IllegalStateException("Cannot use a destroyed key: make a new one");
    return this.#key;
  }
}

/** A key and an IV or nonce. */
export class ParametersWithIV {
  readonly #parameters: CipherParameters | null;
  readonly #iv: Uint8Array;

  static {
    peekIv = (parameters) => parameters.#iv;
  }

  /** Copies `iv`. With null for `parameters`, the cipher keeps its key and takes only the IV. */
  constructor(
    parameters: CipherParameters | null,
    iv: Uint8Array,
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
}

/** A key, tag size, nonce and associated data, for an authenticated mode. */
export class AEADParameters {
  readonly #key: KeyParameter | null;
  readonly #macSize: number;
  readonly #nonce: Uint8Array;
  readonly #associatedText: Uint8Array | null;

  static {
    peekNonce = (parameters) => parameters.#nonce;
  }

  /** `macSize` is in bits. With null for `key`, the cipher keeps the key that it has. */
  constructor(
    key: KeyParameter | null,
    macSize: number,
    nonce: Uint8Array,
    associatedText?: Uint8Array | null,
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
}

/** Other parameters, with the source of randomness that padding or encryption draws from. */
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
  if (parameters instanceof KeyParameter) return peek(parameters);
  throw new IllegalArgumentException(
    `Cannot initialise ${algorithm} with ${describeType(parameters)}: pass a KeyParameter`,
  );
}

/** The IV or nonce, not copied: read it, and do not change it. */
export function ivOf(parameters: ParametersWithIV | AEADParameters): Uint8Array {
  return parameters instanceof ParametersWithIV ? peekIv(parameters) : peekNonce(parameters);
}

/** Takes a {@linkcode ParametersWithRandom} apart. Other parameters get the host's generator. */
export function splitRandom(parameters: CipherParameters): [CipherParameters, RandomSource] {
  return parameters instanceof ParametersWithRandom
    ? [parameters.getParameters(), parameters.getRandom()]
    : [parameters, systemRandom];
}
