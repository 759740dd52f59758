// The absorbing phase of a sponge. SIMD cannot speed up one state, so this is scalar code.

import { STATE, WINDOW } from "../layout.ts";
import { keccakF } from "./permutation.ts";

export function permute(): void {
  inline.always(keccakF<u64>(STATE));
}

/** Absorbs the first `length` bytes of the window, which are whole blocks. */
export function absorb(rate: i32, length: i32): void {
  for (let block = WINDOW; block < WINDOW + length; block += rate) {
    for (let i: i32 = 0; i < rate; i += 8) {
      store<u64>(i, load<u64>(i, STATE) ^ load<u64>(block + i), STATE);
    }
    permute();
  }
}
