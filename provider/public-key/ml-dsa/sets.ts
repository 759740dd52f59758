import type { NamedSet } from "@merlon/asymmetric";
import { ml_dsa44, ml_dsa65, ml_dsa87 } from "@noble/post-quantum/ml-dsa.js";
import { MLDSAParameterSpec } from "./specs.ts";

/** One parameter set of FIPS 204. */
export interface MlDsaSet extends NamedSet {
  /** The identifier of its keys and signatures. */
  readonly oid: string;
  /** Bouncy Castle's constant for it. */
  readonly spec: MLDSAParameterSpec;
  /** Its arithmetic and sizes. */
  readonly library: typeof ml_dsa44;
}

/** The keys that one service takes. */
export interface MlDsaFamily {
  /** The service's name. */
  readonly name: string;
  /** The parameter sets. A generator's default is the first. */
  readonly sets: readonly MlDsaSet[];
  /** Whose rules apply. */
  readonly provider: "SunJCE" | "BC";
}

/** ML-DSA-44. */
export const ML_DSA_44: MlDsaSet = {
  name: "ML-DSA-44",
  oid: "2.16.840.1.101.3.4.3.17",
  spec: MLDSAParameterSpec.ml_dsa_44,
  get library() {
    return ml_dsa44;
  },
};

/** ML-DSA-65. */
export const ML_DSA_65: MlDsaSet = {
  name: "ML-DSA-65",
  oid: "2.16.840.1.101.3.4.3.18",
  spec: MLDSAParameterSpec.ml_dsa_65,
  get library() {
    return ml_dsa65;
  },
};

/** ML-DSA-87. */
export const ML_DSA_87: MlDsaSet = {
  name: "ML-DSA-87",
  oid: "2.16.840.1.101.3.4.3.19",
  spec: MLDSAParameterSpec.ml_dsa_87,
  get library() {
    return ml_dsa87;
  },
};

/** The `getAlgorithm` of a family's keys: BC names the parameter set. */
export function labelOf({ provider }: MlDsaFamily, set: MlDsaSet): string {
  return provider === "BC" ? set.name : "ML-DSA";
}
