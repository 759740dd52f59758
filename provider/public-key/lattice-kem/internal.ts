/**
 * The services of ML-KEM and Kyber, for Merlon's own packages.
 * They may change in any release.
 *
 * @module
 */

export { codecOf } from "./codec.ts";
export { withKtsParameters } from "./derived_keys.ts";
export { generatorSpi } from "./generator_spi.ts";
export { kemSpi } from "./kem_spi.ts";
export { kemKeyGenerator } from "./key_generator.ts";
export { KyberCipher } from "./kyber_cipher.ts";
export { type KeyFamily, KYBER, ML_KEM, type Variant } from "./variants.ts";
export { KemWrapCipher } from "./wrap_cipher.ts";
