// Sums chosen rows of a matrix over GF(2), in eight SIMD registers.

import { CHOICE, PASS, ROWS, SUM } from "../layout.ts";

/** Adds to `SUM` the chosen ones among the first `count` rows, which are `stride` bytes apart. */
export function addRows(count: i32, stride: i32): void {
  for (let column: i32 = 0; column < stride; column += PASS) {
    const sum: i32 = SUM + column;
    let a = v128.load(sum);
    let b = v128.load(sum, 16);
    let c = v128.load(sum, 32);
    let d = v128.load(sum, 48);
    let e = v128.load(sum, 64);
    let f = v128.load(sum, 80);
    let g = v128.load(sum, 96);
    let h = v128.load(sum, 112);
    for (let first: i32 = 0; first < count; first += 64) {
      for (let bits = load<u64>(CHOICE + (first >> 3)); bits != 0; bits &= bits - 1) {
        const row: i32 = ROWS + (first + i32(ctz(bits))) * stride + column;
        a = v128.xor(a, v128.load(row));
        b = v128.xor(b, v128.load(row, 16));
        c = v128.xor(c, v128.load(row, 32));
        d = v128.xor(d, v128.load(row, 48));
        e = v128.xor(e, v128.load(row, 64));
        f = v128.xor(f, v128.load(row, 80));
        g = v128.xor(g, v128.load(row, 96));
        h = v128.xor(h, v128.load(row, 112));
      }
    }
    v128.store(sum, a);
    v128.store(sum, b, 16);
    v128.store(sum, c, 32);
    v128.store(sum, d, 48);
    v128.store(sum, e, 64);
    v128.store(sum, f, 80);
    v128.store(sum, g, 96);
    v128.store(sum, h, 112);
  }
}
