// The equivalent inverse cipher (FIPS 197, 5.3.5), a block to a vector as in `single.ts`. Its longer
// linear layer costs only look-ups here, which makes it quicker than a bitsliced one.

import { permute, SHIFT, UNSHIFT, UNSHIFT_1, UNSHIFT_2, UNSHIFT_3 } from "./lanes.ts";
import { and, xor } from "./planes.ts";
import { roundKey, rounds } from "./schedule.ts";
import { highNibbles, lookUpBoth, lowNibbles, termOf } from "./single.ts";

/** From the standard's basis, back through the affine map, to the tower: by each nibble. */
const INPUT = memory.data<u64>([
  0xff0653aa55acf900,
  0x29d0857c837a2fd6,
  0x654d476f0a222800,
  0xc7efe5cda8808aa2,
], 16);
/** By u and by v: the two terms of the inverse, in the standard's basis. */
const INVERSE = memory.data<u64>([
  0x52d0e5b710c08200,
  0x42a77767f5352592,
  0x478a65226ce6cd00,
  0x2b4ec4a809ef83a1,
], 16);
/** 14 times `INVERSE`, through `INPUT`. */
const TIMES_14 = memory.data<u64>([
  0xbe7cf947ef93c200,
  0x51a8d43b16856a2d,
  0x5da76f32da7dfa00,
  0x87e84f95b5c81220,
], 16);
/** 11 times `INVERSE`, through `INPUT`. */
const TIMES_11 = memory.data<u64>([
  0x4751c285a8f91600,
  0xef2d7cd46a933bbe,
  0x3287fac8e86fb500,
  0xda20a74f127d955d,
], 16);
/** 13 times `INVERSE`, through `INPUT`. */
const TIMES_13 = memory.data<u64>([
  0x7fb25926e557cd00,
  0x9ac37194bceb0e28,
  0xbf56c679d88ee900,
  0x67a1f72f1e904831,
], 16);
/** 9 times `INVERSE`, through `INPUT`. */
const TIMES_9 = memory.data<u64>([
  0x6d7adeb38af01700,
  0xe73943c954a42e9d,
  0x40ae4d0ddb75ee00,
  0x9bd678a396e33835,
], 16);

function enter(x: v128): v128 {
  return lookUpBoth(INPUT, lowNibbles(x), highNibbles(x));
}

/** InvShiftRows and InvMixColumns, given 14, 11, 13 and 9 times the state. */
function mix(a: v128, b: v128, c: v128, d: v128): v128 {
  const near = xor(permute(a, UNSHIFT), permute(b, UNSHIFT_1));
  return xor(near, xor(permute(c, UNSHIFT_2), permute(d, UNSHIFT_3)));
}

function double(x: v128): v128 {
  return xor(i8x16.add(x, x), and(i8x16.lt_s(x, i8x16.splat(0)), i8x16.splat(0x1b)));
}

/** A round key through InvMixColumns, in the form of the state. */
function mixedKey(round: i32): v128 {
  const once = permute(roundKey(round), SHIFT);
  const twice = inline.always(double(once));
  const four = inline.always(double(twice));
  const eight = inline.always(double(four));
  const nine = xor(eight, once);
  const fourteen = xor(xor(eight, four), twice);
  return inline.always(
    enter(inline.always(mix(fourteen, xor(nine, twice), xor(nine, four), nine))),
  );
}

/** Each round passes over all the blocks, so that the processor overlaps them. */
export function decryptBlocks(start: i32, end: i32): void {
  const first = roundKey(rounds());
  for (let at = start; at < end; at += 16) {
    v128.store(at, inline.always(enter(xor(v128.load(at), first))));
  }
  for (let round = rounds() - 1; round >= 0; round--) {
    const key = round > 0 ? inline.always(mixedKey(round)) : roundKey(0);
    for (let at = start; at < end; at += 16) {
      const state = v128.load(at);
      const i = highNibbles(state);
      const k = lowNibbles(state);
      const j = xor(i, k);
      const u = inline.always(termOf(i, j, k));
      const v = inline.always(termOf(j, i, k));
      const next = round > 0
        ? inline.always(mix(
          lookUpBoth(TIMES_14, u, v),
          lookUpBoth(TIMES_11, u, v),
          lookUpBoth(TIMES_13, u, v),
          lookUpBoth(TIMES_9, u, v),
        ))
        : permute(lookUpBoth(INVERSE, u, v), UNSHIFT);
      v128.store(at, xor(next, key));
    }
  }
}
