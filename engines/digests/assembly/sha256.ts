// SHA-256's compression function. It is unrolled because PBKDF2 is measurably slower with a loop.

import { eightRounds, feedForward, K, smallSigma, TERMS, VARIABLES } from "./sha2.ts";

/** The four words of the schedule that follow these sixteen. */
function next(w0: v128, w4: v128, w8: v128, w12: v128): v128 {
  const zero = i32x4.splat(0);
  const w1 = i32x4.shuffle(w0, w4, 1, 2, 3, 4), w9 = i32x4.shuffle(w8, w12, 1, 2, 3, 4);
  let sum = i32x4.add(i32x4.add(w0, w9), inline.always(smallSigma<u32>(w1, 7, 18, 3)));
  // The last two words depend on the first two.
  const w14 = i32x4.shuffle(w12, zero, 2, 3, 4, 5);
  sum = i32x4.add(sum, inline.always(smallSigma<u32>(w14, 17, 19, 10)));
  const w16 = i32x4.shuffle(zero, sum, 2, 3, 4, 5);
  return i32x4.add(sum, inline.always(smallSigma<u32>(w16, 17, 19, 10)));
}

function constants(t: i32): v128 {
  return i32x4.shuffle(v128.load(K + 8 * t), v128.load(K + 8 * t + 16), 1, 3, 5, 7);
}

function group(from: i32, t: i32, first: v128, second: v128): void {
  v128.store(TERMS, i32x4.add(first, constants(t)));
  v128.store(TERMS + 16, i32x4.add(second, constants(t + 4)));
  inline.always(eightRounds<u32>(from));
}

export function sha256(from: i32, block: i32, to: i32): void {
  let w0 = v128.load(block), w1 = v128.load(block, 16);
  let w2 = v128.load(block, 32), w3 = v128.load(block, 48);
  inline.always(group(from, 0, w0, w1));
  w0 = inline.always(next(w0, w1, w2, w3));
  w1 = inline.always(next(w1, w2, w3, w0));
  inline.always(group(VARIABLES, 8, w2, w3));
  w2 = inline.always(next(w2, w3, w0, w1));
  w3 = inline.always(next(w3, w0, w1, w2));
  inline.always(group(VARIABLES, 16, w0, w1));
  w0 = inline.always(next(w0, w1, w2, w3));
  w1 = inline.always(next(w1, w2, w3, w0));
  inline.always(group(VARIABLES, 24, w2, w3));
  w2 = inline.always(next(w2, w3, w0, w1));
  w3 = inline.always(next(w3, w0, w1, w2));
  inline.always(group(VARIABLES, 32, w0, w1));
  w0 = inline.always(next(w0, w1, w2, w3));
  w1 = inline.always(next(w1, w2, w3, w0));
  inline.always(group(VARIABLES, 40, w2, w3));
  w2 = inline.always(next(w2, w3, w0, w1));
  w3 = inline.always(next(w3, w0, w1, w2));
  inline.always(group(VARIABLES, 48, w0, w1));
  inline.always(group(VARIABLES, 56, w2, w3));

  feedForward<u32>(from, to);
}
