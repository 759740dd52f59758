import { AsymmetricKeyParameter, checkBigInt, keyIn, secretOf } from "@merlon/asymmetric";
import { type CipherParameters, IllegalArgumentException } from "@merlon/core";
import { checkAbsent, INTERNAL } from "@merlon/core/internal";
import { refusingWith } from "@merlon/encodings/der";
import { type RSAPrivateKey, RSAPublicKey } from "../keys.ts";
import { checkPrivate, checkPublic, NO_PRIMES, type PrivateNumbers } from "../numbers.ts";
import { RawRsa } from "../trapdoor.ts";

/**
 * An RSA key of the lightweight API, as a modulus and one exponent.
 *
 * @example
 * ```ts
 * import { assertFalse } from "@std/assert";
 * import { RSAKeyParameters } from "@merlon/merlon";
 *
 * assertFalse(new RSAKeyParameters(false, 2n ** 2048n - 1n, 65537n).isPrivate());
 * ```
 */
export class RSAKeyParameters extends AsymmetricKeyParameter {
  readonly #n: bigint;
  readonly #exponent: bigint;
  #rsa: RawRsa | undefined;

  /** Checks the numbers as `KeyFactory` does. */
  constructor(isPrivate: boolean, modulus: bigint, exponent: bigint, isInternal?: false) {
    super(isPrivate);
    checkAbsent(isInternal || undefined, "the flag to skip the checks", "RSAKeyParameters");
    const n = this.#n = checkBigInt(modulus, "the modulus");
    this.#exponent = checkBigInt(exponent, "the exponent");
    refusingWith(
      IllegalArgumentException,
      () => isPrivate ? checkPrivate(this.#withoutPrimes()) : checkPublic({ n, e: exponent }),
    );
  }

  /** n. */
  getModulus(): bigint {
    return this.#n;
  }

  /** d if the key is private, and e if not. */
  getExponent(): bigint {
    return this.#exponent;
  }

  /** @internal Raw RSA under the key, which is costly to make. */
  [INTERNAL](numbers?: PrivateNumbers): RawRsa {
    return this.#rsa ??= new RawRsa(
      numbers ?? (this.isPrivate() ? this.#withoutPrimes() : { n: this.#n, e: this.#exponent }),
    );
  }

  #withoutPrimes(): PrivateNumbers {
    return { n: this.#n, e: 0n, d: this.#exponent, ...NO_PRIMES };
  }
}

/**
 * An RSA private key of the lightweight API that knows its primes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RSAPrivateCrtKeyParameters } from "@merlon/merlon";
 *
 * const p = 2n ** 521n - 1n;
 * const q = 3n;
 * const d = p - 2n; // Its own inverse, so it serves as e too.
 * const key = new RSAPrivateCrtKeyParameters(p * q, d, d, p, q, d, 1n, (2n * p + 1n) / 3n);
 * assertEquals(key.getQ(), 3n);
 * ```
 */
export class RSAPrivateCrtKeyParameters extends RSAKeyParameters {
  readonly #numbers: PrivateNumbers;

  /** Takes the numbers of RFC 8017, 3.2, which must agree. */
  constructor(
    n: bigint,
    e: bigint,
    d: bigint,
    p: bigint,
    q: bigint,
    dp: bigint,
    dq: bigint,
    qInverse: bigint,
    isInternal?: false,
  ) {
    super(true, n, d, isInternal);
    this.#numbers = { n, e, d, p, q, dp, dq, qInverse };
    for (const [name, value] of Object.entries(this.#numbers)) checkBigInt(value, name);
    refusingWith(IllegalArgumentException, () => checkPrivate(this.#numbers));
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#numbers.e;
  }

  /** p. */
  getP(): bigint {
    return this.#numbers.p;
  }

  /** q. */
  getQ(): bigint {
    return this.#numbers.q;
  }

  /** d mod (p − 1). */
  getDP(): bigint {
    return this.#numbers.dp;
  }

  /** d mod (q − 1). */
  getDQ(): bigint {
    return this.#numbers.dq;
  }

  /** The inverse of q modulo p. */
  getQInv(): bigint {
    return this.#numbers.qInverse;
  }

  /** @internal Raw RSA under the key, with its primes. */
  override [INTERNAL](): RawRsa {
    return super[INTERNAL](this.#numbers);
  }
}

/** Raw RSA under the key in the parameters of an `init`. */
export function rsaIn(parameters: CipherParameters): RawRsa {
  return keyIn(parameters, RSAKeyParameters, "an RSAKeyParameters")[INTERNAL]();
}

/** A key of the JCE as one of the lightweight API. */
export function rsaParametersOf(key: RSAPublicKey | RSAPrivateKey): RSAKeyParameters {
  if (key instanceof RSAPublicKey) {
    return new RSAKeyParameters(false, key.getModulus(), key.getPublicExponent());
  }
  const { n, e, d, p, q, dp, dq, qInverse } = secretOf(key);
  if (p === 0n) return new RSAKeyParameters(true, n, d);
  return new RSAPrivateCrtKeyParameters(n, e, d, p, q, dp, dq, qInverse);
}
