// SM3, from GB/T 32905-2016.

import { lazy, rotl32 } from "@merlon/core/internal";
import { blockHash } from "./block_hash.ts";
import { defineHash } from "./hash_function.ts";
import { SM3 } from "./layout.ts";
import { StandardDigest } from "./standard_digest.ts";

const EARLY_ROUNDS = 16;
const EARLY_CONSTANT = 0x79cc4519;
const LATE_CONSTANT = 0x7a879d8a;
const schedule = /* @__PURE__ */ lazy(() => new Int32Array(68));

function expand(words: Int32Array, blocks: DataView, at: number): void {
  for (let j = 0; j < 16; j++) words[j] = blocks.getInt32(at + 4 * j);
  for (let j = 16; j < 68; j++) {
    const x = words[j - 16] ^ words[j - 9] ^ rotl32(words[j - 3], 15);
    words[j] = x ^ rotl32(x, 15) ^ rotl32(x, 23) ^ rotl32(words[j - 13], 7) ^ words[j - 6];
  }
}

function compress(state: Int32Array, blocks: DataView): void {
  const words = schedule();
  for (let at = 0; at < blocks.byteLength; at += 64) {
    expand(words, blocks, at);
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    let e = state[4];
    let f = state[5];
    let g = state[6];
    let h = state[7];
    for (let j = 0; j < 64; j++) {
      const early = j < EARLY_ROUNDS;
      const turned = rotl32(a, 12);
      const ss1 = rotl32((turned + e + rotl32(early ? EARLY_CONSTANT : LATE_CONSTANT, j)) | 0, 7);
      const ff = early ? a ^ b ^ c : (a & b) | (c & (a | b));
      const gg = early ? e ^ f ^ g : g ^ (e & (f ^ g));
      const tt1 = (ff + d + (ss1 ^ turned) + (words[j] ^ words[j + 4])) | 0;
      const tt2 = (gg + h + ss1 + words[j]) | 0;
      d = c;
      c = rotl32(b, 9);
      b = a;
      a = tt1;
      h = g;
      g = rotl32(f, 19);
      f = e;
      e = tt2 ^ rotl32(tt2, 9) ^ rotl32(tt2, 17);
    }
    state[0] ^= a;
    state[1] ^= b;
    state[2] ^= c;
    state[3] ^= d;
    state[4] ^= e;
    state[5] ^= f;
    state[6] ^= g;
    state[7] ^= h;
  }
  words.fill(0);
}

const INITIAL = "7380166f 4914b2b9 172442d7 da8a0600 a96f30bc 163138aa e38dee4d b0fb0e4e";
const SM_3 = /* @__PURE__ */ defineHash(
  "SM3",
  "sm3",
  /* @__PURE__ */ blockHash({ size: 32, initial: INITIAL, littleEndian: false, compress }),
  SM3,
  INITIAL,
);

/**
 * SM3 (GB/T 32905-2016), the 256-bit digest that goes with SM2 and SM4. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SM3Digest } from "@merlon/digests";
 *
 * const digest = new SM3Digest();
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "66c7f0f462eeedd9");
 * ```
 */
export class SM3Digest extends StandardDigest {
  /** Starts afresh, or in the state of `source`. */
  constructor(source?: SM3Digest) {
    super(SM_3, source);
  }

  /** An independent digest in the same state. */
  clone(): SM3Digest {
    return new SM3Digest(this);
  }
}
