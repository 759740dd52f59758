import type { Bytes } from "@merlon/core";
import { checkBytes, copyOf } from "@merlon/core/internal";

/** Anything that a key factory makes a key from. */
export type KeySpec = object;

/** A class of specification, as `getKeySpec` and `getParameterSpec` take it. */
export type SpecClass<T> = abstract new (...parameters: never[]) => T;

/** A key in a standard encoding. */
export abstract class EncodedKeySpec {
  readonly #encoded: Uint8Array;

  /** Copies `encoded`. */
  constructor(encoded: Uint8Array) {
    this.#encoded = copyOf(checkBytes(encoded, "the encoded key"));
  }

  /** The name of the encoding. */
  abstract getFormat(): string;

  /** A copy of the encoded key. */
  getEncoded(): Bytes {
    return copyOf(this.#encoded);
  }
}

/** A public key as an X.509 `SubjectPublicKeyInfo`. */
export class X509EncodedKeySpec extends EncodedKeySpec {
  /** "X.509". */
  getFormat(): string {
    return "X.509";
  }
}

/** A private key as a PKCS #8 `PrivateKeyInfo`. */
export class PKCS8EncodedKeySpec extends EncodedKeySpec {
  /** "PKCS#8". */
  getFormat(): string {
    return "PKCS#8";
  }
}
