import { groupParameters } from "@merlon/asymmetric";
import { bitLength, der, type DerValue, malformed } from "@merlon/encodings/der";
import type { Bytes } from "@merlon/core";
import type { AlgorithmParametersSpi } from "@merlon/jce";
import { ElGamalParameterSpec } from "./specs.ts";

/** The OIW's identifier of ElGamal keys. */
export const ELGAMAL_OID = "1.3.14.7.2.1.1";

/** The least size of a prime in bits. */
export const MIN_BITS = 128;
/** The greatest, which bounds the time that one operation takes. */
export const MAX_BITS = 8192;

const WHAT = "the ElGamal parameters";

/** Whether `value` is a residue other than 0, 1 and −1, whose powers would give nothing away. */
export function isElement(value: bigint, p: bigint): boolean {
  return value > 1n && value < p - 1n;
}

/** Returns `group` if it is within the limits. It does not test for a prime. Throws `IOException`. */
export function checkGroup(group: ElGamalParameterSpec, what: string = WHAT): ElGamalParameterSpec {
  const p = group.getP();
  const bits = p > 0n ? bitLength(p) : 0;
  if (bits < MIN_BITS || bits > MAX_BITS) {
    throw malformed(what, `p has ${bits} bits, and the limits are ${MIN_BITS} and ${MAX_BITS}`);
  }
  if (p % 2n === 1n && isElement(group.getG(), p)) return group;
  throw malformed(what, "p must be odd, and g from 2 to p − 2");
}

/** Reads p and g. The parameters of a Diffie–Hellman key may have a third number, which is unused. */
export function readGroup(value: DerValue): ElGamalParameterSpec {
  const [p, g] = value.sequence(2, 3).map((field) => field.unsigned());
  return checkGroup(new ElGamalParameterSpec(p, g));
}

/** Writes p and g. */
export function writeGroup(group: ElGamalParameterSpec): Bytes {
  return der.sequence(der.integer(group.getP()), der.integer(group.getG()));
}

/** The group as `AlgorithmParameters`. */
export function elGamalParameters(): AlgorithmParametersSpi {
  const codec = { check: checkGroup, read: readGroup, write: writeGroup };
  return groupParameters(WHAT, ElGamalParameterSpec, "an ElGamalParameterSpec", codec);
}
