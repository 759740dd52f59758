// Keccak-f[1600] (FIPS 202, 3.3) on 32-bit words. Lane x + 5y is two words, the low one first.

import { lazy } from "@merlon/core/internal";

interface Tables {
  /** For each round, the lane that ι adds. */
  readonly roundConstants: Int32Array;
  /** For each lane, how far ρ rotates it. */
  readonly rotations: Uint8Array;
  /** For each lane, the word at which π puts it. */
  readonly targets: Uint8Array;
  /** The lanes between π and χ. */
  readonly moved: Int32Array;
}

const tables = lazy((): Tables => {
  const rotations = new Uint8Array(25), targets = new Uint8Array(25);
  for (let t = 0, x = 1, y = 0; t < 24; t++) {
    const lane = x + 5 * y;
    [x, y] = [y, (2 * x + 3 * y) % 5];
    rotations[lane] = (t + 1) * (t + 2) / 2 % 64;
    targets[lane] = 2 * (x + 5 * y);
  }
  // The shift register of algorithm 5 gives bits 0, 1, 3, 7, 15, 31 and 63 of each constant.
  const roundConstants = new Int32Array(48);
  for (let round = 0, register = 1; round < 24; round++) {
    for (let bit = 0; bit < 64; bit = 2 * bit + 1) {
      roundConstants[2 * round + (bit >> 5)] |= (register & 1) << bit;
      register = (register << 1) ^ (register >> 7) * 0x171;
    }
  }
  return { roundConstants, rotations, targets, moved: new Int32Array(50) };
});

/** Permutes 50 words in place. */
export function keccakF(s: Int32Array): void {
  const { roundConstants, rotations, targets, moved } = tables();
  for (let round = 0; round < 48; round += 2) {
    // θ adds to each column the parities of its neighbours, the right one rotated by a bit.
    let leftLow = parity(s, 8), leftHigh = parity(s, 9);
    let ownLow = parity(s, 0), ownHigh = parity(s, 1);
    for (let x = 0; x < 5; x++) {
      const right = x === 4 ? 0 : 2 * x + 2;
      const rightLow = parity(s, right), rightHigh = parity(s, right + 1);
      const addLow = leftLow ^ (rightLow << 1 | rightHigh >>> 31);
      const addHigh = leftHigh ^ (rightHigh << 1 | rightLow >>> 31);
      leftLow = ownLow, leftHigh = ownHigh, ownLow = rightLow, ownHigh = rightHigh;

      // ρ and π. A rotation by 32 or more also swaps the words; two shifts allow a count of 0.
      for (let lane = x; lane < 25; lane += 5) {
        const low = s[2 * lane] ^ addLow, high = s[2 * lane + 1] ^ addHigh;
        const count = rotations[lane], to = targets[lane] | count >> 5;
        moved[to] = low << count | high >>> 1 >>> ~count;
        moved[to ^ 1] = high << count | low >>> 1 >>> ~count;
      }
    }
    for (let row = 0; row < 50; row += 10) {
      chi(moved, s, row);
      chi(moved, s, row + 1);
    }
    s[0] ^= roundConstants[round];
    s[1] ^= roundConstants[round + 1];
  }
  moved.fill(0);
}

function parity(s: Int32Array, word: number): number {
  return s[word] ^ s[word + 10] ^ s[word + 20] ^ s[word + 30] ^ s[word + 40];
}

/** χ on the low or the high words of one row. */
function chi(from: Int32Array, to: Int32Array, at: number): void {
  const a = from[at], b = from[at + 2], c = from[at + 4], d = from[at + 6], e = from[at + 8];
  to[at] = a ^ (c & ~b);
  to[at + 2] = b ^ (d & ~c);
  to[at + 4] = c ^ (e & ~d);
  to[at + 6] = d ^ (a & ~e);
  to[at + 8] = e ^ (b & ~a);
}
