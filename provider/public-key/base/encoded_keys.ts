import { type Bytes, IllegalStateException } from "@merlon/core";
import { constantTimeEqual, copyOf, INTERNAL } from "@merlon/core/internal";
import type { PrivateKey, PublicKey } from "@merlon/jce";

/** A public key that keeps its X.509 encoding. */
export abstract class EncodedPublicKey implements PublicKey {
  readonly #algorithm: string;
  readonly #encoded: Uint8Array;

  /** Copies `encoded`. */
  constructor(algorithm: string, encoded: Uint8Array) {
    this.#algorithm = algorithm;
    this.#encoded = copyOf(encoded);
  }

  /** The name of the key's algorithm, which `KeyFactory` knows too. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** "X.509". */
  getFormat(): string {
    return "X.509";
  }

  /** A copy of the key as a `SubjectPublicKeyInfo` in DER. */
  getEncoded(): Bytes {
    return copyOf(this.#encoded);
  }

  /** Whether `other` is a public key with the same encoding. */
  equals(other: unknown): boolean {
    return other instanceof EncodedPublicKey && constantTimeEqual(this.#encoded, other.#encoded);
  }

  /** Names the algorithm. */
  toString(): string {
    return `${this.#algorithm} public key`;
  }
}

/** The decoded form of a private key, not copied. Throws if the key was destroyed. */
export function secretOf<Secret>(key: EncodedPrivateKey<Secret>): Secret {
  return key[INTERNAL]();
}

/** A private key that keeps its PKCS #8 encoding and a decoded `Secret`, and shows neither. */
export abstract class EncodedPrivateKey<Secret = unknown> implements PrivateKey {
  readonly #algorithm: string;
  #held: { encoded: Uint8Array; secret: Secret } | undefined;

  /** Copies `encoded`, and takes `secret` over. */
  constructor(algorithm: string, encoded: Uint8Array, secret: Secret) {
    this.#algorithm = algorithm;
    this.#held = { encoded: copyOf(encoded), secret };
  }

  /** The decoded form. Throws if the key was destroyed. */
  protected get secret(): Secret {
    return this.#alive().secret;
  }

  /** @internal The decoded form: see `secretOf`. */
  [INTERNAL](): Secret {
    return this.secret;
  }

  /** Wipes the decoded form. By default it is only let go of, as a bigint must be. */
  protected wipe(_secret: Secret): void {}

  /** The name of the key's algorithm, which `KeyFactory` knows too. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** "PKCS#8". */
  getFormat(): string {
    return "PKCS#8";
  }

  /** A copy of the key as a `PrivateKeyInfo` in DER. */
  getEncoded(): Bytes {
    return copyOf(this.#alive().encoded);
  }

  /** Whether `other` is a private key with the same encoding, compared in constant time. */
  equals(other: unknown): boolean {
    return other instanceof EncodedPrivateKey && !!this.#held && !!other.#held &&
      constantTimeEqual(this.#held.encoded, other.#held.encoded);
  }

  /** Wipes the key. Ciphers that were initialised with it keep their own copy. */
  destroy(): void {
    if (!this.#held) return;
    this.#held.encoded.fill(0);
    this.wipe(this.#held.secret);
    this.#held = undefined;
  }

  /** Whether {@linkcode destroy} was called. */
  isDestroyed(): boolean {
    return this.#held === undefined;
  }

  /** Names the algorithm, never the secret. */
  toString(): string {
    return `${this.#algorithm} private key`;
  }

  #alive(): { encoded: Uint8Array; secret: Secret } {
    if (this.#held) return this.#held;
    throw new IllegalStateException("Cannot use a destroyed key: make a new one");
  }
}
