// The two blocks that the MAC takes before the data.

import type { Packet } from "@merlon/mode-base/aead";

/** By tag size in bytes, the code in bits 4 to 6 of the flags. */
const TAG_CODES: Record<number, number> = { 8: 2, 16: 3, 32: 4, 48: 5, 64: 6 };

function flags(hasAad: boolean, tagSize: number, nB: number): number {
  const code = TAG_CODES[tagSize];
  // For a tag size outside the standard, Bouncy Castle leaves the three bits of the code out.
  const high = code === undefined ? Number(hasAad) : Number(hasAad) << 3 | code;
  return high << 4 | (nB - 1);
}

function addLength(chain: Uint8Array, start: number, length: number): void {
  for (let at = start, rest = length; rest > 0; rest = Math.floor(rest / 256)) chain[at++] ^= rest;
}

/** Starts the chain at G₁: the start of the nonce, the length of the message, and the flags. */
export function setFirstBlock(chain: Uint8Array, packet: Packet, nB: number, length: number): void {
  const { nonce, aad, tagSize } = packet;
  const last = chain.length - 1;
  for (let i = 0; i < last; i++) chain[i] = i < last - nB ? nonce[i] : 0;
  addLength(chain, last - nB, length);
  chain[last] = flags(aad.length > 0, tagSize, nB);
}

/** XORs in G₂: the length of `aad` and, if they all fit, its bytes. Returns whether they did. */
export function addSecondBlock(chain: Uint8Array, aad: Uint8Array, nB: number): boolean {
  addLength(chain, 0, aad.length);
  if (aad.length > chain.length - nB) return false;
  for (let i = 0; i < aad.length; i++) chain[nB + i] ^= aad[i];
  return true;
}
