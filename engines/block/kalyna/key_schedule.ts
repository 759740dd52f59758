// The key expansion of DSTU 7624:2014.

import { dataView } from "@merlon/core/internal";
import { BLOCK_SIZE, KEYS, LAST_KEY, ROUND, UNMIX } from "./layout.ts";
import { addKey, Shift, transform, xorKey } from "./state.ts";

const ROUNDS_BY_KEY_SIZE: Record<number, number> = { 16: 10, 32: 14, 64: 18 };

/** Two rounds in place, between the additions of `outer` and around the XOR of `inner`. */
function twoRounds(state: Int32Array, outer: Int32Array, inner: Int32Array): void {
  const spare = new Int32Array(state.length);
  addKey(state, outer);
  transform(ROUND, Shift.Forward, state, spare);
  xorKey(spare, spare, inner);
  transform(ROUND, Shift.Forward, spare, state);
  addKey(state, outer);
  spare.fill(0);
}

/** `count` little-endian words of `key` from word `first`, going round at its end. */
function keyWords(key: DataView, first: number, count: number): Int32Array {
  return new Int32Array(count).map((_, i) => key.getInt32(4 * (first + i) % key.byteLength, true));
}

/** The intermediate key K_σ. */
function intermediateKey(key: DataView, words: number): Int32Array {
  const alpha = keyWords(key, 0, words);
  const omega = keyWords(key, words, words);
  const state = new Int32Array(words);
  state[0] = words / 2 + key.byteLength / 8 + 1;
  twoRounds(state, alpha, omega);
  transform(ROUND, Shift.Forward, state, alpha);
  state.fill(0);
  omega.fill(0);
  return alpha;
}

/** An odd round's key: the one before it, rotated by a quarter of a block and three bytes. */
function rotated(key: Int32Array): Int32Array {
  const word = (i: number) => key[(i + key.length / 4) % key.length];
  return key.map((_, i) => (word(i) >>> 24) | (word(i + 1) << 8));
}

function roundKeys(key: DataView, words: number): Int32Array[] {
  const sigma = intermediateKey(key, words);
  const keys: Int32Array[] = [];
  const halves = key.byteLength / (4 * words);
  const rounds = ROUNDS_BY_KEY_SIZE[key.byteLength];
  for (let i = 0; 2 * i <= rounds; i++) {
    // The key turns by one column after each use; a double-length key gives its halves in turn.
    const state = keyWords(key, 2 * Math.floor(i / halves) + words * (i % halves), words);
    const phi = new Int32Array(words).fill(0x00010001 << i);
    addKey(phi, sigma);
    twoRounds(state, phi, phi);
    phi.fill(0);
    keys.push(state);
    if (2 * i < rounds) keys.push(rotated(state));
  }
  sigma.fill(0);
  return keys;
}

/**
 * Turns the keys into those of the equivalent inverse cipher: the outer ones are negated, since
 * they are added, and the inner ones move through the inverse of MixColumns.
 */
function invert(keys: Int32Array[]): void {
  const spare = new Int32Array(keys[0].length);
  const one = spare.map((_, i) => 1 - i % 2);
  keys.reverse().forEach((key, round) => {
    if (round === 0 || round === keys.length - 1) {
      key.forEach((word, i) => key[i] = ~word);
      addKey(key, one);
    } else {
      spare.set(key);
      transform(UNMIX, Shift.None, spare, key);
    }
  });
  spare.fill(0);
}

/** The schedule of `layout.ts` for blocks of `blockSize` bytes. */
export function expandKey(blockSize: number, key: Uint8Array, forEncryption: boolean): Int32Array {
  const words = blockSize / 4;
  const keys = roundKeys(dataView(key), words);
  if (!forEncryption) invert(keys);
  const schedule = new Int32Array(KEYS / 4 + keys.length * words);
  schedule[BLOCK_SIZE / 4] = blockSize;
  schedule[LAST_KEY / 4] = KEYS + (keys.length - 1) * blockSize;
  keys.forEach((roundKey, round) => {
    schedule.set(roundKey, KEYS / 4 + round * words);
    roundKey.fill(0);
  });
  return schedule;
}
