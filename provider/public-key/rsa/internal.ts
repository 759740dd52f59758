/**
 * The services behind the name "RSA". They may change in any release.
 *
 * @module
 */

export { RSA_KEYS } from "./codec.ts";
export { RsaKeyPairGenerator } from "./generator.ts";
export { openRsa } from "./trapdoor.ts";
