// Enciphers one block, after Hamburg, "Accelerating AES with Vector Permute Instructions" (2009).
// A swizzle applies any function of a nibble within a register, so no address depends on a secret.
//
// The state is kept in a tower field. A byte with the nibbles i (high) and k stands for iθ + k,
// where θ = 0x09, and bit n of a nibble stands for 0xe1ⁿ, in the subfield GF(2⁴). θ has the trace
// and the norm a = 0xe0. With j = i + k, u = j + 1 / (1/i + a/k) and v = i + 1 / (1/j + a/k),
//
//   1 / (iθ + k) = (1 + θ/a + θ/a²) / u + (θ/a²) / v.
//
// 0x80 stands for 1/0: a swizzle turns it, and its sum with any nibble, into 0.

import { shifted, shiftedOneDown, twoDown } from "./lanes.ts";
import { and, xor } from "./planes.ts";
import { roundKey, rounds } from "./schedule.ts";

function lowNibbles(x: v128): v128 {
  return and(x, i8x16.splat(0x0f));
}

function highNibbles(x: v128): v128 {
  return lowNibbles(i32x4.shr_u(x, 4));
}

function toTower(x: v128): v128 {
  return xor(
    v128.relaxed_swizzle(i64x2(0xc2c31819dbda0100, 0xd3d20908cacb1011), lowNibbles(x)),
    v128.relaxed_swizzle(i64x2(0xb6880c3284ba3e00, 0x3d0387b90f31b58b), highNibbles(x)),
  );
}

function reciprocal(x: v128): v128 {
  return v128.relaxed_swizzle(i64x2(0x06070b0d0e090180, 0x0803040a050c020f), x);
}

function aOver(x: v128): v128 {
  return v128.relaxed_swizzle(i64x2(0x0a090e0401080380, 0x0b050c0d0f070602), x);
}

/** The inverse by the formula above, through the S-box's affine map, in the standard's basis. */
function output(u: v128, v: v128): v128 {
  return xor(
    v128.relaxed_swizzle(i64x2(0x08b9c8c0f148b100, 0xf931887939718040), u),
    v128.relaxed_swizzle(i64x2(0x9a4947dda0e9d300, 0x3a7d3494e70eae73), v),
  );
}

/** `toTower(output(u, v))`. */
function once(u: v128, v: v128): v128 {
  return xor(
    v128.relaxed_swizzle(i64x2(0x111fa8b93c230e00, 0x2d859aa694b78b32), u),
    v128.relaxed_swizzle(i64x2(0x7e22f08e31135c00, 0x4fbf9dacc1d2e36d), v),
  );
}

/** `toTower(2 · output(u, v))`. */
function twice(u: v128, v: v128): v128 {
  return xor(
    v128.relaxed_swizzle(i64x2(0x3e98417f2db5a600, 0x1352cae76cd9f48b), u),
    v128.relaxed_swizzle(i64x2(0x696f5930c6a90600, 0xaff6995f9f36f0c0), v),
  );
}

export function encryptBlock(at: i32): void {
  let state = toTower(xor(v128.load(at), roundKey(0)));
  for (let round: i32 = 1;; round++) {
    const i = highNibbles(state), k = lowNibbles(state), j = xor(i, k), ak = aOver(k);
    const u = xor(reciprocal(xor(reciprocal(i), ak)), j);
    const v = xor(reciprocal(xor(reciprocal(j), ak)), i);
    if (round === rounds()) {
      v128.store(at, xor(v128.swizzle(output(u, v), shifted()), roundKey(round)));
      return;
    }
    // MixColumns: twice this row, three times the next, and once each of the other two.
    const single = once(u, v), double = twice(u, v);
    const near = xor(
      v128.swizzle(double, shifted()),
      v128.swizzle(xor(single, double), shiftedOneDown()),
    );
    const far = xor(
      v128.swizzle(single, v128.swizzle(shifted(), twoDown())),
      v128.swizzle(single, v128.swizzle(shiftedOneDown(), twoDown())),
    );
    state = xor(near, xor(far, inline.always(toTower(roundKey(round)))));
  }
}
