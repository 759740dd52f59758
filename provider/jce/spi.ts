// What a provider implements for each service but `Cipher`. The facades check types and call order.

import type { Backend, Bytes, Digest, RandomSource } from "@merlon/core";
import type { KeySpec, SpecClass } from "./key_specs.ts";
import type { Key, KeyPair, PrivateKey, PublicKey, SecretKey } from "./keys.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";

/** The provider's side of `Mac`. */
export interface MacSpi {
  /** Sets the key and the parameters. */
  engineInit(key: Key, parameters: AlgorithmParameterSpec | null): void;
  /** The length of the MAC in bytes. */
  engineGetMacLength(): number;
  /** Adds bytes. */
  engineUpdate(input: Uint8Array): void;
  /** Returns the MAC and resets. */
  engineDoFinal(): Bytes;
  /** `engineUpdate` and `engineDoFinal` in one step, where that is quicker. */
  engineDoFinalWith?(input: Uint8Array): Bytes;
  /** Forgets the message so far. */
  engineReset(): void;
  /** The back end in use. */
  engineGetBackend?(): Backend;
  /** Wipes the key. */
  engineDestroy?(): void;
}

/** The provider's side of `MessageDigest`: a lightweight digest. */
export interface MessageDigestSpi extends Digest {
  /** An independent digest in the same state. */
  clone?(): MessageDigestSpi;
}

/** The provider's side of `KeyGenerator`. */
export interface KeyGeneratorSpi {
  /** Takes a key size in bits, other parameters, or null for the default. */
  engineInit(request: number | AlgorithmParameterSpec | null, random: RandomSource): void;
  /** Makes a key. */
  engineGenerateKey(): SecretKey;
}

/** The provider's side of `KeyPairGenerator`. */
export interface KeyPairGeneratorSpi {
  /** Takes a key size in bits, other parameters, or null for the default. */
  initialize(request: number | AlgorithmParameterSpec | null, random: RandomSource): void;
  /** Makes a key pair. */
  generateKeyPair(): KeyPair;
}

/** The provider's side of `SecretKeyFactory`. */
export interface SecretKeyFactorySpi {
  /** Makes a key from its specification. */
  engineGenerateSecret(spec: KeySpec): SecretKey;
  /** Gives the specification of a key, as an instance of `type`. */
  engineGetKeySpec(key: Key, type: SpecClass<KeySpec>): KeySpec;
  /** Turns another provider's key into one of this provider's. */
  engineTranslateKey(key: Key): SecretKey;
}

/** The provider's side of `KeyFactory`. */
export interface KeyFactorySpi {
  /** Makes a public key from its specification. */
  engineGeneratePublic(spec: KeySpec): PublicKey;
  /** Makes a private key from its specification. */
  engineGeneratePrivate(spec: KeySpec): PrivateKey;
  /** Gives the specification of a key, as an instance of `type`. */
  engineGetKeySpec(key: Key, type: SpecClass<KeySpec>): KeySpec;
  /** Turns another provider's key into one of this provider's. */
  engineTranslateKey(key: Key): Key;
}

/** The sizes of a key encapsulation mechanism under one key. */
export interface KEMSizes {
  /** The length of the shared secret in bytes. */
  readonly secretSize: number;
  /** The length of an encapsulation in bytes. */
  readonly encapsulationSize: number;
  /** The algorithm of the keys, if the parameters state one. */
  readonly keyAlgorithm?: string;
}

/** The provider's side of `KEM`. */
export interface KEMSpi {
  /** Checks a public key and binds it. */
  engineNewEncapsulator(
    key: Key,
    parameters: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): KEMSizes & { encapsulate(): { encapsulation: Bytes; secret: Bytes } };
  /** Checks a private key and binds it. The facade checks the length of each encapsulation. */
  engineNewDecapsulator(
    key: Key,
    parameters: AlgorithmParameterSpec | null,
  ): KEMSizes & { decapsulate(encapsulation: Uint8Array): Bytes };
}

/** The provider's side of `AlgorithmParameters`: conversions of one kind of specification. */
export interface AlgorithmParametersSpi {
  /** Checks a specification and returns the form to keep. Throws `InvalidParameterSpecException`. */
  engineAccept(spec: AlgorithmParameterSpec): AlgorithmParameterSpec;
  /** Reads DER, or "RAW" if it has {@linkcode engineEncodeRaw}. Throws `IOException`. */
  engineDecode(encoded: Uint8Array, format?: "ASN.1" | "RAW"): AlgorithmParameterSpec;
  /** Writes DER. */
  engineEncode(spec: AlgorithmParameterSpec): Bytes;
  /** Writes the form for a caller who names no format, where that is not DER. */
  engineEncodeDefault?(spec: AlgorithmParameterSpec): Bytes;
  /** Writes the format "RAW", if there is one. */
  engineEncodeRaw?(spec: AlgorithmParameterSpec): Bytes;
  /** Gives a kept specification as another class, or undefined if it cannot. */
  engineConvert?(
    spec: AlgorithmParameterSpec,
    type: SpecClass<AlgorithmParameterSpec>,
  ): AlgorithmParameterSpec | undefined;
  /** Describes a specification. */
  engineToString?(spec: AlgorithmParameterSpec): string;
}

/** The provider's side of `SecureRandom`. */
export interface SecureRandomSpi {
  /** Mixes in a seed. */
  engineSetSeed(seed: Uint8Array): void;
  /** Fills `bytes`. */
  engineNextBytes(bytes: Uint8Array): void;
}
