import {
  type Bytes,
  IllegalArgumentException,
  InvalidKeyException,
  KeyParameter,
} from "@merlon/core";
import { checkString, constantTimeEqual, describeType, keyOf } from "@merlon/core/internal";

/** A key of any kind. */
export interface Key {
  /** The algorithm that the key is for, such as "AES". */
  getAlgorithm(): string;
  /** The format of {@linkcode getEncoded}: "RAW", "X.509", "PKCS#8", or a device's own. */
  getFormat(): string;
  /** A copy of the key in that format. */
  getEncoded(): Bytes;
}

/** A key whose secret can be wiped. It never shows the secret when printed or turned into JSON. */
export interface DestroyableKey extends Key {
  /** Wipes the secret. Ciphers that were initialised with the key keep their own copy. */
  destroy(): void;
  /** Whether {@linkcode destroy} was called. */
  isDestroyed(): boolean;
}

/** A symmetric key. */
export type SecretKey = DestroyableKey;
/** The public half of a key pair. */
export type PublicKey = Key;
/** The private half of a key pair. */
export type PrivateKey = DestroyableKey;

let peek: (key: SecretKeySpec) => KeyParameter;

/**
 * A symmetric key made from bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SecretKeySpec } from "@merlon/jce";
 *
 * const key = new SecretKeySpec(new Uint8Array(32), "AES");
 * assertEquals(String(key), "SecretKeySpec(AES)");
 * key.destroy();
 * assertEquals(key.isDestroyed(), true);
 * ```
 */
export class SecretKeySpec implements DestroyableKey {
  readonly #algorithm: string;
  readonly #key: KeyParameter;

  static {
    peek = (key) => key.#key;
  }

  /** Copies `key`. */
  constructor(key: Uint8Array, algorithm: string);
  /** Copies `length` bytes of `key` from `offset`. */
  constructor(key: Uint8Array, offset: number, length: number, algorithm: string);
  constructor(key: Uint8Array, second: string | number, length?: number, algorithm?: string) {
    const ranged = typeof second === "number";
    this.#key = new KeyParameter(key, ranged ? second : 0, length);
    this.#algorithm = checkString(ranged ? algorithm : second, "the key's algorithm");
    if (this.#key.getKeyLength() === 0) {
      throw new IllegalArgumentException("Cannot use an empty key: pass at least 1 byte");
    }
  }

  /** The algorithm that the key is for. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** "RAW". */
  getFormat(): string {
    return "RAW";
  }

  /** A copy of the key's bytes. */
  getEncoded(): Bytes {
    return this.#key.getKey();
  }

  /** Whether `other` has the same algorithm and bytes. The bytes are compared in constant time. */
  equals(other: unknown): boolean {
    return other instanceof SecretKeySpec && !this.isDestroyed() && !other.isDestroyed() &&
      this.#algorithm.toUpperCase() === other.#algorithm.toUpperCase() &&
      constantTimeEqual(keyOf(this.#key, this.#algorithm), keyOf(other.#key, this.#algorithm));
  }

  /** Wipes the key. Ciphers that were initialised with it keep their own copy. */
  destroy(): void {
    this.#key.destroy();
  }

  /** Whether {@linkcode destroy} was called. */
  isDestroyed(): boolean {
    return this.#key.isDestroyed();
  }

  /** Names the algorithm, never the bytes. */
  toString(): string {
    return `SecretKeySpec(${this.#algorithm})`;
  }
}

/** A public key and its private key. */
export class KeyPair {
  readonly #publicKey: PublicKey;
  readonly #privateKey: PrivateKey;

  /** Pairs two keys. It does not check that they belong together. */
  constructor(publicKey: PublicKey, privateKey: PrivateKey) {
    this.#publicKey = publicKey;
    this.#privateKey = privateKey;
  }

  /** The public key. */
  getPublic(): PublicKey {
    return this.#publicKey;
  }

  /** The private key. */
  getPrivate(): PrivateKey {
    return this.#privateKey;
  }
}

/** Returns `key` if it is a {@linkcode Key} that was not destroyed. */
export function checkKey(key: unknown): Key {
  const candidate = key as Partial<DestroyableKey> | null | undefined;
  if (typeof candidate?.getAlgorithm !== "function") {
    throw new InvalidKeyException(
      `Cannot use ${
        describeType(key)
      } as a key: pass a key object, such as new SecretKeySpec(bytes, "AES")`,
    );
  }
  if (candidate.isDestroyed?.()) {
    throw new InvalidKeyException("Cannot use a destroyed key: make a new one");
  }
  return key as Key;
}

/** A copy of the bytes of a RAW key, for the caller to wipe. `user` names who wants them. */
export function rawKey(key: Key, user: string): Bytes {
  const format = key.getFormat();
  if (format === "RAW" || format?.toUpperCase() === "RAW") return key.getEncoded();
  throw new InvalidKeyException(
    `Cannot use a key in the format ${format} with ${user}: pass a RAW secret key`,
  );
}

/** A plain `SecretKeySpec`'s own key, which spares a copy: use it at once, and do not destroy it. */
export function lentKey(key: Key): KeyParameter | undefined {
  return key.constructor === SecretKeySpec ? peek(key as SecretKeySpec) : undefined;
}
