// ChaCha on one block, in scalar registers: quicker than a group of four where few are needed.

import { COUNTER, STATE } from "../layout.ts";

function word(index: i32): u32 {
  return load<u32>(STATE + 4 * index);
}

/** Adds four words of the initial state, from `index` on, and XORs them into the block at `at`. */
function xorRow(at: i32, index: i32, a: u32, b: u32, c: u32, d: u32): void {
  const row = i32x4.add(i32x4(a, b, c, d), v128.load(STATE + 4 * index));
  v128.store(at + 4 * index, v128.xor(v128.load(at + 4 * index), row));
}

/** XORs the keystream of the state into the block at `at`, and advances the counter. */
export function xorBlock(at: i32, rounds: i32): void {
  let a0 = word(0), a1 = word(1), a2 = word(2), a3 = word(3);
  let b0 = word(4), b1 = word(5), b2 = word(6), b3 = word(7);
  let c0 = word(8), c1 = word(9), c2 = word(10), c3 = word(11);
  let d0 = word(12), d1 = word(13), d2 = word(14), d3 = word(15);
  for (let round: i32 = 0; round < rounds; round += 2) {
    // Columns.
    b0 = rotl(b0 ^ (c0 += d0 = rotl(d0 ^ (a0 += b0), 16)), 12);
    b0 = rotl(b0 ^ (c0 += d0 = rotl(d0 ^ (a0 += b0), 8)), 7);
    b1 = rotl(b1 ^ (c1 += d1 = rotl(d1 ^ (a1 += b1), 16)), 12);
    b1 = rotl(b1 ^ (c1 += d1 = rotl(d1 ^ (a1 += b1), 8)), 7);
    b2 = rotl(b2 ^ (c2 += d2 = rotl(d2 ^ (a2 += b2), 16)), 12);
    b2 = rotl(b2 ^ (c2 += d2 = rotl(d2 ^ (a2 += b2), 8)), 7);
    b3 = rotl(b3 ^ (c3 += d3 = rotl(d3 ^ (a3 += b3), 16)), 12);
    b3 = rotl(b3 ^ (c3 += d3 = rotl(d3 ^ (a3 += b3), 8)), 7);
    // Diagonals.
    b1 = rotl(b1 ^ (c2 += d3 = rotl(d3 ^ (a0 += b1), 16)), 12);
    b1 = rotl(b1 ^ (c2 += d3 = rotl(d3 ^ (a0 += b1), 8)), 7);
    b2 = rotl(b2 ^ (c3 += d0 = rotl(d0 ^ (a1 += b2), 16)), 12);
    b2 = rotl(b2 ^ (c3 += d0 = rotl(d0 ^ (a1 += b2), 8)), 7);
    b3 = rotl(b3 ^ (c0 += d1 = rotl(d1 ^ (a2 += b3), 16)), 12);
    b3 = rotl(b3 ^ (c0 += d1 = rotl(d1 ^ (a2 += b3), 8)), 7);
    b0 = rotl(b0 ^ (c1 += d2 = rotl(d2 ^ (a3 += b0), 16)), 12);
    b0 = rotl(b0 ^ (c1 += d2 = rotl(d2 ^ (a3 += b0), 8)), 7);
  }
  xorRow(at, 0, a0, a1, a2, a3);
  xorRow(at, 4, b0, b1, b2, b3);
  xorRow(at, 8, c0, c1, c2, c3);
  xorRow(at, 12, d0, d1, d2, d3);
  store<u32>(COUNTER, load<u32>(COUNTER) + 1);
}
