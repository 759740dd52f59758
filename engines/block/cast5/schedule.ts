// The key schedule of CAST-128 (RFC 2144, 2.4 and 2.5).

import { dataView } from "@merlon/core/internal";
import { keyBoxes } from "./key_boxes.ts";

/** Where the 16-byte registers x and z start in the state. */
const X = 0;
const Z = 16;

/**
 * For each of 16 subkeys, a hex digit for each byte of the fresh register that it looks up: in S5,
 * S6, S7 and S8, and then once more in each of them by turns.
 */
// deno-fmt-ignore
const TAPS = [
  0x89762, 0xab546, 0xcd329, 0xef10c, 0x32cd8, 0x10efd, 0x76893, 0x54ab7,
  0x32cd9, 0x10efc, 0x76892, 0x54ab6, 0x89763, 0xab547, 0xcd328, 0xef10d,
];

/** The number of rounds, and then the masking key and the rotation key of each of 16 rounds. */
export function expandKey(key: Uint8Array): Int32Array {
  const boxes = keyBoxes();
  const state = new Uint8Array(32);
  const view = dataView(state);
  state.set(key);
  /** Looks up a byte of the state in the box of that number. */
  const s = (box: number, at: number) => boxes[256 * (box - 5) + state[at]];
  /** Looks up four bytes of a register, a hex digit for each, in S5 to S8. */
  const mix = (register: number, taps: number) =>
    s(5, register + (taps >> 12)) ^ s(6, register + ((taps >> 8) & 15)) ^
    s(7, register + ((taps >> 4) & 15)) ^ s(8, register + (taps & 15));
  const derive = (to: number, from: number, mask: number) =>
    view.setInt32(to, view.getInt32(from) ^ mask);

  const schedule = new Int32Array(33);
  schedule[0] = key.length <= 10 ? 12 : 16;
  for (let i = 0; i < 32; i++) {
    if (i % 8 === 0) {
      derive(Z, X, mix(X, 0xdfce) ^ s(7, X + 8));
      derive(Z + 4, X + 8, mix(Z, 0x0213) ^ s(8, X + 10));
      derive(Z + 8, X + 12, mix(Z, 0x7654) ^ s(5, X + 9));
      derive(Z + 12, X + 4, mix(Z, 0xa9b8) ^ s(6, X + 11));
    } else if (i % 8 === 4) {
      derive(X, Z + 8, mix(Z, 0x5746) ^ s(7, Z));
      derive(X + 4, Z, mix(X, 0x0213) ^ s(8, Z + 2));
      derive(X + 8, Z + 4, mix(X, 0x7654) ^ s(5, Z + 1));
      derive(X + 12, Z + 12, mix(X, 0xa9b8) ^ s(6, Z + 3));
    }
    const fresh = i % 8 < 4 ? Z : X;
    const round = i % 16;
    const taps = TAPS[round];
    const subkey = mix(fresh, taps >> 4) ^ s(5 + i % 4, fresh + (taps & 15));
    if (i < 16) schedule[1 + 2 * round] = subkey;
    else schedule[2 + 2 * round] = subkey & 31;
  }
  state.fill(0);
  return schedule;
}
