// The padding of the plain cipher and of Kobara-Imai: the byte 1, then any number of zeros.

import type { Bytes } from "@merlon/core";

/** Pads `message` to `length` bytes, which is more than it has. */
export function pad(message: Uint8Array, length: number): Bytes {
  const padded = new Uint8Array(length);
  padded.set(message);
  padded[message.length] = 1;
  return padded;
}

/** A copy of the message in `padded`, or undefined if it has no padding. */
export function unpad(padded: Uint8Array): Bytes | undefined {
  let end = padded.length - 1;
  while (padded[end] === 0) end--;
  return padded[end] === 1 ? padded.slice(0, end) : undefined;
}
