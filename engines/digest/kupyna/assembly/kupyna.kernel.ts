// Kupyna's permutations on 64-bit columns. A state is stored twice in a row, so that ShiftRows reads
// at fixed distances and never wraps around.

import { ROUND_STATES, STATE, TABLE, WINDOW } from "../layout.ts";

const FIRST = ROUND_STATES;
const SECOND = ROUND_STATES + 256;

function share(row: i32, address: i32): u64 {
  return load<u64>(2048 * row + (i32(load<u8>(address)) << 3), TABLE);
}

/** One column after SubBytes, ShiftRows and MixColumns. `at` is its place in the second copy. */
function column(at: i32, lastShift: i32): u64 {
  const low = share(0, at) ^ share(1, at - 7) ^ share(2, at - 14) ^ share(3, at - 21);
  const high = share(0, at - 28) ^ share(1, at - 35) ^ share(2, at - 42) ^
    share(3, at + 7 - 8 * lastShift);
  return low ^ rotl<u64>(high, 32);
}

/** Adds the round's constant to the column at `offset`, and stores that in both copies. */
function put(to: i32, offset: i32, value: u64, size: i32, round: i32, isQ: bool): void {
  const keyed = isQ
    ? value + (u64((2 * (size - 8 - offset)) ^ round) << 56 | 0x00f0f0f0f0f0f0f3)
    : value ^ u64((2 * offset) ^ round);
  store<u64>(to + offset, keyed);
  store<u64>(to + offset + size, keyed);
}

/** XORs P or Q of the block at `input` into the state. */
function addPermutation(input: i32, size: i32, isQ: bool): void {
  const rounds = size === 64 ? 10 : 14;
  const lastShift = size === 64 ? 7 : 11;
  let from = FIRST;
  for (let i: i32 = 0; i < size; i += 8) {
    inline.always(put(from, i, load<u64>(input + i), size, 0, isQ));
  }
  for (let round: i32 = 1; round < rounds; round++) {
    const to = FIRST + SECOND - from;
    for (let i: i32 = 0; i < size; i += 8) {
      inline.always(
        put(to, i, inline.always(column(from + size + i, lastShift)), size, round, isQ),
      );
    }
    from = to;
  }
  for (let i: i32 = 0; i < size; i += 8) {
    store<u64>(i, load<u64>(i, STATE) ^ inline.always(column(from + size + i, lastShift)), STATE);
  }
}

/** Takes the first `length` bytes of the window, which are whole blocks, into the state. */
export function absorb(size: i32, length: i32): void {
  for (let block = WINDOW; block < WINDOW + length; block += size) {
    // P's input waits where its first round will write.
    for (let i: i32 = 0; i < size; i += 8) {
      store<u64>(SECOND + i, load<u64>(i, STATE) ^ load<u64>(block + i));
    }
    inline.always(addPermutation(SECOND, size, false));
    inline.always(addPermutation(block, size, true));
  }
}

/** The output transformation: XORs P of the state into it. */
export function finish(size: i32): void {
  addPermutation(STATE, size, false);
}
