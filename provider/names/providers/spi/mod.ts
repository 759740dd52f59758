/**
 * Providers' own classes from Bouncy Castle 1.11, from ABA's JCE and from IBM's, for code that
 * constructs or extends them. Other code should use `getInstance`.
 *
 * @module
 */

export { ABABlockCipher, BlockCipher } from "./aba_block_cipher.ts";
export { PBE } from "./aba_pbe.ts";
export { RC4 } from "./aba_rc4.ts";
export { ECParameters } from "./ec_parameters.ts";
export { JCEBlockCipher, type JCEBlockCipherClass } from "./jce_block_cipher.ts";
export { WrapCipherSpi } from "./wrap_cipher_spi.ts";
