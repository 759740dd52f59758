// The group of a Diffie–Hellman key: `DHParameter` of PKCS #3, or `DomainParameters` of X9.42.

import { groupParameters, modPow } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { bitLength, der, type DerValue, malformed } from "@merlon/encodings/der";
import type { AlgorithmParametersSpi } from "@merlon/jce";
import { checkGroup, isElement } from "../group.ts";
import { DHParameterSpec } from "../specs.ts";

/** The identifier of keys in PKCS #3. */
export const DH_OID = "1.2.840.113549.1.3.1";

/** The identifier of keys in X9.42 (RFC 3279, 2.3.3). */
export const X942_OID = "1.2.840.10046.2.1";

const WHAT = "the DH parameters";

/** A group that also states the order of its generator. */
class X942Group extends DHParameterSpec {
  readonly q: bigint;

  constructor(p: bigint, g: bigint, q: bigint) {
    super(p, g);
    this.q = q;
  }
}

/** Returns `group` if it is within the limits. Throws `IOException`. */
export function checkDhGroup(group: DHParameterSpec): DHParameterSpec {
  checkGroup(group, WHAT);
  if (group.getL() <= bitLength(group.getP())) return group;
  throw malformed(WHAT, "the private exponent cannot be longer than p");
}

/** Whether `y` is a safe public value: not 0, 1 or −1, and of the order q if the group states it. */
export function isPublicValue(y: bigint, group: DHParameterSpec): boolean {
  const p = group.getP();
  return isElement(y, p) && (!(group instanceof X942Group) || modPow(y, group.q, p) === 1n);
}

/** Reads the group of a key with the identifier `oid`. */
export function readDhGroup(value: DerValue, oid: string = DH_OID): DHParameterSpec {
  const fields = oid === X942_OID ? value.sequence(3, 5) : value.sequence(2, 3);
  const p = fields[0].unsigned();
  const g = fields[1].unsigned();
  if (oid !== X942_OID) {
    return checkDhGroup(
      new DHParameterSpec(p, g, fields[2]?.number("the length of the private exponent")),
    );
  }
  const q = fields[2].unsigned();
  if (q > 1n && p % q === 1n) return checkDhGroup(new X942Group(p, g, q));
  throw malformed(WHAT, "q must divide p − 1");
}

/** Writes `DHParameter`. */
export function writeDhGroup(group: DHParameterSpec): Bytes {
  const length = group.getL() > 0 ? der.integer(group.getL()) : undefined;
  return der.sequence(der.integer(group.getP()), der.integer(group.getG()), length);
}

/** The group as `AlgorithmParameters`. */
export function dhParameters(): AlgorithmParametersSpi {
  const codec = { check: checkDhGroup, read: readDhGroup, write: writeDhGroup };
  return groupParameters(WHAT, DHParameterSpec, "a DHParameterSpec", codec);
}
