import { checkBigInt } from "@merlon/asymmetric";
import { checkInteger } from "@merlon/core/internal";
import type { AlgorithmParameterSpec } from "@merlon/jce";

/**
 * An RSA public key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, RSAPublicKeySpec } from "@merlon/merlon";
 *
 * const spec = new RSAPublicKeySpec((2n ** 607n - 1n) * (2n ** 521n - 1n), 65537n);
 * const key = KeyFactory.getInstance("RSA").generatePublic(spec);
 * assertEquals(String(key), "RSA public key, 1128 bits");
 * ```
 */
export class RSAPublicKeySpec {
  readonly #modulus: bigint;
  readonly #exponent: bigint;
  readonly #parameters: AlgorithmParameterSpec | null;

  /** Takes n and e. */
  constructor(
    modulus: bigint,
    publicExponent: bigint,
    parameters: AlgorithmParameterSpec | null = null,
  ) {
    this.#modulus = checkBigInt(modulus, "the modulus");
    this.#parameters = parameters;
    this.#exponent = checkBigInt(publicExponent, "the public exponent");
  }

  /** n. */
  getModulus(): bigint {
    return this.#modulus;
  }

  /** The `PSSParameterSpec` that the key is held to, or null. */
  getParams(): AlgorithmParameterSpec | null {
    return this.#parameters;
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#exponent;
  }
}

/**
 * An RSA private key as numbers, without its primes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RSAPrivateKeySpec } from "@merlon/merlon";
 *
 * assertEquals(new RSAPrivateKeySpec(3233n, 413n).getPrivateExponent(), 413n);
 * ```
 */
export class RSAPrivateKeySpec {
  readonly #modulus: bigint;
  readonly #exponent: bigint;
  readonly #parameters: AlgorithmParameterSpec | null;

  /** Takes n and d. */
  constructor(
    modulus: bigint,
    privateExponent: bigint,
    parameters: AlgorithmParameterSpec | null = null,
  ) {
    this.#modulus = checkBigInt(modulus, "the modulus");
    this.#parameters = parameters;
    this.#exponent = checkBigInt(privateExponent, "the private exponent");
  }

  /** n. */
  getModulus(): bigint {
    return this.#modulus;
  }

  /** The `PSSParameterSpec` that the key is held to, or null. */
  getParams(): AlgorithmParameterSpec | null {
    return this.#parameters;
  }

  /** d. */
  getPrivateExponent(): bigint {
    return this.#exponent;
  }
}

/**
 * An RSA private key with the numbers for the Chinese remainder theorem (RFC 8017, 3.2).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RSAPrivateCrtKeySpec } from "@merlon/merlon";
 *
 * const spec = new RSAPrivateCrtKeySpec(3233n, 17n, 413n, 61n, 53n, 53n, 49n, 38n);
 * assertEquals(spec.getPrimeP() * spec.getPrimeQ(), spec.getModulus());
 * ```
 */
export class RSAPrivateCrtKeySpec extends RSAPrivateKeySpec {
  readonly #numbers: readonly bigint[];

  /** Takes the numbers in the order of PKCS #1. */
  constructor(
    modulus: bigint,
    publicExponent: bigint,
    privateExponent: bigint,
    primeP: bigint,
    primeQ: bigint,
    primeExponentP: bigint,
    primeExponentQ: bigint,
    crtCoefficient: bigint,
    parameters: AlgorithmParameterSpec | null = null,
  ) {
    super(modulus, privateExponent, parameters);
    this.#numbers = [publicExponent, primeP, primeQ, primeExponentP, primeExponentQ, crtCoefficient]
      .map((value) => checkBigInt(value, "a number of an RSA key"));
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#numbers[0];
  }

  /** p. */
  getPrimeP(): bigint {
    return this.#numbers[1];
  }

  /** q. */
  getPrimeQ(): bigint {
    return this.#numbers[2];
  }

  /** d mod (p − 1). */
  getPrimeExponentP(): bigint {
    return this.#numbers[3];
  }

  /** d mod (q − 1). */
  getPrimeExponentQ(): bigint {
    return this.#numbers[4];
  }

  /** The inverse of q modulo p. */
  getCrtCoefficient(): bigint {
    return this.#numbers[5];
  }
}

/**
 * The size and the public exponent of new RSA keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyPairGenerator, RSAKeyGenParameterSpec } from "@merlon/merlon";
 *
 * const generator = KeyPairGenerator.getInstance("RSA");
 * generator.initialize(new RSAKeyGenParameterSpec(512, RSAKeyGenParameterSpec.F0));
 * assertEquals(String(generator.generateKeyPair().getPublic()), "RSA public key, 512 bits");
 * ```
 */
export class RSAKeyGenParameterSpec {
  /** The public exponent 3. */
  static readonly F0: bigint = 3n;
  /** The public exponent 65537. */
  static readonly F4: bigint = 65537n;

  readonly #keySize: number;
  readonly #exponent: bigint;
  readonly #parameters: AlgorithmParameterSpec | null;

  /** `keySize` is in bits. */
  constructor(
    keySize: number,
    publicExponent: bigint,
    parameters: AlgorithmParameterSpec | null = null,
  ) {
    this.#keySize = checkInteger(keySize, "the key size in bits");
    this.#parameters = parameters;
    this.#exponent = checkBigInt(publicExponent, "the public exponent");
  }

  /** The size of the modulus in bits. */
  getKeysize(): number {
    return this.#keySize;
  }

  /** The `PSSParameterSpec` that the key is held to, or null. */
  getKeyParams(): AlgorithmParameterSpec | null {
    return this.#parameters;
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#exponent;
  }
}
