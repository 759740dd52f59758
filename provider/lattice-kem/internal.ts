/**
 * The services of ML-KEM and Kyber, and the plain bytes of their keys, for Merlon's own packages.
 * They may change in any release.
 *
 * @module
 */

export { codecOf } from "./codec.ts";
export { generatorSpi } from "./generator_spi.ts";
export { kemSpi } from "./kem_spi.ts";
export { KyberCipher } from "./kyber_cipher.ts";
export { type RawKey, rawPrivateKey, rawPublicKey } from "./raw_keys.ts";
export { type KeyFamily, KYBER, ML_KEM, type Variant } from "./variants.ts";
