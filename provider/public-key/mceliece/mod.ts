/**
 * The specifications and key types of Bouncy Castle's McEliece ciphers in the JCE.
 *
 * @module
 */

export type { McEliecePrivateKey, McEliecePublicKey } from "./keys.ts";
export { McElieceCCA2KeyGenParameterSpec, McElieceKeyGenParameterSpec } from "./specs.ts";
