// The loops that make a derivation slow, each on the fastest back end that has it.

import {
  type Bytes,
  type Digest,
  getLimits,
  IllegalArgumentException,
  KeyParameter,
} from "@merlon/core";
import { concat, copyOf, type ExceptionClass, xor } from "@merlon/core/internal";
import { hashOf, WasmHash } from "@merlon/digests/internal";
import { HMac } from "@merlon/hmac";
import { hostPbkdf2 } from "./host.ts";

/** Refuses an iteration count past the limit. */
export function checkIterations(
  count: number,
  Refusal: ExceptionClass = IllegalArgumentException,
): number {
  const limit = getLimits().iterations;
  if (count <= limit) return count;
  throw new Refusal(
    `Cannot derive a key with ${count} iterations: the limit is ${limit}. If the count is right, raise iterations with setLimits`,
  );
}

/** The digest of `parts`, one after another. */
export function hashParts(digest: Digest, ...parts: Uint8Array[]): Bytes {
  for (const part of parts) digest.update(part);
  return digest.doFinal();
}

/** Hashes `parts`, then the result, and so on: `iterations` times in all, and at least once. */
export function hashRepeatedly(digest: Digest, iterations: number, ...parts: Uint8Array[]): Bytes {
  const value = hashParts(digest, ...parts);
  const hash = hashOf(digest);
  const wasm = hash && WasmHash.of(hash);
  if (wasm) {
    const result = wasm.rehash(value, iterations - 1);
    value.fill(0);
    return result;
  }
  for (let round = 1; round < iterations; round++) {
    digest.update(value);
    digest.doFinal(value);
  }
  return value;
}

/** Joins the results of `next`, which is told how many came before, into `length` bytes. */
export function expand(length: number, next: (index: number) => Uint8Array): Bytes {
  const output = new Uint8Array(length);
  for (let at = 0, index = 0; at < length; index++) {
    const block = next(index);
    for (let i = 0; i < block.length && at < length; i++) output[at++] = block[i];
    block.fill(0);
  }
  return output;
}

function stretch(mac: HMac, first: Uint8Array, count: number): Bytes {
  const sum = copyOf(first);
  for (let round = 0; round < count; round++) {
    mac.update(first);
    mac.doFinal(first);
    xor(sum, first, sum);
  }
  return sum;
}

/** PBKDF2 (RFC 8018, 5.2) with the HMAC of `digest`. */
export function pbkdf2(
  digest: Digest,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Bytes {
  const hash = hashOf(digest);
  const wasm = hash && WasmHash.of(hash);
  const fromHost = hash && hostPbkdf2(hash, !!wasm, password, salt, iterations, length);
  if (fromHost) return fromHost;
  const key = password.length > digest.getByteLength()
    ? hashParts(digest, password)
    : copyOf(password);
  const mac = new HMac(digest);
  const parameter = new KeyParameter(key);
  mac.init(parameter);
  const output = expand(length, (index) => {
    const number = index + 1;
    mac.update(concat([salt, Uint8Array.of(number >>> 24, number >>> 16, number >>> 8, number)]));
    const first = mac.doFinal();
    const sum = wasm?.stretch(key, first, iterations - 1) ?? stretch(mac, first, iterations - 1);
    first.fill(0);
    return sum;
  });
  key.fill(0);
  parameter.destroy();
  mac.destroy();
  return output;
}
