// One block of ChaCha in ordinary registers, whose additions and rotations are quicker than vectors'.

import { COUNTER, STATE, WINDOW } from "../layout.ts";

function initial(word: i32): u32 {
  return load<u32>(STATE + 4 * word);
}

function xorWord(done: i32, word: i32, value: u32): void {
  store<u32>(done + 4 * word, load<u32>(done + 4 * word, WINDOW) ^ value, WINDOW);
}

/** XORs keystream into the block that is `done` bytes into the window. */
export function xorBlock(done: i32, rounds: i32): void {
  const counter = load<u32>(COUNTER) + (done >> 6);
  let x0 = initial(0);
  let x1 = initial(1);
  let x2 = initial(2);
  let x3 = initial(3);
  let x4 = initial(4);
  let x5 = initial(5);
  let x6 = initial(6);
  let x7 = initial(7);
  let x8 = initial(8);
  let x9 = initial(9);
  let x10 = initial(10);
  let x11 = initial(11);
  let x12 = counter;
  let x13 = initial(13);
  let x14 = initial(14);
  let x15 = initial(15);
  for (let round: i32 = 0; round < rounds; round += 2) {
    // The columns.
    x12 = rotl<u32>(x12 ^ (x0 += x4), 16);
    x4 = rotl<u32>(x4 ^ (x8 += x12), 12);
    x12 = rotl<u32>(x12 ^ (x0 += x4), 8);
    x4 = rotl<u32>(x4 ^ (x8 += x12), 7);
    x13 = rotl<u32>(x13 ^ (x1 += x5), 16);
    x5 = rotl<u32>(x5 ^ (x9 += x13), 12);
    x13 = rotl<u32>(x13 ^ (x1 += x5), 8);
    x5 = rotl<u32>(x5 ^ (x9 += x13), 7);
    x14 = rotl<u32>(x14 ^ (x2 += x6), 16);
    x6 = rotl<u32>(x6 ^ (x10 += x14), 12);
    x14 = rotl<u32>(x14 ^ (x2 += x6), 8);
    x6 = rotl<u32>(x6 ^ (x10 += x14), 7);
    x15 = rotl<u32>(x15 ^ (x3 += x7), 16);
    x7 = rotl<u32>(x7 ^ (x11 += x15), 12);
    x15 = rotl<u32>(x15 ^ (x3 += x7), 8);
    x7 = rotl<u32>(x7 ^ (x11 += x15), 7);
    // The diagonals.
    x15 = rotl<u32>(x15 ^ (x0 += x5), 16);
    x5 = rotl<u32>(x5 ^ (x10 += x15), 12);
    x15 = rotl<u32>(x15 ^ (x0 += x5), 8);
    x5 = rotl<u32>(x5 ^ (x10 += x15), 7);
    x12 = rotl<u32>(x12 ^ (x1 += x6), 16);
    x6 = rotl<u32>(x6 ^ (x11 += x12), 12);
    x12 = rotl<u32>(x12 ^ (x1 += x6), 8);
    x6 = rotl<u32>(x6 ^ (x11 += x12), 7);
    x13 = rotl<u32>(x13 ^ (x2 += x7), 16);
    x7 = rotl<u32>(x7 ^ (x8 += x13), 12);
    x13 = rotl<u32>(x13 ^ (x2 += x7), 8);
    x7 = rotl<u32>(x7 ^ (x8 += x13), 7);
    x14 = rotl<u32>(x14 ^ (x3 += x4), 16);
    x4 = rotl<u32>(x4 ^ (x9 += x14), 12);
    x14 = rotl<u32>(x14 ^ (x3 += x4), 8);
    x4 = rotl<u32>(x4 ^ (x9 += x14), 7);
  }
  xorWord(done, 0, x0 + initial(0));
  xorWord(done, 1, x1 + initial(1));
  xorWord(done, 2, x2 + initial(2));
  xorWord(done, 3, x3 + initial(3));
  xorWord(done, 4, x4 + initial(4));
  xorWord(done, 5, x5 + initial(5));
  xorWord(done, 6, x6 + initial(6));
  xorWord(done, 7, x7 + initial(7));
  xorWord(done, 8, x8 + initial(8));
  xorWord(done, 9, x9 + initial(9));
  xorWord(done, 10, x10 + initial(10));
  xorWord(done, 11, x11 + initial(11));
  xorWord(done, 12, x12 + counter);
  xorWord(done, 13, x13 + initial(13));
  xorWord(done, 14, x14 + initial(14));
  xorWord(done, 15, x15 + initial(15));
}
