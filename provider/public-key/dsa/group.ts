// `Dss-Parms` (RFC 3279, 2.3.2), and the checks of a group.

import { groupParameters, isProbablePrime, modPow } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { bitLength, der, type DerValue, malformed } from "@merlon/encodings/der";
import type { AlgorithmParametersSpi } from "@merlon/jce";
import { DSAParameterSpec, type DSAParams } from "./specs.ts";

/** The identifier of DSA keys. */
export const DSA_OID = "1.2.840.10040.4.1";

/** The sizes of p and of q in bits. The upper limits bound the time that one operation takes. */
const P_BITS = [512, 8192] as const;
const Q_BITS = [160, 512] as const;

const WHAT = "the DSA parameters";

/** Whether `value` is in the subgroup of order q, and not 1. */
export function isInSubgroup(value: bigint, group: DSAParams): boolean {
  return value > 1n && value < group.getP() && modPow(value, group.getQ(), group.getP()) === 1n;
}

/** The group in `numbers`, if it is sound. It does not test that p is prime. Throws `IOException`. */
export function checkGroup(numbers: DSAParams): DSAParameterSpec {
  const group = new DSAParameterSpec(numbers.getP(), numbers.getQ(), numbers.getG());
  const p = group.getP();
  const q = group.getQ();
  for (const [name, value, [min, max]] of [["p", p, P_BITS], ["q", q, Q_BITS]] as const) {
    const bits = value > 0n ? bitLength(value) : 0;
    if (bits >= min && bits <= max) continue;
    throw malformed(WHAT, `${name} has ${bits} bits, and the limits are ${min} and ${max}`);
  }
  if (p % (2n * q) === 1n && isInSubgroup(group.getG(), group) && isProbablePrime(q, 16)) {
    return group;
  }
  throw malformed(WHAT, "q must be a prime that divides p − 1, and g must have the order q");
}

/** Reads p, q and g. */
export function readGroup(value: DerValue): DSAParameterSpec {
  const [p, q, g] = value.sequence(3).map((field) => field.unsigned());
  return checkGroup(new DSAParameterSpec(p, q, g));
}

/** Writes p, q and g. */
export function writeGroup(group: DSAParams): Bytes {
  return der.sequence(...[group.getP(), group.getQ(), group.getG()].map(der.integer));
}

/** The group as `AlgorithmParameters`. */
export function dsaParameters(): AlgorithmParametersSpi {
  const codec = { check: checkGroup, read: readGroup, write: writeGroup };
  return groupParameters(WHAT, DSAParameterSpec, "a DSAParameterSpec", codec);
}
