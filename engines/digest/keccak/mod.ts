/**
 * The hash functions on the Keccak permutation: SHA-3, SHAKE, cSHAKE and the original Keccak.
 *
 * @module
 */

export { KeccakDigest, SHA3Digest } from "./sha3.ts";
export { CSHAKEDigest, SHAKEDigest } from "./shake.ts";
export type { Xof } from "./sponge_digest.ts";
