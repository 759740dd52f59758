// The keys that the three CCA2 conversions share, and the shape of a conversion.

import type { Bytes, Digest, RandomSource } from "@merlon/core";
import { type BitMatrix, type Field, generateCode, type GoppaCode } from "./goppa/mod.ts";
import { type CodeSize, codeSize } from "./parameters.ts";

/** The hash function that a key names. */
export interface KeyHash {
  /** The length of a digest in bytes. */
  readonly size: number;
  /** Starts a message. */
  create(): Digest;
}

/** The digest of `parts`, joined. */
export function digestOf(hash: KeyHash, ...parts: Uint8Array[]): Bytes {
  const digest = hash.create();
  for (const part of parts) digest.update(part);
  return digest.doFinal();
}

/** What both halves of a CCA2 key pair state. */
export interface Cca2Parameters<Hash extends KeyHash = KeyHash> extends CodeSize {
  /** The hash function of the conversions. */
  readonly hash: Hash;
}

/** A public key of the CCA2 ciphers. */
export interface Cca2PublicKey<Hash extends KeyHash = KeyHash> extends Cca2Parameters<Hash> {
  /** The R of the generator (R | I), of k × (n − k) bits. */
  readonly matrix: BitMatrix;
}

/** A private key of the CCA2 ciphers. */
export interface Cca2PrivateKey<Hash extends KeyHash = KeyHash> extends Cca2Parameters<Hash> {
  /** The code that (R | I) generates. */
  readonly code: GoppaCode;
}

/** A way to encrypt messages of any length so that a changed ciphertext is refused. */
export interface Conversion {
  /** The name of its cipher. */
  readonly name: string;
  /** The length of the ciphertext of a message. */
  ciphertextSize(key: Cca2Parameters, messageLength: number): number;
  /** The length of the longest message in a ciphertext; negative if it is too short for any. */
  messageSize(key: Cca2Parameters, ciphertextLength: number): number;
  /** Encrypts a message. */
  encrypt(key: Cca2PublicKey, message: Uint8Array, random: RandomSource): Bytes;
  /** Decrypts a ciphertext. Undefined, whatever the cause, if it is not sound. */
  decrypt(key: Cca2PrivateKey, ciphertext: Uint8Array): Bytes | undefined;
}

/** Makes a key pair of the CCA2 ciphers. */
export function generateCca2Keys<Hash extends KeyHash>(
  field: Field,
  t: number,
  hash: Hash,
  random: RandomSource,
): { publicKey: Cca2PublicKey<Hash>; privateKey: Cca2PrivateKey<Hash> } {
  const parameters = { ...codeSize(field.m, t), hash };
  const { code, redundancy } = generateCode(field, t, random);
  return { publicKey: { ...parameters, matrix: redundancy }, privateKey: { ...parameters, code } };
}
