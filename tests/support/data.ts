// Test data: hex, seeded bytes, awkward views and splits.

import * as fc from "fast-check";

export const hex = (text: string) => Uint8Array.fromHex(text.replace(/\s+/g, ""));

/** The same bytes for the same seed, from xorshift32. */
export function seededBytes(length: number, seed = 1) {
  let state = Math.imul(seed, 0x9e3779b9) | 1;
  return new Uint8Array(length).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 11;
  });
}

/** A `RandomSource` that gives the same bytes for the same seed. */
export function seededRandom(seed = 1) {
  let calls = 0;
  return {
    nextBytes: (bytes: Uint8Array) => bytes.set(seededBytes(bytes.length, seed * 65537 + ++calls)),
  };
}

/** A copy of `bytes` that starts `offset` bytes into a larger, dirty buffer. */
export function unaligned(bytes: Uint8Array, offset = 3) {
  const view = new Uint8Array(bytes.length + offset + 8).fill(0xa5).subarray(
    offset,
    offset + bytes.length,
  );
  view.set(bytes);
  return view;
}

/** Cuts `bytes` into pieces of the given sizes, and one more for the rest. */
export function split(bytes: Uint8Array, sizes: readonly number[]) {
  let at = 0;
  return [...sizes.map((size) => bytes.subarray(at, at += size)), bytes.subarray(at)];
}

export function join(parts: readonly Uint8Array[]) {
  return Uint8Array.from(parts.flatMap((part) => [...part]));
}

export const flipBit = (bytes: Uint8Array, at: number) =>
  bytes.map((byte, i) => i === at ? byte ^ 1 : byte);

/**
 * Checks a property under a fixed seed, so that a failure always repeats. It needs fast-check 4: in
 * 5, `assert` returns a promise, which the synchronous back-end switch of the tests cannot await.
 */
export function checkProperty<T>(property: fc.IProperty<T>, numRuns = 50) {
  fc.assert(property, { seed: 7624, numRuns });
}
