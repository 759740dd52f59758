import { checkBigInt } from "@merlon/asymmetric";
import { checkInteger } from "@merlon/core/internal";

/** An RSA public key as numbers. */
export class RSAPublicKeySpec {
  readonly #modulus: bigint;
  readonly #exponent: bigint;

  /** Takes n and e. */
  constructor(modulus: bigint, publicExponent: bigint) {
    this.#modulus = checkBigInt(modulus, "the modulus");
    this.#exponent = checkBigInt(publicExponent, "the public exponent");
  }

  /** n. */
  getModulus(): bigint {
    return this.#modulus;
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#exponent;
  }
}

/** An RSA private key as numbers, without its primes. */
export class RSAPrivateKeySpec {
  readonly #modulus: bigint;
  readonly #exponent: bigint;

  /** Takes n and d. */
  constructor(modulus: bigint, privateExponent: bigint) {
    this.#modulus = checkBigInt(modulus, "the modulus");
    this.#exponent = checkBigInt(privateExponent, "the private exponent");
  }

  /** n. */
  getModulus(): bigint {
    return this.#modulus;
  }

  /** d. */
  getPrivateExponent(): bigint {
    return this.#exponent;
  }
}

/** An RSA private key with the numbers for the Chinese remainder theorem (RFC 8017, 3.2). */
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
  ) {
    super(modulus, privateExponent);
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

/** The size and the public exponent of new RSA keys. */
export class RSAKeyGenParameterSpec {
  /** The public exponent 3. */
  static readonly F0: bigint = 3n;
  /** The public exponent 65537. */
  static readonly F4: bigint = 65537n;

  readonly #keySize: number;
  readonly #exponent: bigint;

  /** `keySize` is in bits. */
  constructor(keySize: number, publicExponent: bigint) {
    this.#keySize = checkInteger(keySize, "the key size in bits");
    this.#exponent = checkBigInt(publicExponent, "the public exponent");
  }

  /** The size of the modulus in bits. */
  getKeysize(): number {
    return this.#keySize;
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#exponent;
  }
}
