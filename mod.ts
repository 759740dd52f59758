/**
 * Merlon: Java's cryptography for TypeScript. This module exports the whole public API.
 *
 * @module
 */

export * from "@merlon/core";
export * from "@merlon/core/openssl";

export * from "@merlon/aes";
export * from "@merlon/aria";
export * from "@merlon/blowfish";
export * from "@merlon/camellia";
export * from "@merlon/cast5";
export * from "@merlon/cast6";
export * from "@merlon/chacha20";
export * from "@merlon/des";
export * from "@merlon/desede";
export * from "@merlon/digests";
export * from "@merlon/idea";
export * from "@merlon/kalyna";
export * from "@merlon/kdf";
export * from "@merlon/keccak";
export * from "@merlon/kupyna";
export * from "@merlon/md2";
export * from "@merlon/rc2";
export * from "@merlon/rc4";
export * from "@merlon/rc5";
export * from "@merlon/rc6";
export * from "@merlon/rijndael";
export * from "@merlon/seed";
export * from "@merlon/serpent";
export * from "@merlon/skipjack";
export * from "@merlon/sm4";
export * from "@merlon/tea";
export * from "@merlon/tiger";
export * from "@merlon/twofish";

export * from "@merlon/buffered";
export * from "@merlon/cbc";
export * from "@merlon/ccm";
export * from "@merlon/cfb";
export * from "@merlon/ctr";
export * from "@merlon/cts";
export * from "@merlon/eax";
export * from "@merlon/gcm";
export * from "@merlon/gcm-siv";
export * from "@merlon/kccm";
export * from "@merlon/kctr";
export * from "@merlon/key-wrap";
export * from "@merlon/kgcm";
export * from "@merlon/kxts";
export * from "@merlon/ocb";
export * from "@merlon/ofb";
export * from "@merlon/paddings";
export * from "@merlon/pcbc";

export * from "@merlon/cbc-mac";
export * from "@merlon/cfb-mac";
export * from "@merlon/chacha20-poly1305";
export * from "@merlon/cmac";
export * from "@merlon/gmac";
export * from "@merlon/hmac";
export * from "@merlon/iso9797";
export * from "@merlon/kalyna-mac";
export * from "@merlon/kgmac";
export * from "@merlon/kmac";
export * from "@merlon/poly1305";

export * from "@merlon/kyber";
export * from "@merlon/ml-kem";

export {
  AsymmetricCipherKeyPair,
  AsymmetricKeyParameter,
  DSAEncoding,
  KeyGenerationParameters,
  PlainDSAEncoding,
  Signer,
  StandardDSAEncoding,
} from "@merlon/asymmetric";
export * from "@merlon/asymmetric-spi";
export * from "@merlon/des-keys";
export * from "@merlon/device";
export * from "@merlon/dsa";
export * from "@merlon/ec";
export * from "@merlon/edwards";
export * from "@merlon/elgamal";
export * from "@merlon/encodings";
export * from "@merlon/hardware";
export * from "@merlon/hybrid";
export * from "@merlon/jasypt";
export * from "@merlon/key-files";
export * from "@merlon/key-files/lightweight";
export * from "@merlon/lattice-kem";
export * from "@merlon/mceliece-jce";
export * from "@merlon/ml-dsa";
export * from "@merlon/parameters";
export * from "@merlon/pbe";
export * from "@merlon/pbkdf";
export * from "@merlon/pki";
export * from "@merlon/providers";
export * from "@merlon/providers/spi";
export { BlockCipher } from "@merlon/providers/spi";
export * from "@merlon/proxy-restriction";
export * from "@merlon/rsa";
export * from "@merlon/seal";
export * from "@merlon/sm2";
export * from "@merlon/spring";
export * from "@merlon/streaming-aead";
export * from "@merlon/streams";
export * from "@merlon/wrappers";

export * from "@merlon/workers";
