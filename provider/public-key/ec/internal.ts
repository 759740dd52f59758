/**
 * The services behind the name "EC", and ECDH. They may change in any release.
 *
 * @module
 */

export { ecKeys } from "./codec.ts";
export { EcKeyPairGenerator } from "./generator.ts";
export { type Group, groupOf, type Multiplier } from "./group.ts";
export { ecParameters } from "./parameters.ts";
