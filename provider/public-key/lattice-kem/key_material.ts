// Plain key bytes, and the checks that they pass before they become a key object.

import type { PrivateForms, PrivateMaterial } from "@merlon/asymmetric";
import { malformed } from "@merlon/encodings/der";
import { IllegalArgumentException } from "@merlon/core";
import { constantTimeEqual, copyOf } from "@merlon/core/internal";
import { checkPublicKey, type RawKem, SEED_SIZE } from "@merlon/lattice";

/** How a scheme lays out its keys in X.509 and PKCS #8. A reader throws `IOException`. */
export interface KeyEncoding {
  /** The plain public key in the contents of a BIT STRING. */
  readPublic(kem: RawKem, contents: Uint8Array): Uint8Array;
  /** A `SubjectPublicKeyInfo`. `algorithm` is an `AlgorithmIdentifier`. */
  writePublic(algorithm: Uint8Array, publicKey: Uint8Array): Uint8Array;
  /** The forms in a `PrivateKeyInfo`, for the caller to wipe. `contents` is its OCTET STRING's. */
  readPrivate(kem: RawKem, contents: Uint8Array, envelope: Uint8Array): PrivateForms;
  /** A `PrivateKeyInfo` with as many of `forms` as the encoding has room for. */
  writePrivate(
    kem: RawKem,
    algorithm: Uint8Array,
    forms: PrivateForms,
    material: PrivateMaterial,
  ): Uint8Array;
}

/** Names a key for a decoder's message. */
export function keyName(kem: RawKem, half: "public" | "private"): string {
  return `the ${kem.name} ${half} key`;
}

/** Runs the raw API, and turns its refusals into those of a decoder. */
function decoding<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof IllegalArgumentException)) throw error;
    throw malformed(what, error.message.replace(/^Cannot/, "cannot"));
  }
}

/** Returns `publicKey` if it passes the checks of FIPS 203, 7.2. */
export function soundPublic(kem: RawKem, publicKey: Uint8Array): Uint8Array {
  decoding(keyName(kem, "public"), () => checkPublicKey(kem, publicKey));
  return publicKey;
}

/** The pairwise check of FIPS 203, 7.1: the hash in a key does not cover its secret vector. */
function opensOwnEncapsulation(kem: RawKem, expanded: Uint8Array): boolean {
  // Any message will do, and some hosts forbid randomness where a program reads its keys.
  const message = new Uint8Array(SEED_SIZE).fill(0xa5);
  const { encapsulation, secret } = kem.encapsulate(kem.getPublicKey(expanded), message);
  return constantTimeEqual(kem.decapsulate(encapsulation, expanded), secret);
}

/** Checks the forms of a private key, by themselves and against each other, and copies them. */
export function soundPrivate(kem: RawKem, { seed, expanded }: PrivateForms): PrivateMaterial {
  const what = keyName(kem, "private");
  if (!seed) {
    if (decoding(what, () => opensOwnEncapsulation(kem, expanded!))) {
      return { expanded: copyOf(expanded!) };
    }
    throw malformed(what, "its secret vector does not belong to its public key");
  }
  const { privateKey } = decoding(what, () => kem.generateKeyPair(seed));
  if (!expanded || constantTimeEqual(privateKey, expanded)) {
    return { seed: copyOf(seed), expanded: privateKey };
  }
  privateKey.fill(0);
  throw malformed(what, "its seed and its expanded form are different keys");
}
