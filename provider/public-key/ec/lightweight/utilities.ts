import { checkInstance, privateKeyFor, publicKeyFor } from "@merlon/asymmetric";
import type { Key } from "@merlon/jce";
import { checkKey } from "@merlon/jce/internal";
import { EC_KEYS } from "../codec.ts";
import { ECPoint } from "../point.ts";
import { ECDomainParameters } from "./domain.ts";
import { ECPrivateKeyParameters, ECPublicKeyParameters } from "./keys.ts";

/** Turns the JCE's EC keys into those of the lightweight API. */
export const ECUtil: {
  /** Converts a public key. */
  generatePublicKeyParameter(key: Key): ECPublicKeyParameters;
  /** Converts a private key. */
  generatePrivateKeyParameter(key: Key): ECPrivateKeyParameters;
} = {
  generatePublicKeyParameter(given) {
    const key = publicKeyFor(EC_KEYS, checkKey(given, "readPublicKey(file)"), "as EC parameters");
    return new ECPublicKeyParameters(key.getW(), new ECDomainParameters(key.getParams()));
  },
  generatePrivateKeyParameter(given) {
    const key = privateKeyFor(EC_KEYS, checkKey(given, "readPrivateKey(file)"), "as EC parameters");
    return new ECPrivateKeyParameters(key.getS(), new ECDomainParameters(key.getParams()));
  },
};

/**
 * Another way to say `point.multiply(k)`, which has a table for the generator anyway.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { FixedPointCombMultiplier, SECNamedCurves } from "@merlon/merlon";
 *
 * const g = SECNamedCurves.getByName("secp256k1")!.getG();
 * assert(new FixedPointCombMultiplier().multiply(g, 2n).equals(g.twice()));
 * ```
 */
export class FixedPointCombMultiplier {
  /** A multiple of a point. */
  multiply(point: ECPoint, scalar: bigint): ECPoint {
    return checkInstance(point, ECPoint, "an ECPoint").multiply(scalar);
  }
}
