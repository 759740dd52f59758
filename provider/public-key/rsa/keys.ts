import {
  EncodedPrivateKey,
  EncodedPublicKey,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import type { ASN1Source } from "@merlon/encodings/asn1";
import { bitLength } from "@merlon/encodings/der";
import type { AlgorithmParameterSpec } from "@merlon/jce";
import { PLAIN_RSA, type RsaKeyType } from "./key_type.ts";
import { type PrivateNumbers, type PublicNumbers, writePrivate, writePublic } from "./numbers.ts";
import { RSAPrivateKeyStructure, RSAPublicKeyStructure } from "./structures.ts";

/**
 * An RSA public key, from `KeyFactory`, `KeyPairGenerator` or `readPublicKey`.
 *
 * Grade: recommended with OAEP, legacy with PKCS #1 v1.5, broken without padding.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, KeyPairGenerator } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("RSA").generateKeyPair();
 * const cipher = Cipher.getInstance("RSA/ECB/OAEPWithSHA-256AndMGF1Padding");
 * cipher.init(Cipher.ENCRYPT_MODE, pair.getPublic());
 * const sealed = cipher.doFinal(Uint8Array.of(1, 2, 3));
 * cipher.init(Cipher.DECRYPT_MODE, pair.getPrivate());
 * assertEquals([sealed.length, ...cipher.doFinal(sealed)], [256, 1, 2, 3]);
 * ```
 */
export class RSAPublicKey extends EncodedPublicKey {
  readonly #numbers: PublicNumbers;
  readonly #type: RsaKeyType;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(numbers: PublicNumbers, encoded?: Uint8Array, type: RsaKeyType = PLAIN_RSA) {
    super(type.algorithm, encoded ?? writePublicKeyInfo(type.identifier(), writePublic(numbers)));
    this.#numbers = { n: numbers.n, e: numbers.e };
    this.#type = type;
  }

  /** For Bouncy Castle's ASN.1 class of this name: reads PKCS #1, and gives its numbers. */
  static getInstance(source: ASN1Source): RSAPublicKeyStructure {
    return new RSAPublicKeyStructure(source);
  }

  /** The `PSSParameterSpec` that an RSASSA-PSS key is held to, or null. */
  getParams(): AlgorithmParameterSpec | null {
    return this.#type.parameters;
  }

  /** n. */
  getModulus(): bigint {
    return this.#numbers.n;
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#numbers.e;
  }

  /** Names the algorithm and the size. */
  override toString(): string {
    return `${super.toString()}, ${bitLength(this.#numbers.n)} bits`;
  }
}

/** An RSA private key. One that knows its primes is an {@linkcode RSAPrivateCrtKey}. */
export class RSAPrivateKey extends EncodedPrivateKey<PrivateNumbers> {
  readonly #type: RsaKeyType;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(numbers: PrivateNumbers, encoded?: Uint8Array, type: RsaKeyType = PLAIN_RSA) {
    super(
      type.algorithm,
      encoded ?? writePrivateKeyInfo(type.identifier(), writePrivate(numbers)),
      numbers,
    );
    this.#type = type;
  }

  /** For Bouncy Castle's ASN.1 class of this name: reads PKCS #1, and gives its numbers. */
  static getInstance(source: ASN1Source): RSAPrivateKeyStructure {
    return new RSAPrivateKeyStructure(source);
  }

  /** The `PSSParameterSpec` that an RSASSA-PSS key is held to, or null. */
  getParams(): AlgorithmParameterSpec | null {
    return this.#type.parameters;
  }

  /** n. */
  getModulus(): bigint {
    return this.secret.n;
  }

  /** d. */
  getPrivateExponent(): bigint {
    return this.secret.d;
  }
}

/** An RSA private key with the numbers for the Chinese remainder theorem (RFC 8017, 3.2). */
export class RSAPrivateCrtKey extends RSAPrivateKey {
  /** e. */
  getPublicExponent(): bigint {
    return this.secret.e;
  }

  /** p. */
  getPrimeP(): bigint {
    return this.secret.p;
  }

  /** q. */
  getPrimeQ(): bigint {
    return this.secret.q;
  }

  /** d mod (p − 1). */
  getPrimeExponentP(): bigint {
    return this.secret.dp;
  }

  /** d mod (q − 1). */
  getPrimeExponentQ(): bigint {
    return this.secret.dq;
  }

  /** The inverse of q modulo p. */
  getCrtCoefficient(): bigint {
    return this.secret.qInverse;
  }
}

/** Either half of an RSA key pair. */
export type RSAKey = RSAPublicKey | RSAPrivateKey;
