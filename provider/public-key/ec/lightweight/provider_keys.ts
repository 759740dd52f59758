// Bouncy Castle's own classes for the JCE's EC keys. Every EC key is an instance of one of them.

import { checkInstance } from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import { checkAbsent, checkString, INTERNAL } from "@merlon/core/internal";
import { ECPrivateKey, ECPublicKey, writePrivateKey } from "../keys.ts";
import { sameDomain } from "../named_curves.ts";
import { ECParameterSpec, ECPrivateKeySpec, ECPublicKeySpec } from "../specs.ts";
import { ECDomainParameters } from "./domain.ts";
import { type ECKeyParameters, ECPrivateKeyParameters, ECPublicKeyParameters } from "./keys.ts";

/** The parameters to encode `key` with: `stated`, which may name the curve, or else its own. */
function domainFor(
  key: ECKeyParameters,
  stated: ECParameterSpec | null | undefined,
): ECParameterSpec {
  const own = key.getParameters()[INTERNAL]();
  const domain = checkInstance(stated ?? own, ECParameterSpec, "an ECParameterSpec");
  if (sameDomain(domain, own)) return domain;
  throw new IllegalArgumentException(
    "Cannot use that ECParameterSpec: pass that of the key's curve",
  );
}

/**
 * An EC public key that is made without a `KeyFactory`.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const curve = m.ECNamedCurveTable.getParameterSpec("sm2p256v1")!;
 * const spec = new m.ECPublicKeySpec(curve.getG(), curve);
 * const key = new m.BCECPublicKey("EC", spec, m.BouncyCastleProvider.CONFIGURATION);
 * assert(key.equals(m.KeyFactory.getInstance("EC").generatePublic(spec)));
 * ```
 */
export class BCECPublicKey extends ECPublicKey {
  /** `configuration` is `BouncyCastleProvider.CONFIGURATION`, which is null. */
  constructor(
    algorithm: string,
    source: ECPublicKeySpec | ECPublicKeyParameters,
    domain?: ECParameterSpec | null,
    configuration?: null,
  ) {
    checkAbsent(configuration, "the configuration", "BCECPublicKey");
    const key = source instanceof ECPublicKeySpec
      ? new ECPublicKeyParameters(source.getW(), new ECDomainParameters(source.getParams()))
      : checkInstance(source, ECPublicKeyParameters, "an ECPublicKeySpec");
    super(key.getQ(), domainFor(key, domain), checkString(algorithm, "the algorithm"));
  }

  /** Whether `value` is an EC public key, however it was made. */
  static override [Symbol.hasInstance](value: unknown): value is BCECPublicKey {
    return value instanceof ECPublicKey;
  }
}

/**
 * An EC private key that is made without a `KeyFactory`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const spec = new m.ECPrivateKeySpec(7n, m.ECNamedCurveTable.getParameterSpec("sm2p256v1")!);
 * assertEquals(new m.BCECPrivateKey("EC", spec, m.BouncyCastleProvider.CONFIGURATION).getD(), 7n);
 * ```
 */
export class BCECPrivateKey extends ECPrivateKey {
  /** The encoding holds the point of `publicKey`. `configuration` is as in `BCECPublicKey`. */
  constructor(
    algorithm: string,
    source: ECPrivateKeySpec | ECPrivateKeyParameters,
    publicKey?: ECPublicKey | null,
    domain?: ECParameterSpec | null,
    configuration?: null,
  ) {
    checkAbsent(configuration, "the configuration", "BCECPrivateKey");
    const key = source instanceof ECPrivateKeySpec
      ? new ECPrivateKeyParameters(source.getS(), new ECDomainParameters(source.getParams()))
      : checkInstance(source, ECPrivateKeyParameters, "an ECPrivateKeySpec");
    const d = key.getD();
    const spec = domainFor(key, domain);
    const point = publicKey && checkInstance(publicKey, ECPublicKey, "an ECPublicKey").getQ();
    if (point && !point.equals(key.getParameters().getG().multiply(d))) {
      throw new IllegalArgumentException("Cannot use that public key: pass the private key's own");
    }
    const extras = { repeatsDomain: true, publicPoint: point?.getEncoded() };
    super(d, spec, writePrivateKey(d, spec, extras), checkString(algorithm, "the algorithm"));
  }

  /** Whether `value` is an EC private key, however it was made. */
  static override [Symbol.hasInstance](value: unknown): value is BCECPrivateKey {
    return value instanceof ECPrivateKey;
  }
}
