import type { ByteArray, Bytes } from "@merlon/core";
import { checkBytes, checkString, copyOf } from "@merlon/core/internal";

/** Anything that a key factory makes a key from. */
export type KeySpec = object;

/** A class of specification, as `getKeySpec` and `getParameterSpec` take it. */
export type SpecClass<T> = abstract new (...parameters: never[]) => T;

/** A key in a standard encoding. */
export abstract class EncodedKeySpec {
  readonly #encoded: Uint8Array;
  readonly #algorithm: string | null;

  /** Copies `encoded`. As in Java, `algorithm` is a label: the factory goes by the encoding. */
  constructor(encoded: ByteArray, algorithm?: string) {
    this.#algorithm = algorithm === undefined
      ? null
      : checkString(algorithm, "the key's algorithm");
    this.#encoded = copyOf(checkBytes(encoded, "the encoded key"));
  }

  /** The name of the encoding. */
  abstract getFormat(): string;

  /** The algorithm that the constructor was given, or null. */
  getAlgorithm(): string | null {
    return this.#algorithm;
  }

  /** A copy of the encoded key. */
  getEncoded(): Bytes {
    return copyOf(this.#encoded);
  }
}

/**
 * A public key as an X.509 `SubjectPublicKeyInfo`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Hex, KeyFactory, X509EncodedKeySpec } from "@merlon/merlon";
 *
 * const der = Hex.decode(`305c300d06092a864886f70d0101010500034b003048024100${"c5".repeat(64)}0203010001`);
 * const key = KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(der));
 * assertEquals(key.getEncoded(), der);
 * ```
 */
export class X509EncodedKeySpec extends EncodedKeySpec {
  /** "X.509". */
  getFormat(): string {
    return "X.509";
  }
}

/**
 * A private key as a PKCS #8 `PrivateKeyInfo`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, KeyPairGenerator, PKCS8EncodedKeySpec } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("ML-KEM").generateKeyPair();
 * const spec = new PKCS8EncodedKeySpec(pair.getPrivate().getEncoded());
 * const key = KeyFactory.getInstance("ML-KEM").generatePrivate(spec);
 * assertEquals(key.equals(pair.getPrivate()), true);
 * ```
 */
export class PKCS8EncodedKeySpec extends EncodedKeySpec {
  /** "PKCS#8". */
  getFormat(): string {
    return "PKCS#8";
  }
}
