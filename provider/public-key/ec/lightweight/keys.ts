import { AsymmetricKeyParameter, checkBigInt, checkInstance, keyIn } from "@merlon/asymmetric";
import { type CipherParameters, IllegalArgumentException } from "@merlon/core";
import { INTERNAL } from "@merlon/core/internal";
import { ECPoint } from "../point.ts";
import type { ECParameterSpec } from "../specs.ts";
import { ECDomainParameters } from "./domain.ts";
import { invalidPoint } from "./operations.ts";

/** An EC key of the lightweight API. */
export abstract class ECKeyParameters extends AsymmetricKeyParameter {
  readonly #domain: ECDomainParameters;

  /** Takes which half of a pair it is, and the domain parameters. */
  constructor(isPrivate: boolean, domain: ECDomainParameters) {
    super(isPrivate);
    this.#domain = checkInstance(domain, ECDomainParameters, "an ECDomainParameters");
  }

  /** The domain parameters. */
  getParameters(): ECDomainParameters {
    return this.#domain;
  }
}

/**
 * An EC public key of the lightweight API.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { ECPublicKeyParameters, GMNamedCurves } from "@merlon/merlon";
 *
 * const domain = GMNamedCurves.getByName("sm2p256v1")!;
 * assertThrows(() => new ECPublicKeyParameters(domain.getCurve().createPoint(1n, 2n), domain));
 * ```
 */
export class ECPublicKeyParameters extends ECKeyParameters {
  readonly #q: ECPoint;

  /** The point must be in the group, and not its neutral element. */
  constructor(q: ECPoint, domain: ECDomainParameters) {
    super(false, domain);
    if (checkInstance(q, ECPoint, "an ECPoint").isInfinity()) throw invalidPoint();
    this.#q = domain.getCurve().validatePoint(q.getAffineX(), q.getAffineY());
  }

  /** The public point. */
  getQ(): ECPoint {
    return this.#q;
  }
}

/**
 * An EC private key of the lightweight API.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { ECPrivateKeyParameters, GMNamedCurves } from "@merlon/merlon";
 *
 * const domain = GMNamedCurves.getByName("sm2p256v1")!;
 * assertThrows(() => new ECPrivateKeyParameters(domain.getN(), domain));
 * ```
 */
export class ECPrivateKeyParameters extends ECKeyParameters {
  readonly #d: bigint;

  /** The private value must be from 1 to the order less 1. */
  constructor(d: bigint, domain: ECDomainParameters) {
    super(true, domain);
    this.#d = checkBigInt(d, "the private value");
    if (d > 0n && d < domain.getN()) return;
    throw new IllegalArgumentException(
      "Cannot use that private value: it must be from 1 to the order less 1. Read its bytes with bigIntegerOf(1, bytes)",
    );
  }

  /** The private value. */
  getD(): bigint {
    return this.#d;
  }
}

/** The public key in the parameters of an `init`, and its domain. */
export function ecPublicIn(parameters: CipherParameters): [ECPublicKeyParameters, ECParameterSpec] {
  const key = keyIn(parameters, ECPublicKeyParameters, "an ECPublicKeyParameters");
  return [key, key.getParameters()[INTERNAL]()];
}

/** The private key in the parameters of an `init`, and its domain. */
export function ecPrivateIn(
  parameters: CipherParameters,
): [ECPrivateKeyParameters, ECParameterSpec] {
  const key = keyIn(parameters, ECPrivateKeyParameters, "an ECPrivateKeyParameters");
  return [key, key.getParameters()[INTERNAL]()];
}
