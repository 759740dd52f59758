// A ciphertext is g^k followed by m·y^k, each as long as the prime.

import {
  modPow,
  privateKeyFor,
  publicKeyFor,
  randomBits,
  randomInRange,
  type Trapdoor,
} from "@merlon/asymmetric";
import { bitLength, byteLength, toBigInt, toBytes } from "@merlon/encodings/der";
import { concat } from "@merlon/core/internal";
import type { Key } from "@merlon/jce";
import { ELGAMAL_KEYS } from "./codec.ts";
import { isElement } from "./group.ts";
import type { ElGamalPrivateKey, ElGamalPublicKey } from "./keys.ts";

function encryption(key: ElGamalPublicKey): Trapdoor["apply"] {
  const p = key.getParams().getP();
  const g = key.getParams().getG();
  const y = key.getY();
  return (block, random) => {
    const message = toBigInt(block);
    if (message >= p) return undefined;
    const k = randomInRange(1n, p - 2n, random);
    const halves = [modPow(g, k, p), modPow(y, k, p) * message % p];
    return concat(halves.map((half) => toBytes(half, block.length)));
  };
}

function decryption(key: ElGamalPrivateKey): Trapdoor["apply"] {
  const p = key.getParams().getP();
  const x = key.getX();
  return (ciphertext) => {
    const size = ciphertext.length / 2;
    const shared = toBigInt(ciphertext.subarray(0, size));
    const masked = toBigInt(ciphertext.subarray(size));
    if (!isElement(shared, p) || masked >= p) return undefined;
    // By Fermat, any multiple of p − 1 less x inverts the mask. A random one hides x's bits.
    const exponent = (randomBits(64) + 1n) * (p - 1n) - x;
    return toBytes(modPow(shared, exponent, p) * masked % p, size);
  };
}

/** Raw ElGamal: encryption under a public key, or decryption under a private one. */
export function openElGamal(key: Key, forEncryption: boolean): Trapdoor {
  const own = forEncryption
    ? publicKeyFor(ELGAMAL_KEYS, key, "to encrypt with ElGamal")
    : privateKeyFor(ELGAMAL_KEYS, key, "to decrypt with ElGamal");
  const blockSize = byteLength(own.getParams().getP());
  return {
    bits: bitLength(own.getParams().getP()),
    needsWholeCiphertext: true,
    blockSize,
    ciphertextSize: 2 * blockSize,
    isPrivate: !forEncryption,
    apply: "getY" in own ? encryption(own) : decryption(own),
    backend: () => "js",
  };
}
