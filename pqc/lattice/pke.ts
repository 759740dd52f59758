import type { Backend } from "@merlon/core";

/** The size in bytes of a seed, a message, a hash and a shared secret. */
export const SEED_SIZE = 32;
/** The size in bytes of the seed d ‖ z of a key pair. */
export const KEY_SEED_SIZE = 64;
/** The size in bytes of an encoded polynomial. */
export const POLY_SIZE = 384;

/** A row of FIPS 203's table 2. η₂ is always 2. */
export interface ParameterSet {
  /** How many polynomials make a vector. */
  readonly k: number;
  /** The width of the noise in a key, and in the vector y of an encryption. */
  readonly eta1: number;
  /** The bits that a ciphertext keeps of each coefficient of u. */
  readonly du: number;
  /** The bits that a ciphertext keeps of each coefficient of v. */
  readonly dv: number;
}

/** The parameter sets, by the number in their name. */
export const PARAMETER_SETS: Readonly<Record<512 | 768 | 1024, ParameterSet>> = {
  512: { k: 2, eta1: 3, du: 10, dv: 4 },
  768: { k: 3, eta1: 2, du: 10, dv: 4 },
  1024: { k: 4, eta1: 2, du: 11, dv: 5 },
};

/**
 * K-PKE (FIPS 203, 5) on one back end. It is not safe against chosen ciphertexts, and it trusts
 * that every array has the right size. The last arguments receive the results.
 */
export interface Pke {
  /** Where it runs. */
  readonly backend: Backend;
  /** Makes the encoded vectors t and s from the 64 bytes ρ ‖ σ. */
  generate(set: ParameterSet, seeds: Uint8Array, t: Uint8Array, s: Uint8Array): void;
  /** Encrypts a message to the public key t ‖ ρ, with the randomness `coins`. */
  encrypt(
    set: ParameterSet,
    publicKey: Uint8Array,
    message: Uint8Array,
    coins: Uint8Array,
    ciphertext: Uint8Array,
  ): void;
  /** Decrypts with the encoded vector s. */
  decrypt(set: ParameterSet, s: Uint8Array, ciphertext: Uint8Array, message: Uint8Array): void;
}
