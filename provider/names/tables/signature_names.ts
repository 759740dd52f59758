// How the names of signatures are made from those of digests.

import { type DssVariant, SchemeSignature, type SignatureScheme } from "@merlon/asymmetric";
import type { Grade } from "@merlon/core";
import type { Service } from "@merlon/jce";
import { lowerGrade } from "@merlon/jce/internal";
import { type HashRow, SHA1, sha2Rows, sha3Rows } from "@merlon/symmetric/digests";

/** The arc of NIST's identifiers of signatures. */
export const NIST_SIGNATURES = "2.16.840.1.101.3.4.3";

/** A signature's row. Its grade is the lower of the scheme's and the digest's. */
export function signature<Settings>(
  [algorithm, ...aliases]: readonly string[],
  scheme: SignatureScheme<Settings>,
  grade: Grade,
  hash?: HashRow,
): Service {
  return {
    type: "Signature",
    algorithm,
    aliases,
    grade: lowerGrade(grade, hash?.grade),
    create: () => new SchemeSignature(scheme),
  };
}

/** The digests that both providers pair with DSA and ECDSA. */
export function dssDigests(): HashRow[] {
  return [SHA1, ...sha2Rows(), ...sha3Rows()];
}

/** A function that makes the rows of DSA or of ECDSA. */
export function dssRows(
  schemeOf: (variant: DssVariant) => SignatureScheme,
  grade: Grade,
): (names: readonly string[], variant: DssVariant) => Service {
  return (names, variant) => signature(names, schemeOf(variant), grade, variant.hash);
}
