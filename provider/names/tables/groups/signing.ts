/**
 * Signatures, key agreements, and the keys that only they use.
 *
 * @module
 */

export { dhTable } from "../dh.ts";
export { dsaTable } from "../dsa.ts";
export { ecdsaTable } from "../ecdsa.ts";
export { edwardsTable } from "../edwards.ts";
export { mlDsaTable } from "../ml_dsa.ts";
export { rsaSignaturesTable } from "../rsa_signatures.ts";
export { sm2SignaturesTable } from "../sm2_signatures.ts";
