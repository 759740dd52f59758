import { type Bytes, IllegalStateException, InvalidKeyException } from "@merlon/core";
import { constantTimeEqual, copyOf } from "@merlon/core/internal";
import { type Key, PBEParameterSpec, type SecretKey } from "@merlon/jce";
import type { PBEKeySpec } from "./key_spec.ts";

/**
 * A key that a `SecretKeyFactory` made from a password. Its encoding is the derived key if it has
 * a salt, and otherwise the password as its provider encodes it.
 */
export interface PBEKey extends SecretKey {
  /** The password. */
  getPassword(): string;
  /** A copy of the salt, or null. */
  getSalt(): Bytes | null;
  /** The iteration count, or 0. */
  getIterationCount(): number;
}

/** What a key is made of. It takes over the array. */
export interface KeyParts {
  /** The standard name of its factory. */
  readonly factory: string;
  /** What Java calls the key, where that is not the factory's name. */
  readonly algorithm?: string;
  /** The specification, without what the factory ignored. */
  readonly spec: PBEKeySpec;
  /** The derived key, or the encoded password. */
  readonly encoded: Uint8Array;
}

interface Secrets {
  readonly password: string;
  readonly encoded: Uint8Array;
}

/** The keys of all password-based factories. */
export class PasswordKey implements PBEKey {
  /** The standard name of the factory that made it. */
  readonly factory: string;
  readonly #algorithm: string;
  readonly #salt: Uint8Array | null;
  readonly #iterationCount: number;
  #secrets: Secrets | undefined;

  /** Makes a key from its parts. */
  constructor({ factory, algorithm = factory, spec, encoded }: KeyParts) {
    this.#algorithm = algorithm;
    this.factory = factory;
    this.#salt = spec.getSalt();
    this.#iterationCount = spec.getIterationCount();
    this.#secrets = { password: spec.getPassword(), encoded };
  }

  /** The name that Java gives it. BC calls the keys of all its PBKDF2 factories "PBKDF2". */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** "RAW". */
  getFormat(): string {
    return "RAW";
  }

  /** A copy of the derived key, or of the encoded password. */
  getEncoded(): Bytes {
    return copyOf(this.#live().encoded);
  }

  /** The password. */
  getPassword(): string {
    return this.#live().password;
  }

  /** A copy of the salt, or null. */
  getSalt(): Bytes | null {
    return this.#salt && copyOf(this.#salt);
  }

  /** The iteration count, or 0. */
  getIterationCount(): number {
    return this.#iterationCount;
  }

  /** Whether `other` has the same algorithm and encoding, which is compared in constant time. */
  equals(other: unknown): boolean {
    return other instanceof PasswordKey && !!this.#secrets && !!other.#secrets &&
      this.#algorithm === other.#algorithm &&
      constantTimeEqual(this.#secrets.encoded, other.#secrets.encoded);
  }

  /** Wipes the bytes, and lets go of the password. */
  destroy(): void {
    this.#secrets?.encoded.fill(0);
    this.#secrets = undefined;
  }

  /** Whether {@linkcode destroy} was called. */
  isDestroyed(): boolean {
    return this.#secrets === undefined;
  }

  /** Names the algorithm, never the password. */
  toString(): string {
    return `PBEKey(${this.#algorithm})`;
  }

  #live(): Secrets {
    if (this.#secrets) return this.#secrets;
    throw new IllegalStateException("Cannot use a destroyed key: make a new one");
  }
}

/** Whether a key, ours or a caller's own, can tell its password. */
export function hasPassword(key: Key): key is PBEKey {
  return typeof (key as PBEKey).getPassword === "function";
}

/** The salt and iteration count that a key was derived with, or null. */
export function ownParameters(key: Key): PBEParameterSpec | null {
  const salt = hasPassword(key) && key.getSalt();
  return salt ? new PBEParameterSpec(salt, (key as PBEKey).getIterationCount()) : null;
}

/** The error for a key that holds no password. `user` names who wanted one. */
export function notAPassword(key: Key, user: string): InvalidKeyException {
  return new InvalidKeyException(
    `Cannot use a key for ${key.getAlgorithm()} with ${user}: make the key from a PBEKeySpec, with the SecretKeyFactory of the same provider and scheme`,
  );
}
