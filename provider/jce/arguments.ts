// The argument forms that several services share.

import {
  IllegalArgumentException,
  InvalidAlgorithmParameterException,
  type RandomSource,
} from "@merlon/core";
import {
  checkByte,
  describeType,
  inputRange,
  isByteArray,
  systemRandom,
} from "@merlon/core/internal";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";

/** The view that `(input, offset, length)` stands for, with the JCE's exception for a bad range. */
export function jceInput(input: unknown, offset?: number, length?: number): Uint8Array {
  return inputRange(input, offset, length, IllegalArgumentException);
}

/** The bytes that `update(byte)` or `update(input, offset, length)` stands for. */
export function byteOrRange(input: unknown, offset?: number, length?: number): Uint8Array {
  return typeof input === "number" && offset === undefined
    ? Uint8Array.of(checkByte(input))
    : jceInput(input, offset, length);
}

function isRandom(value: unknown): value is RandomSource {
  return typeof (value as RandomSource | undefined)?.nextBytes === "function";
}

/** Returns `value` if it can be a parameter specification, or null if there is none. */
export function checkSpec(value: unknown): AlgorithmParameterSpec | null {
  if (value == null || (typeof value === "object" && !isByteArray(value))) return value ?? null;
  throw new InvalidAlgorithmParameterException(
    `Cannot use ${
      describeType(value)
    } as parameters: pass a specification, such as new IvParameterSpec(iv)`,
  );
}

/** Sorts out Java's overloads `(random)`, `(value)` and `(value, random)`. */
export function valueAndRandom<T>(
  first: T | RandomSource | undefined,
  second?: RandomSource | null,
): [T | undefined, RandomSource] {
  if (isRandom(first)) {
    if (second == null) return [undefined, first];
    throw new IllegalArgumentException("Cannot take anything after the SecureRandom: pass it last");
  }
  if (second == null || isRandom(second)) return [first, second ?? systemRandom];
  throw new IllegalArgumentException(
    `Cannot use ${describeType(second)} as a source of randomness: pass a SecureRandom`,
  );
}

/** The size in bits or the specification that a key generator was asked for; null for the default. */
export function checkRequest(request: unknown): number | AlgorithmParameterSpec | null {
  return typeof request === "number" ? request : checkSpec(request);
}
