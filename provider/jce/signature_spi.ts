import type { Backend, Bytes, RandomSource } from "@merlon/core";
import type { Key } from "./keys.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";

/** The provider's side of `Signature`. The facade checks types and call order. */
export interface SignatureSpi {
  /** Binds a private key. `random` is null if the caller gave none. */
  engineInitSign(key: Key, random: RandomSource | null): void;
  /** Binds a public key. */
  engineInitVerify(key: Key): void;
  /** Adds bytes. */
  engineUpdate(input: Uint8Array): void;
  /** Signs the message, and resets even if it fails. */
  engineSign(): Bytes;
  /** Checks a signature of the message, and resets even if it fails. */
  engineVerify(signature: Uint8Array): boolean;
  /** Sets the parameters, before or after a key. Without it, the algorithm takes none. */
  engineSetParameter?(parameters: AlgorithmParameterSpec): void;
  /** The parameters in use, with their name in `AlgorithmParameters`; null if there are none. */
  engineGetParameters?(): { algorithm: string; spec: AlgorithmParameterSpec } | null;
  /** The back end in use. */
  engineGetBackend?(): Backend;
  /** Lets go of the key and the message. */
  engineDestroy?(): void;
}
