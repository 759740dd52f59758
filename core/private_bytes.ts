// Small arrays for the state of a cipher or MAC. On Deno an array of its own costs as much as
// encrypting a short message, and an object needs several, so they are cut from one buffer.

import { type Bytes, copyInto, SLAB_SIZE } from "./bytes.ts";

let slab: ArrayBuffer | undefined;
let used = 0;

/**
 * Zeros for an object to keep to itself, and to wipe. Their buffer also holds other objects' keys,
 * so they must not reach a user's code or another thread. No byte is handed out twice.
 */
export function privateBytes(length: number): Bytes {
  if (length > SLAB_SIZE / 2) return new Uint8Array(length);
  if (!slab || used + length > SLAB_SIZE) {
    // Once the running task ends, only the objects themselves hold on to their keys.
    if (!slab) Promise.resolve().then(() => void (slab = undefined));
    slab = new ArrayBuffer(SLAB_SIZE);
    used = 0;
  }
  used += length;
  return new Uint8Array(slab, used - length, length);
}

/** A copy in {@linkcode privateBytes}. */
export function privateCopyOf(bytes: Uint8Array): Bytes {
  const copy = privateBytes(bytes.length);
  copyInto(bytes, 0, copy, 0, bytes.length);
  return copy;
}
