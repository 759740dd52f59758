// Bouncy Castle's ASN.1 classes for keys in PKCS #1.

import { checkBigInt } from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import { ASN1Object, ASN1Sequence, type ASN1Source } from "@merlon/encodings/asn1";
import { refusingWith } from "@merlon/encodings/der";
import {
  checkPublic,
  type PrivateNumbers,
  type PublicNumbers,
  readPrivate,
  readPublic,
  writePublic,
} from "./numbers.ts";

function numbersIn<T>(source: ASN1Source, read: (encoded: Uint8Array) => T): T {
  const encoded = ASN1Sequence.getInstance(source).getEncoded();
  return refusingWith(IllegalArgumentException, () => read(encoded));
}

/**
 * A public key in PKCS #1, which `RSAPublicKey.getInstance` gives.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RSAPublicKey, RSAPublicKeyStructure } from "@merlon/merlon";
 *
 * const encoded = new RSAPublicKeyStructure(2n ** 521n - 1n, 65537n).getEncoded();
 * assertEquals(RSAPublicKey.getInstance(encoded).getPublicExponent(), 65537n);
 * ```
 */
export class RSAPublicKeyStructure extends ASN1Object {
  readonly #numbers: PublicNumbers;

  /** Reads DER or a sequence, or takes n and e. Throws `IllegalArgumentException`. */
  constructor(source: ASN1Source | bigint, exponent?: bigint) {
    const numbers = typeof source === "bigint"
      ? refusingWith(
        IllegalArgumentException,
        () => checkPublic({ n: source, e: checkBigInt(exponent, "the public exponent") }),
      )
      : numbersIn(source, readPublic);
    super(writePublic(numbers));
    this.#numbers = numbers;
  }

  /** n. */
  getModulus(): bigint {
    return this.#numbers.n;
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#numbers.e;
  }
}

/**
 * A private key in PKCS #1, which `RSAPrivateKey.getInstance` gives.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyPairGenerator, PrivateKeyInfo, RSAPrivateKeyStructure } from "@merlon/merlon";
 *
 * const generator = KeyPairGenerator.getInstance("RSA");
 * generator.initialize(512); // Small, so that the example is quick.
 * const info = PrivateKeyInfo.getInstance(generator.generateKeyPair().getPrivate().getEncoded()!);
 * const key = new RSAPrivateKeyStructure(info.parsePrivateKey());
 * assertEquals(key.getPrime1() * key.getPrime2(), key.getModulus());
 * ```
 */
export class RSAPrivateKeyStructure extends ASN1Object {
  readonly #numbers: PrivateNumbers;

  /** Reads DER or a sequence. Throws `IllegalArgumentException`. */
  constructor(source: ASN1Source) {
    super(ASN1Sequence.getInstance(source).getEncoded());
    this.#numbers = numbersIn(source, readPrivate);
  }

  /** n. */
  getModulus(): bigint {
    return this.#numbers.n;
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#numbers.e;
  }

  /** d. */
  getPrivateExponent(): bigint {
    return this.#numbers.d;
  }

  /** p. */
  getPrime1(): bigint {
    return this.#numbers.p;
  }

  /** q. */
  getPrime2(): bigint {
    return this.#numbers.q;
  }

  /** d mod (p − 1). */
  getExponent1(): bigint {
    return this.#numbers.dp;
  }

  /** d mod (q − 1). */
  getExponent2(): bigint {
    return this.#numbers.dq;
  }

  /** The inverse of q modulo p. */
  getCoefficient(): bigint {
    return this.#numbers.qInverse;
  }
}
