// What the two signature schemes of RSA share.

import { privateKeyFor, publicKeyFor } from "@merlon/asymmetric";
import { type Bytes, SignatureException } from "@merlon/core";
import type { Key } from "@merlon/jce";
import type { RSAPrivateKey, RSAPublicKey } from "./keys.ts";
import { ANY_RSA_KEYS } from "./pss_keys.ts";
import type { RawRsa } from "./trapdoor.ts";

/** `key` as a private key of RSA or RSASSA-PSS. */
export function signerKey(key: Key): RSAPrivateKey {
  return privateKeyFor(ANY_RSA_KEYS, key, "to sign with RSA");
}

/** `key` as a public key of RSA or RSASSA-PSS. */
export function verifierKey(key: Key): RSAPublicKey {
  return publicKeyFor(ANY_RSA_KEYS, key, "to verify with RSA");
}

/** Applies the private key to an encoded block. */
export function signBlock(rsa: RawRsa, block: Uint8Array): Bytes {
  const signature = rsa.apply(block);
  if (signature) return signature;
  throw new SignatureException("Cannot sign: the result failed its check, so the key is damaged");
}
