import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  InvalidKeyException,
  KeyParameter,
} from "@merlon/core";
import {
  checkString,
  constantTimeEqual,
  describeType,
  INTERNAL,
  keyOf,
} from "@merlon/core/internal";
import { EncodedKeySpec } from "./key_specs.ts";

/** A key of any kind. */
export interface Key {
  /** The algorithm that the key is for, such as "AES". */
  getAlgorithm(): string;
  /** The format of {@linkcode getEncoded}: "RAW", "X.509", "PKCS#8", or a device's own. */
  getFormat(): string;
  /** A copy of the key in that format. */
  getEncoded(): Bytes;
  /**
   * `equals(other): boolean`, which every key of Merlon's has. This type lets a program call it on
   * any key, and still leave it out of a key class of its own.
   */
  // deno-lint-ignore no-explicit-any
  equals?: any;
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

declare const KIND: unique symbol;

/**
 * The right side of `instanceof` for one of Java's key interfaces. The mark exists in types alone:
 * without it, TypeScript would rule every key out of the `else` branch.
 */
export interface KeyKind<K extends Key, Name extends string> {
  /** Whether `value` is a key of this kind. */
  [Symbol.hasInstance](value: unknown): value is K & { readonly [KIND]: Record<Name, true> };
}

/** Keys are told apart by their format, so that a program's own key classes count too. */
function keysIn<K extends Key, Name extends string>(
  accepts: (format: string) => boolean,
): KeyKind<K, Name> {
  const test = (key?: Partial<Key>) =>
    typeof key?.getAlgorithm === "function" && typeof key.getFormat === "function" &&
    !(key instanceof EncodedKeySpec) && accepts(key.getFormat());
  return { [Symbol.hasInstance]: test } as KeyKind<K, Name>;
}

/** For `value instanceof Key`. */
export const Key: KeyKind<Key, "key"> = /* @__PURE__ */ keysIn(() => true);
/** For `key instanceof SecretKey`: a key in a format that is neither X.509 nor PKCS #8. */
export const SecretKey: KeyKind<SecretKey, "secret"> = /* @__PURE__ */ keysIn((format) =>
  format !== "X.509" && format !== "PKCS#8"
);
/** For `key instanceof PublicKey`: a key in the format X.509. */
export const PublicKey: KeyKind<PublicKey, "public"> = /* @__PURE__ */ keysIn((format) =>
  format === "X.509"
);
/** For `key instanceof PrivateKey`: a key in the format PKCS #8. */
export const PrivateKey: KeyKind<PrivateKey, "private"> = /* @__PURE__ */ keysIn((format) =>
  format === "PKCS#8"
);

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

  /** Copies `key`. */
  constructor(key: ByteArray, algorithm: string);
  /** Copies `length` bytes of `key` from `offset`. */
  constructor(key: ByteArray, offset: number, length: number, algorithm: string);
  constructor(key: ByteArray, second: string | number, length?: number, algorithm?: string) {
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

  /** Whether `other` is a RAW key with the same algorithm and bytes, compared in constant time. */
  equals(other: unknown): boolean {
    const key = other as Partial<SecretKey> | null;
    const [own, theirs] = [this, key].map((each) =>
      each?.getAlgorithm?.()?.toUpperCase().replace("TRIPLEDES", "DESEDE")
    );
    if (
      own !== theirs || key!.getFormat?.() !== "RAW" || key!.isDestroyed?.() || this.isDestroyed()
    ) return false;
    const bytes = key!.getEncoded!();
    const equal = constantTimeEqual(keyOf(this.#key, this.#algorithm), bytes);
    bytes.fill(0);
    return equal;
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

  /** @internal For {@linkcode lentKey}. */
  [INTERNAL](): KeyParameter {
    return this.#key;
  }
}

/**
 * A public key and its private key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyPair, KeyPairGenerator, PrivateKey } from "@merlon/merlon";
 *
 * const made = KeyPairGenerator.getInstance("ML-KEM").generateKeyPair();
 * const pair = new KeyPair(made.getPublic(), made.getPrivate());
 * assertEquals(pair.getPrivate() instanceof PrivateKey, true);
 * ```
 */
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

  /** Names the algorithm, never the keys. */
  toString(): string {
    return `KeyPair(${(this.#publicKey ?? this.#privateKey)?.getAlgorithm()})`;
  }
}

/** Returns `key` if it is a {@linkcode Key} that was not destroyed. */
export function checkKey(key: unknown, example = 'new SecretKeySpec(bytes, "AES")'): Key {
  const candidate = key as Partial<DestroyableKey> | null | undefined;
  if (typeof candidate?.getAlgorithm !== "function" || key instanceof EncodedKeySpec) {
    throw new InvalidKeyException(
      `Cannot use ${describeType(key)} as a key: pass a key object, such as ${example}`,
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
  return key.constructor === SecretKeySpec ? (key as SecretKeySpec)[INTERNAL]() : undefined;
}
