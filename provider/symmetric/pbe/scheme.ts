import type { Grade, RandomSource } from "@merlon/core";
import type { AlgorithmParameterSpec, Key, PBEParameterSpec } from "@merlon/jce";
import type { Derived } from "./derivation.ts";
import type { PbeEngine } from "./engines.ts";
import type { PBEKey } from "./key.ts";
import type { PBEKeySpec } from "./key_spec.ts";

/** The row of a password-based `SecretKeyFactory`. */
export interface KeyFactoryRow {
  /** The standard name, then the aliases. */
  readonly names: readonly string[];
  /** How far the algorithm can be trusted. */
  readonly grade: Grade;
  /** Makes a key. */
  makeKey(spec: PBEKeySpec): PBEKey;
}

/** A password-based cipher as one provider has it. Its key factory has the same names. */
export interface PbeScheme extends KeyFactoryRow {
  /** The cipher under it. */
  readonly engine: PbeEngine;
  /** The size of the derived key in bytes. */
  readonly keySize: number;
  /** The name of its `AlgorithmParameters`. */
  readonly parameters: string;
  /** Whether naming the mode CBC chains the blocks a second time, as it does in BC. */
  readonly chainsTwice?: boolean;
  /** Whether an IV beside the salt is ignored unless the mode is named, as in BC's OpenSSL schemes. */
  readonly ignoresIv?: boolean;
  /** Fills in what encryption can choose for itself, starting from `spec` or from nothing. */
  complete(spec: AlgorithmParameterSpec | null, random: RandomSource): AlgorithmParameterSpec;
  /** Checks a key and its parameters, and derives. `spec` in the result is what was used. */
  start(key: Key, spec: AlgorithmParameterSpec | null): Derived & { spec: PBEParameterSpec };
}
