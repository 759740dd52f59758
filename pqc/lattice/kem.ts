// The Fujisaki–Okamoto transform (FIPS 203, 6), which makes a safe KEM of K-PKE.

import type { ByteArray, Bytes } from "@merlon/core";
import { copyInto, copyOf, randomBytes } from "@merlon/core/internal";
import { G, H } from "./hashes.ts";
import { jsPke } from "./js_pke.ts";
import { checkLength, checkPrivateKey, checkPublicKey, privateParts } from "./keys.ts";
import { KEY_SEED_SIZE, PARAMETER_SETS, type Pke, POLY_SIZE, SEED_SIZE } from "./pke.ts";
import type { RawKem } from "./raw_kem.ts";
import { wasmPke } from "./wasm_pke.ts";

/** The steps in which ML-KEM and Kyber differ (FIPS 203, appendix C). Each returns a new array. */
export interface KemVariant {
  /** The name before the number of the parameter set. */
  readonly prefix: string;
  /** The seeds ρ ‖ σ of a key, from its seed d. */
  keySeeds(d: Uint8Array, k: number): Bytes;
  /** The message to encrypt, from 32 random bytes. */
  message(randomness: Uint8Array): Bytes;
  /** The shared secret, from the key that G gave. */
  secret(key: Uint8Array, ciphertext: Uint8Array): Bytes;
  /** The secret that stands in when the ciphertext is not genuine. */
  rejection(z: Uint8Array, ciphertext: Uint8Array): Bytes;
}

function pke(): Pke {
  return wasmPke() ?? jsPke;
}

function wipe(...secrets: Uint8Array[]): void {
  for (const secret of secrets) secret.fill(0);
}

/** Overwrites `secret` with `other` if `a` and `b` differ, with no branch on whether they do. */
function replaceUnlessEqual(a: Uint8Array, b: Uint8Array, secret: Bytes, other: Bytes): void {
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  const mask = ~(difference - 1 >> 8);
  for (let i = 0; i < secret.length; i++) secret[i] ^= mask & (secret[i] ^ other[i]);
}

/** One parameter set of a variant. */
export function latticeKem(variant: KemVariant, level: keyof typeof PARAMETER_SETS): RawKem {
  const set = PARAMETER_SETS[level];
  const vectorSize = set.k * POLY_SIZE;

  /** What algorithms 17 and 18 share: the ciphertext and the secret of a message, which it wipes. */
  function encrypt(publicKey: Uint8Array, hash: Uint8Array, message: Uint8Array) {
    const derived = G(message, hash);
    const encapsulation = new Uint8Array(kem.encapsulationSize);
    const key = derived.slice(0, SEED_SIZE);
    const coins = derived.slice(SEED_SIZE);
    pke().encrypt(set, publicKey, message, coins, encapsulation);
    const secret = variant.secret(key, encapsulation);
    wipe(derived, key, coins, message);
    return { encapsulation, secret };
  }

  /** A copy of the caller's bytes, or random ones. */
  function seedFrom(given: ByteArray | undefined, what: string, size: number): Bytes {
    return given === undefined ? randomBytes(size) : copyOf(checkLength(kem, given, what, size));
  }

  const kem: RawKem = {
    name: variant.prefix + level,
    publicKeySize: vectorSize + SEED_SIZE,
    privateKeySize: 2 * vectorSize + 3 * SEED_SIZE,
    encapsulationSize: 32 * (set.du * set.k + set.dv),
    secretSize: SEED_SIZE,

    generateKeyPair(given) {
      const seed = seedFrom(given, "seed", KEY_SEED_SIZE);
      const d = seed.slice(0, SEED_SIZE);
      const seeds = variant.keySeeds(d, set.k);
      const privateKey = new Uint8Array(kem.privateKeySize);
      const { s, publicKey, hash, z } = privateParts(kem, privateKey);
      pke().generate(set, seeds, publicKey.subarray(0, vectorSize), s);
      copyInto(seeds, 0, publicKey, vectorSize, SEED_SIZE);
      hash.set(H(publicKey));
      copyInto(seed, SEED_SIZE, z, 0, SEED_SIZE);
      wipe(seed, d, seeds);
      return { publicKey: copyOf(publicKey), privateKey };
    },

    encapsulate(key, given) {
      const publicKey = checkPublicKey(kem, key);
      const randomness = seedFrom(given, "random value", SEED_SIZE);
      const message = variant.message(randomness);
      wipe(randomness);
      return encrypt(publicKey, H(publicKey), message);
    },

    decapsulate(encapsulation, privateKey) {
      const sent = checkLength(kem, encapsulation, "encapsulation", kem.encapsulationSize);
      const { s, publicKey, hash, z } = checkPrivateKey(kem, privateKey);
      const message = new Uint8Array(SEED_SIZE);
      pke().decrypt(set, s, sent, message);
      const { encapsulation: expected, secret } = encrypt(publicKey, hash, message);
      const rejection = variant.rejection(z, sent);
      replaceUnlessEqual(sent, expected, secret, rejection);
      wipe(expected, rejection);
      return secret;
    },

    getPublicKey: (privateKey) => copyOf(checkPrivateKey(kem, privateKey).publicKey),
    getBackend: () => pke().backend,
  };
  return Object.freeze(kem);
}
