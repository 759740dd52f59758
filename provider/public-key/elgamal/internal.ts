/**
 * The services behind the names "ElGamal" and "DH". They may change in any release.
 *
 * @module
 */

export { ELGAMAL_KEYS } from "./codec.ts";
export { bindDh } from "./dh/agreement.ts";
export { DH_KEYS } from "./dh/codec.ts";
export { DhKeyPairGenerator } from "./dh/generator.ts";
export { dhParameters } from "./dh/group.ts";
export { ElGamalKeyPairGenerator } from "./generator.ts";
export { ELGAMAL_OID, elGamalParameters } from "./group.ts";
export { openElGamal } from "./trapdoor.ts";
