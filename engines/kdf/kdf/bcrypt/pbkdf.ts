// OpenSSH's bcrypt_pbkdf: PBKDF2 over a variant of bcrypt, with the blocks interleaved.

import type { Bytes } from "@merlon/core";
import { xor } from "@merlon/core/internal";
import { SHA512Digest } from "@merlon/digests";
import { hashParts } from "@merlon/pbkdf/internal";
import { checkLimit } from "../arguments.ts";
import { eksHash, type Variant } from "./eks_blowfish.ts";

const VARIANT: Variant = { text: "OxychromaticBlowfishSwatDynamite", saltFirst: true };
const BLOCK_SIZE = 32;
const EKS_ROUNDS = 64;

/** One block of output, in little-endian words. */
function deriveBlock(key: Uint8Array, salt: Uint8Array, number: number, rounds: number): Bytes {
  const digest = new SHA512Digest();
  const sum = new Uint8Array(BLOCK_SIZE);
  let nextSalt = hashParts(digest, salt, Uint8Array.of(0, 0, 0, number));
  for (let round = 0; round < rounds; round++) {
    const hash = eksHash(VARIANT, key, nextSalt, EKS_ROUNDS);
    for (let at = 0; at < BLOCK_SIZE; at += 4) hash.subarray(at, at + 4).reverse();
    xor(sum, hash, sum);
    nextSalt.fill(0);
    nextSalt = hashParts(digest, hash);
    hash.fill(0);
  }
  nextSalt.fill(0);
  return sum;
}

/** Derives `length` bytes, or refuses more work than the highest cost of bcrypt allows. */
export function bcryptPbkdf(
  password: Uint8Array,
  salt: Uint8Array,
  rounds: number,
  length: number,
): Bytes {
  const blocks = Math.ceil(length / BLOCK_SIZE);
  const cost = Math.ceil(Math.log2(EKS_ROUNDS * rounds * blocks));
  checkLimit("bcryptCost", cost, `run bcrypt_pbkdf with ${rounds} rounds, a cost of ${cost}`);
  const key = hashParts(new SHA512Digest(), password);
  const output = new Uint8Array(length);
  for (let index = 0; index < blocks; index++) {
    const block = deriveBlock(key, salt, index + 1, rounds);
    for (let i = 0, at = index; at < length; i++, at += blocks) output[at] = block[i];
    block.fill(0);
  }
  key.fill(0);
  return output;
}
