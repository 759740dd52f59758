import {
  EncodedPrivateKey,
  EncodedPublicKey,
  RSA_OID,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import { bitLength, der } from "@merlon/encodings/der";
import { type PrivateNumbers, type PublicNumbers, writePrivate, writePublic } from "./numbers.ts";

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

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(numbers: PublicNumbers, encoded?: Uint8Array) {
    super("RSA", encoded ?? writePublicKeyInfo(identifier(), writePublic(numbers)));
    this.#numbers = { n: numbers.n, e: numbers.e };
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
  /** Use `KeyFactory`, which checks the numbers. */
  constructor(numbers: PrivateNumbers, encoded?: Uint8Array) {
    super("RSA", encoded ?? writePrivateKeyInfo(identifier(), writePrivate(numbers)), numbers);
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

function identifier(): Uint8Array {
  return der.algorithm(RSA_OID, der.nothing());
}
