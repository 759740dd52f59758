// What the fuzz targets share: outcomes, arguments of the wrong type, and key pairs.

import { lazy } from "@merlon/core/internal";
import * as merlon from "../../mod.ts";
import java from "../provider/public-key/java.json" with { type: "json" };
import { hex } from "../support/data.ts";
import type { Dice } from "../support/dice.ts";
import { type EncodedPair, generatePair, show } from "../support/setups.ts";

/** One run. It throws if it finds a fault, and tells `log` what it does, for the report. */
export type Target = (dice: Dice, log: (...step: unknown[]) => void) => void | Promise<void>;

/** Returns the result or the refusal of `action`. Any other error is a fault. */
export function attempt<T>(action: () => T): T | merlon.MerlonException {
  try {
    return action();
  } catch (error) {
    if (error instanceof merlon.MerlonException) return error;
    throw error;
  }
}

export function check(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

function summary(outcome: unknown): string {
  if (outcome instanceof Error) return outcome.name;
  return outcome instanceof Uint8Array ? outcome.toHex() : show(outcome);
}

/** Checks that two outcomes are equal values, or exceptions of one class. */
export function checkSame(actual: unknown, expected: unknown, what: string): void {
  if (summary(actual) === summary(expected)) return;
  const [got, wanted] = [actual, expected].map((it) => it instanceof Error ? it : show(it));
  throw new Error(`${what}: got ${got}, expected ${wanted}`);
}

const JUNK = [null, "text", -1, 1.5, NaN, 2 ** 53, 7n, true, {}, [1], Symbol(), new Uint16Array(4)];

/** A value that is no array of bytes, offset, key or mode. */
export function junk(dice: Dice): never {
  return dice.pick([...JUNK, () => {}, new ArrayBuffer(8), Object.create(null)]) as never;
}

/** A small key pair of each kind. */
export const keyPairs = lazy((): EncodedPair[] => [
  ...(["RSA", "EC"] as const).map((algorithm) => ({
    algorithm,
    public: hex(java.keys[algorithm].public),
    private: hex(java.keys[algorithm].private),
  })),
  generatePair(merlon, "EC", ["ECGenParameterSpec", "secp256k1"]),
  generatePair(merlon, "ElGamal", ["ElGamalParameterSpec", 2n ** 521n - 1n, 3n]),
  generatePair(merlon, "Kyber", ["NamedParameterSpec", "Kyber512"]),
  generatePair(merlon, "ML-KEM", ["NamedParameterSpec", "ML-KEM-512"]),
  ...["ML-KEM-512", "ML-KEM-768", "ML-KEM-1024"].map((name) =>
    generatePair(merlon, name, ["NamedParameterSpec", name])
  ),
  generatePair(merlon, "McEliece", ["McElieceKeyGenParameterSpec", 7, 4]),
  generatePair(merlon, "McEliece-CCA2", ["McElieceCCA2KeyGenParameterSpec", 9, 8]),
]);

/** The result of a decoder, or undefined if it throws one of `refusals`. */
export function decoded<T>(
  decode: () => T,
  ...refusals: (typeof merlon.MerlonException)[]
): T | undefined {
  try {
    return decode();
  } catch (error) {
    if (!refusals.some((Refusal) => error instanceof Refusal)) throw error;
  }
}
