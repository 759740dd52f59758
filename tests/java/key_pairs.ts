// Key pairs of random sizes, made by either side and read by the other.

import * as merlon from "../../mod.ts";
import type { Dice } from "../support/dice.ts";
import { type Api, type EncodedPair, generatePair, type Recipe } from "../support/setups.ts";
import { sha1Prng } from "./support.ts";

const CURVES = ["secp256r1", "secp384r1", "secp521r1", "secp256k1", "secp224r1", "brainpoolP256r1"];

/** What to ask each generator for. The sizes are small, to be quick. */
const REQUESTS: Record<string, (dice: Dice, api: Api) => number | Recipe> = {
  // At some sizes that are not whole bytes, the search of Bouncy Castle 1.72 does not end.
  RSA: (dice, api) => api === merlon ? dice.int(1100, 1600) : 64 * dice.int(18, 25),
  EC: (dice) => ["ECGenParameterSpec", dice.pick(CURVES)],
  SM2: () => ["ECGenParameterSpec", "sm2p256v1"],
  ElGamal: (dice) => ["ElGamalParameterSpec", 2n ** 1279n - 1n, BigInt(dice.int(3, 99))],
  McEliece: (dice) => ["McElieceKeyGenParameterSpec", dice.int(8, 9), dice.int(4, 12)],
  "McEliece-CCA2": (dice) => [
    "McElieceCCA2KeyGenParameterSpec",
    10,
    // With fewer errors, Java's Fujisaki cipher cannot encode a digest as an error vector.
    dice.int(45, 50),
    dice.pick(["SHA-1", "SHA-224", "SHA-256"]),
  ],
  "RSASSA-PSS": () => 1024,
  DSA: () => 1024,
  // Java's BC would search for a new prime.
  DH: (dice) => ["DHParameterSpec", 2n ** 1279n - 1n, BigInt(2 * dice.int(1, 40) + 1)],
  ...Object.fromEntries(
    ["Ed25519", "Ed448", "X25519", "X448", "ML-DSA-44", "ML-DSA-65", "ML-DSA-87"].map((
      name,
    ) => [name, () => ["NamedParameterSpec", name]]),
  ),
  "ML-DSA": () => ["NamedParameterSpec", "ML-DSA-44"],
  "ML-KEM": (dice) => ["NamedParameterSpec", dice.pick(["ML-KEM-512", "ML-KEM-768"])],
  Kyber: (dice) => ["NamedParameterSpec", dice.pick(["Kyber512", "Kyber768", "Kyber1024"])],
};

function drawPair(api: Api, algorithm: string, dice: Dice): EncodedPair {
  return generatePair(
    api,
    algorithm === "SM2" ? "EC" : algorithm,
    REQUESTS[algorithm](dice, api),
    sha1Prng(api, dice.bytes(20)),
  );
}

const made = new Map<string, EncodedPair[]>();

/** A pair from each side, kept for all of an algorithm's names. `dice` serves the first call. */
export function pairsOf(java: Api, algorithm: string, dice: Dice): EncodedPair[] {
  if (!made.has(algorithm)) {
    made.set(algorithm, [merlon, java].map((api) => drawPair(api, algorithm, dice)));
  }
  return made.get(algorithm)!;
}
