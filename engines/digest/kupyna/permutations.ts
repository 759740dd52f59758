// Kupyna's compression and output transformation (DSTU 7564:2014) in plain TypeScript. A state has 8 or 16
// columns, each as its low word and then its high word.

import { carry, mix, ROUND, tables } from "@merlon/kalyna/internal";

const LOW = ROUND / 4;
const HIGH = LOW + 1;
/** Q's round constant, but for its top byte. */
const Q_LOW = 0xf0f0f0f3 | 0;
const Q_HIGH = 0x00f0f0f0;

const columns = /* @__PURE__ */ new Int32Array(32);
const keyed = /* @__PURE__ */ new Int32Array(32);

/** Four rows of a column after ShiftRows. The first comes from the word `at`. */
function shifted(at: number, mask: number, lastShift: number): number {
  return keyed[at & mask] & 0xff | keyed[(at - 2) & mask] & 0xff00 |
    keyed[(at - 4) & mask] & 0xff0000 | keyed[(at - 2 * lastShift) & mask] & 0xff000000;
}

/** XORs P or Q of `columns` into `state`. */
function addPermutation(state: Uint8Array, isQ: boolean): void {
  const entries = tables();
  const words = state.length / 4;
  // The long state has more rounds, and its last row moves 11 columns in place of 7.
  const [rounds, lastShift] = words === 16 ? [10, 7] : [14, 11];
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < words; i += 2) {
      if (isQ) {
        const top = (8 * (words - 2 - i) ^ round) << 24;
        keyed[i] = columns[i] + Q_LOW;
        keyed[i + 1] = columns[i + 1] + (top | Q_HIGH) + carry(columns[i], Q_LOW);
      } else {
        keyed[i] = columns[i] ^ 8 * i ^ round;
        keyed[i + 1] = columns[i + 1];
      }
    }
    for (let i = 0; i < words; i += 2) {
      const low = shifted(i, words - 1, 3);
      const high = shifted(i - 7, words - 1, lastShift - 4);
      columns[i] = mix(entries, LOW, low) ^ mix(entries, HIGH, high);
      columns[i + 1] = mix(entries, HIGH, low) ^ mix(entries, LOW, high);
    }
  }
  for (let i = 0; i < state.length; i++) state[i] ^= columns[i >> 2] >>> 8 * (i & 3);
  columns.fill(0);
  keyed.fill(0);
}

function xorIntoColumns(bytes: Uint8Array, at: number, length: number): void {
  for (let i = 0; i < length; i++) columns[i >> 2] ^= bytes[at + i] << 8 * (i & 3);
}

/** Takes whole blocks into the state, and then applies the output transformation if they are the last. */
export function absorbInJs(state: Uint8Array, blocks: Uint8Array, isLast: boolean): void {
  const size = state.length;
  for (let at = 0; at < blocks.length; at += size) {
    xorIntoColumns(state, 0, size);
    xorIntoColumns(blocks, at, size);
    addPermutation(state, false);
    xorIntoColumns(blocks, at, size);
    addPermutation(state, true);
  }
  if (!isLast) return;
  xorIntoColumns(state, 0, size);
  addPermutation(state, false);
}
