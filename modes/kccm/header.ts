import type { Packet } from "@merlon/aead";
import { IllegalStateException } from "@merlon/core";
import { copyInto } from "@merlon/core/internal";

/** By tag size in bytes, the code in bits 4 to 6 of the flags. */
const TAG_CODES: Record<number, number> = { 8: 2, 16: 3, 32: 4, 48: 5, 64: 6 };

/** The most that a length field of `nB` bytes can say. */
export function longest(nB: number): number {
  return Math.min(2 ** (8 * nB) - 1, Number.MAX_SAFE_INTEGER);
}

function flags(hasAad: boolean, tagSize: number, nB: number): number {
  const code = TAG_CODES[tagSize];
  // For a tag size outside the standard, Bouncy Castle leaves the three bits of the code out.
  const high = code === undefined ? Number(hasAad) : Number(hasAad) << 3 | code;
  return high << 4 | (nB - 1);
}

function putLength(target: Uint8Array, start: number, length: number): void {
  for (let at = start, rest = length; rest > 0; rest = Math.floor(rest / 256)) target[at++] = rest;
}

/**
 * What the MAC takes before the message. G₁ holds the start of the nonce, the length of
 * the message and the flags. G₂, only with associated data, holds its length and, if they fit, its
 * bytes; otherwise they follow in blocks of their own.
 *
 * @returns one or two parts, each to be filled with zeros up to a whole block.
 */
export function header(
  { nonce, aad, tagSize }: Packet,
  nB: number,
  length: number,
): Uint8Array[] {
  if (aad.length > longest(nB)) {
    throw new IllegalStateException(
      `Cannot take ${aad.length} bytes of associated data in KCCM with Nb = ${nB}: the limit is ${
        longest(nB)
      }`,
    );
  }
  const size = nonce.length, blocks = new Uint8Array(aad.length > 0 ? 2 * size : size);
  copyInto(nonce, 0, blocks, 0, size - nB - 1);
  putLength(blocks, size - nB - 1, length);
  blocks[size - 1] = flags(aad.length > 0, tagSize, nB);
  putLength(blocks, size, aad.length);
  if (aad.length > size - nB) return [blocks, aad];
  copyInto(aad, 0, blocks, size + nB, aad.length);
  return [blocks];
}
