// SHA-512's compression function.

import { eightRounds, feedForward, K, smallSigma, TERMS, VARIABLES } from "./sha2.ts";

/** The 80 words of the schedule. */
const WORDS: i32 = TERMS + 64;

/** The two words of the schedule from word `t`, which is even. */
function pair(t: i32): v128 {
  return v128.load(8 * t, WORDS);
}

/** Sets the terms of rounds `t` and `t + 1`, and makes the two words that come 16 later. */
function prepare(t: i32): void {
  const w0 = pair(t), w1 = i64x2.shuffle(w0, pair(t + 2), 1, 2);
  v128.store(8 * (t & 7), i64x2.add(w0, v128.load(K + 8 * t)), TERMS);
  if (t >= 64) return;
  const w9 = i64x2.shuffle(pair(t + 8), pair(t + 10), 1, 2), w14 = pair(t + 14);
  const sum = i64x2.add(i64x2.add(w0, w9), inline.always(smallSigma<u64>(w1, 1, 8, 7)));
  v128.store(8 * (t + 16), i64x2.add(sum, inline.always(smallSigma<u64>(w14, 19, 61, 6))), WORDS);
}

export function sha512(from: i32, block: i32, to: i32): void {
  for (let i: i32 = 0; i < 128; i += 16) v128.store(i, v128.load(block + i), WORDS);
  for (let t: i32 = 0; t < 80; t += 8) {
    for (let i: i32 = 0; i < 8; i += 2) inline.always(prepare(t + i));
    inline.always(eightRounds<u64>(t === 0 ? from : VARIABLES));
  }
  feedForward<u64>(from, to);
}
