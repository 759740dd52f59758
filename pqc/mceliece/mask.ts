// Bouncy Castle's `DigestRandomGenerator` over SHA-1. With 64-bit little-endian counters, and zeros
// as block 0:
//
//     seed 0  = SHA-1(secret ‖ 20 zeros)
//     seed j  = SHA-1(seed j − 1 ‖ j)
//     block i = SHA-1(i ‖ block i − 1 ‖ seed ⌊i / 10⌋)
//
// Every hash but the first is one block of whole words. Through `SHA1Digest`, buffering and padding
// it would cost several times what hashing it does, so those are computed here, in words.

import { concat, dataView, rotl32 } from "@merlon/core/internal";
import { SHA1Digest } from "@merlon/digests";

const WORDS = 5;
const BLOCKS_PER_SEED = 10;

/** SHA-1 of the first `length` words of `w`, which has room for the schedule (FIPS 180-4, 6.1.2). */
function hashWords(w: Int32Array, length: number, digest: Int32Array): void {
  w[length] = 1 << 31;
  for (let i = length + 1; i < 15; i++) w[i] = 0;
  w[15] = 32 * length;
  for (let i = 16; i < 80; i++) w[i] = rotl32(w[i - 3] ^ w[i - 8] ^ w[i - 14] ^ w[i - 16], 1);
  let a = 0x67452301;
  let b = 0xefcdab89 | 0;
  let c = 0x98badcfe | 0;
  let d = 0x10325476;
  let e = 0xc3d2e1f0 | 0;
  for (let i = 0; i < 80; i++) {
    let mixed: number;
    if (i < 20) mixed = (d ^ b & (c ^ d)) + 0x5a827999 | 0;
    else if (i < 40) mixed = (b ^ c ^ d) + 0x6ed9eba1 | 0;
    else if (i < 60) mixed = (b & c | d & (b | c)) + (0x8f1bbcdc | 0) | 0;
    else mixed = (b ^ c ^ d) + (0xca62c1d6 | 0) | 0;
    const next = rotl32(a, 5) + mixed + e + w[i] | 0;
    e = d;
    d = c;
    c = rotl32(b, 30);
    b = a;
    a = next;
  }
  digest[0] = a + 0x67452301;
  digest[1] = b + 0xefcdab89;
  digest[2] = c + 0x98badcfe;
  digest[3] = d + 0x10325476;
  digest[4] = e + 0xc3d2e1f0;
}

/** Writes a counter under 2^32 as two big-endian words. */
function putCounter(w: Int32Array, at: number, counter: number): void {
  w[at] = rotl32(counter, 8) & 0x00ff00ff | rotl32(counter, 24) & 0xff00ff00;
  w[at + 1] = 0;
}

function putDigest(w: Int32Array, at: number, digest: Int32Array): void {
  for (let i = 0; i < WORDS; i++) w[at + i] = digest[i];
}

function firstSeed(secret: Uint8Array): Int32Array {
  const sha1 = new SHA1Digest();
  const input = concat([secret, new Uint8Array(4 * WORDS)]);
  sha1.update(input);
  sha1.doFinal(input);
  const view = dataView(input);
  const seed = new Int32Array(WORDS).map((_, i) => view.getInt32(4 * i));
  input.fill(0);
  return seed;
}

/** XORs `data` with the output of the generator that `secret` seeds. */
export function applyMask(secret: Uint8Array, data: Uint8Array): void {
  const seed = firstSeed(secret);
  const block = new Int32Array(WORDS);
  const w = new Int32Array(80);
  for (let i = 1, at = 0; at < data.length; i++) {
    if (i % BLOCKS_PER_SEED === 0) {
      putDigest(w, 0, seed);
      putCounter(w, WORDS, i / BLOCKS_PER_SEED);
      hashWords(w, WORDS + 2, seed);
    }
    putCounter(w, 0, i);
    putDigest(w, 2, block);
    putDigest(w, 2 + WORDS, seed);
    hashWords(w, 2 + 2 * WORDS, block);
    const count = Math.min(4 * WORDS, data.length - at);
    for (let j = 0; j < count; j++) data[at++] ^= block[j >> 2] >> (24 - 8 * (j & 3));
  }
  for (const words of [seed, block, w]) words.fill(0);
}
