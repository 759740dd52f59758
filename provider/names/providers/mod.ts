/**
 * The JCE's services, with the providers SunJCE and BC registered.
 *
 * @module
 */

import * as jce from "@merlon/jce";
import { BouncyCastleProvider, SunJCE } from "./providers.ts";

export * from "@merlon/jce";
export { BouncyCastleProvider, SunJCE };

for (const provider of [new SunJCE(), new BouncyCastleProvider()]) {
  jce.Security.removeProvider(provider.getName()); // A slim one gives way to the whole.
  jce.Security.addProvider(provider);
}

// The services are declared again, not just re-exported, so that a bundler keeps the registration
// above whenever a program uses one of them, and drops every table when it uses none.

/** A cipher's parameters, as a specification or as DER. */
export const AlgorithmParameters: typeof jce.AlgorithmParameters = jce.AlgorithmParameters;
/** A cipher's parameters, as a specification or as DER. */
export type AlgorithmParameters = jce.AlgorithmParameters;

/** Encrypts, decrypts, wraps and unwraps by JCE name. */
export const Cipher: typeof jce.Cipher = jce.Cipher;
/** Encrypts, decrypts, wraps and unwraps by JCE name. */
export type Cipher = jce.Cipher;

/** Agrees on a secret with the owner of a private key. */
export const KEM: typeof jce.KEM = jce.KEM;
/** Agrees on a secret with the owner of a private key. */
export type KEM = jce.KEM;

/** Makes public and private keys from their encodings or numbers. */
export const KeyFactory: typeof jce.KeyFactory = jce.KeyFactory;
/** Makes public and private keys from their encodings or numbers. */
export type KeyFactory = jce.KeyFactory;

/** Makes random symmetric keys. */
export const KeyGenerator: typeof jce.KeyGenerator = jce.KeyGenerator;
/** Makes random symmetric keys. */
export type KeyGenerator = jce.KeyGenerator;

/** Makes random key pairs. */
export const KeyPairGenerator: typeof jce.KeyPairGenerator = jce.KeyPairGenerator;
/** Makes random key pairs. */
export type KeyPairGenerator = jce.KeyPairGenerator;

/** Authenticates messages. */
export const Mac: typeof jce.Mac = jce.Mac;
/** Authenticates messages. */
export type Mac = jce.Mac;

/** Hashes messages. */
export const MessageDigest: typeof jce.MessageDigest = jce.MessageDigest;
/** Hashes messages. */
export type MessageDigest = jce.MessageDigest;

/** Makes symmetric keys from specifications and passwords. */
export const SecretKeyFactory: typeof jce.SecretKeyFactory = jce.SecretKeyFactory;
/** Makes symmetric keys from specifications and passwords. */
export type SecretKeyFactory = jce.SecretKeyFactory;

/** Random bytes and numbers. */
export const SecureRandom: typeof jce.SecureRandom = jce.SecureRandom;
/** Random bytes and numbers. */
export type SecureRandom = jce.SecureRandom;

/** The registered providers, and the policy on what they hand out. */
export const Security: typeof jce.Security = jce.Security;
/** The registered providers, and the policy on what they hand out. */
export type Security = jce.Security;
