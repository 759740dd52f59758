/**
 * The core of ML-KEM and Kyber, for Merlon's own packages. It may change in any release.
 *
 * @module
 */

export { G, H, type Hash, J } from "./hashes.ts";
export { type KemVariant, latticeKem } from "./kem.ts";
export { checkPublicKey, type PrivateParts, privateParts } from "./keys.ts";
export { KEY_SEED_SIZE, SEED_SIZE } from "./pke.ts";
export type * from "./raw_kem.ts";
