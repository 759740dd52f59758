import { Kyber1024, Kyber512, Kyber768 } from "@merlon/kyber";
import { MlKem1024, MlKem512, MlKem768, type RawKem } from "@merlon/ml-kem";
import type { KeyEncoding } from "./key_material.ts";
import { KYBER_ENCODING } from "./kyber_encoding.ts";
import { ML_KEM_ENCODING } from "./ml_kem_encoding.ts";
import {
  KyberParameterSpec,
  MLKEMParameterSpec,
  type NamedParameterSpec,
} from "./parameter_specs.ts";

/** One parameter set of one scheme, with all that identifies it. */
export interface Variant {
  /** The standard name. */
  readonly name: string;
  /** The raw API, which also has the sizes. */
  readonly kem: RawKem;
  /** The object identifier of its keys. */
  readonly oid: string;
  /** Its KEM identifier in HPKE. Those of Kyber are Merlon's own. */
  readonly hpkeId: number;
  /** Bouncy Castle's constant for it. */
  readonly spec: NamedParameterSpec;
  /** The layout of its keys. */
  readonly encoding: KeyEncoding;
}

/** The keys that one service takes. */
export interface KeyFamily {
  /** The service's name. */
  readonly name: string;
  /** The parameter sets. A generator's default is the first. */
  readonly variants: readonly Variant[];
  /** The `getAlgorithm` of the keys that it makes; by default the name of their parameter set. */
  readonly label?: string;
}

function mlKem(kem: RawKem, index: number): Variant {
  return {
    name: kem.name,
    kem,
    oid: `2.16.840.1.101.3.4.4.${index + 1}`,
    hpkeId: 0x0040 + index,
    spec: MLKEMParameterSpec.fromName(kem.name),
    encoding: ML_KEM_ENCODING,
  };
}

function kyber(kem: RawKem, index: number): Variant {
  return {
    name: kem.name,
    kem,
    oid: `1.3.6.1.4.1.22554.5.6.${index + 1}`,
    hpkeId: 0xff40 + index,
    spec: KyberParameterSpec.fromName(kem.name),
    encoding: KYBER_ENCODING,
  };
}

/** The keys of ML-KEM. */
export const ML_KEM: KeyFamily = {
  name: "ML-KEM",
  variants: [mlKem(MlKem768, 1), mlKem(MlKem512, 0), mlKem(MlKem1024, 2)],
};

/** The keys of round-3 Kyber. */
export const KYBER: KeyFamily = {
  name: "Kyber",
  variants: [kyber(Kyber1024, 2), kyber(Kyber512, 0), kyber(Kyber768, 1)],
  label: "Kyber",
};
