/**
 * The services behind the name "ElGamal". They may change in any release.
 *
 * @module
 */

export { ELGAMAL_KEYS } from "./codec.ts";
export { ElGamalKeyPairGenerator } from "./generator.ts";
export { ELGAMAL_OID, elGamalParameters } from "./group.ts";
export { openElGamal } from "./trapdoor.ts";
