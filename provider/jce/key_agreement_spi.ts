import type { Backend, Bytes, RandomSource } from "@merlon/core";
import type { Key, PublicKey, SecretKey } from "./keys.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";

/** The provider's side of `KeyAgreement`. The facade checks types, and that `engineInit` is first. */
export interface KeyAgreementSpi {
  /** Binds our private key. */
  engineInit(key: Key, parameters: AlgorithmParameterSpec | null, random: RandomSource): void;
  /** Takes another party's key. Before the last phase, it returns the key to pass on. */
  engineDoPhase(key: Key, lastPhase: boolean): PublicKey | null;
  /** The length of the secret in bytes. */
  engineGetSecretSize(): number;
  /** The secret. */
  engineGenerateSecret(): Bytes;
  /** The secret as a key for `algorithm`. */
  engineGenerateSecretKey(algorithm: string): SecretKey;
  /** The back end in use. */
  engineGetBackend?(): Backend;
  /** Lets go of the key, and wipes the secret. */
  engineDestroy?(): void;
}
