// A block to a vector, after Hamburg, "Accelerating AES with Vector Permute Instructions" (2009).
// A swizzle applies any function of a nibble within a register, so no address depends on a secret.
//
// The state is kept in a tower field. A byte with the nibbles i (high) and k stands for iθ + k,
// where θ = 0x09, and bit n of a nibble stands for 0xe1ⁿ, in the subfield GF(2⁴). θ has the trace
// and the norm a = 0xe0. With j = i + k, u = j + 1 / (1/i + a/k) and v = i + 1 / (1/j + a/k),
//
//   1 / (iθ + k) = (1 + θ/a + θ/a²) / u + (θ/a²) / v.
//
// 0x80 stands for 1/0: a swizzle turns it, and its sum with any nibble, into 0.

import { permute, SHIFT, SHIFT_1, SHIFT_2, SHIFT_3 } from "./lanes.ts";
import { and, xor } from "./planes.ts";
import { roundKey, rounds } from "./schedule.ts";

// Each constant is two tables of 16 bytes, as little-endian words.

/** From the standard's basis to the tower: by the low nibble, and by the high one. */
const TOWER = memory.data<u64>([
  0xc2c31819dbda0100,
  0xd3d20908cacb1011,
  0xb6880c3284ba3e00,
  0x3d0387b90f31b58b,
], 16);
/** 1/x, and a/x. */
const DIVIDE = memory.data<u64>([
  0x06070b0d0e090180,
  0x0803040a050c020f,
  0x0a090e0401080380,
  0x0b050c0d0f070602,
], 16);
/** By u and by v: the formula's two terms, through the S-box's affine map, in the standard's basis. */
const OUTPUT = memory.data<u64>([
  0x08b9c8c0f148b100,
  0xf931887939718040,
  0x9a4947dda0e9d300,
  0x3a7d3494e70eae73,
], 16);
/** `OUTPUT` in the tower. */
const ONCE = memory.data<u64>([
  0x111fa8b93c230e00,
  0x2d859aa694b78b32,
  0x7e22f08e31135c00,
  0x4fbf9dacc1d2e36d,
], 16);
/** Twice `OUTPUT`, in the tower. */
const TWICE = memory.data<u64>([
  0x3e98417f2db5a600,
  0x1352cae76cd9f48b,
  0x696f5930c6a90600,
  0xaff6995f9f36f0c0,
], 16);

export function lowNibbles(x: v128): v128 {
  return and(x, i8x16.splat(0x0f));
}

export function highNibbles(x: v128): v128 {
  return lowNibbles(i32x4.shr_u(x, 4));
}

function lookUp(table: usize, nibbles: v128): v128 {
  return v128.relaxed_swizzle(v128.load(table), nibbles);
}

export function lookUpBoth(tables: usize, first: v128, second: v128): v128 {
  return xor(lookUp(tables, first), lookUp(tables + 16, second));
}

function toTower(x: v128): v128 {
  return lookUpBoth(TOWER, lowNibbles(x), highNibbles(x));
}

/** u for the nibbles i and j in this order, and v in the other. */
export function termOf(first: v128, second: v128, k: v128): v128 {
  return xor(lookUp(DIVIDE, xor(lookUp(DIVIDE, first), lookUp(DIVIDE + 16, k))), second);
}

/** One round. It takes `key` in the tower and stays there, but the `last` is in the standard's basis. */
function round(state: v128, key: v128, last: bool): v128 {
  const i = highNibbles(state);
  const k = lowNibbles(state);
  const j = xor(i, k);
  const u = inline.always(termOf(i, j, k));
  const v = inline.always(termOf(j, i, k));
  if (last) return xor(permute(lookUpBoth(OUTPUT, u, v), SHIFT), key);
  // MixColumns: twice this row, three times the next, and once each of the other two.
  const single = lookUpBoth(ONCE, u, v);
  const double = lookUpBoth(TWICE, u, v);
  const near = xor(permute(double, SHIFT), permute(xor(single, double), SHIFT_1));
  const far = xor(permute(single, SHIFT_2), permute(single, SHIFT_3));
  return xor(near, xor(far, key));
}

/** The S-box on each byte of a word, without its constant. ShiftRows leaves equal columns alone. */
export function subWord(word: u32): u32 {
  const state = inline.always(toTower(i32x4.splat(word)));
  return i32x4.extract_lane(inline.always(round(state, i32x4.splat(0), true)), 0);
}

export function encryptVectorChain(start: i32, end: i32, chain: v128): void {
  const count = rounds();
  for (let at = start; at < end; at += 16) {
    let state = inline.always(toTower(xor(xor(v128.load(at), roundKey(0)), chain)));
    for (let number: i32 = 1; number < count; number++) {
      state = inline.always(round(state, inline.always(toTower(roundKey(number))), false));
    }
    v128.store(at, chain = inline.always(round(state, roundKey(count), true)));
  }
}

/** Each round passes over all the blocks, so that the processor overlaps them. */
export function encryptBlocks(start: i32, end: i32): void {
  for (let at = start; at < end; at += 16) v128.store(at, toTower(xor(v128.load(at), roundKey(0))));
  for (let number: i32 = 1; number <= rounds(); number++) {
    const last = number === rounds();
    const key = last ? roundKey(number) : toTower(roundKey(number));
    for (let at = start; at < end; at += 16) {
      v128.store(at, inline.always(round(v128.load(at), key, last)));
    }
  }
}
