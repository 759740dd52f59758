// The layout of the keys, and the input checks of FIPS 203, 7.2 and 7.3.

import { type ByteArray, IllegalArgumentException } from "@merlon/core";
import { checkBytes, checkSize, constantTimeEqual, unshared } from "@merlon/core/internal";
import { isReduced } from "./coding.ts";
import { H } from "./hashes.ts";
import { SEED_SIZE } from "./pke.ts";
import type { RawKem } from "./raw_kem.ts";

/** Views of the parts of a private key, in their order. */
export interface PrivateParts {
  /** The encoded secret vector. */
  readonly s: Uint8Array;
  /** The public key t ‖ ρ. */
  readonly publicKey: Uint8Array;
  /** H of the public key. */
  readonly hash: Uint8Array;
  /** The seed of the secrets that stand in for a rejection. */
  readonly z: Uint8Array;
}

/** Cuts a private key of the right length into its parts. */
export function privateParts({ publicKeySize }: RawKem, privateKey: Uint8Array): PrivateParts {
  const start = publicKeySize - SEED_SIZE;
  const end = start + publicKeySize;
  return {
    s: privateKey.subarray(0, start),
    publicKey: privateKey.subarray(start, end),
    hash: privateKey.subarray(end, end + SEED_SIZE),
    z: privateKey.subarray(end + SEED_SIZE),
  };
}

/** Returns `value`, safe from other threads, if it is `size` bytes. `what` names it in the error: "seed". */
export function checkLength(kem: RawKem, value: unknown, what: string, size: number): Uint8Array {
  const bytes = unshared(checkBytes(value, `the ${what}`));
  checkSize(bytes.length, [size], what, kem.name);
  return bytes;
}

/** Returns a public key, unless its length is wrong or a coefficient is not reduced. */
export function checkPublicKey(kem: RawKem, given: ByteArray): Uint8Array {
  const publicKey = checkLength(kem, given, "public key", kem.publicKeySize);
  if (isReduced(publicKey.subarray(0, -SEED_SIZE))) return publicKey;
  throw new IllegalArgumentException(
    `Cannot use a public key with a coefficient above 3328 with ${kem.name}: pass an undamaged key`,
  );
}

/** Refuses a private key of the wrong length or with a wrong hash, and cuts up a good one. */
export function checkPrivateKey(kem: RawKem, privateKey: ByteArray): PrivateParts {
  const parts = privateParts(kem, checkLength(kem, privateKey, "private key", kem.privateKeySize));
  if (constantTimeEqual(H(parts.publicKey), parts.hash)) return parts;
  throw new IllegalArgumentException(
    `Cannot use a private key whose hash of its public key is wrong with ${kem.name}: pass an undamaged key`,
  );
}
