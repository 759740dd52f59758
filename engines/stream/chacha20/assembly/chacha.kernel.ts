// ChaCha on groups of four blocks, with one vector for each word. Sixteen vectors do not fit in the
// registers, so the states stay in memory, and each round passes over a batch of groups.

import { rotateLanes, transpose } from "../../../../core/assembly/lanes.ts";
import { BLOCK_SIZE, COUNTER, GROUP_SIZE, STATE, WINDOW, WINDOW_SIZE } from "../layout.ts";
import { xorBlock } from "./single.ts";

/** The states of one batch. */
const WORK: i32 = WINDOW + WINDOW_SIZE;
const BATCH_SIZE: i32 = 4 * GROUP_SIZE;
/** Up to this many bytes after the last whole group, blocks are quicker one by one. */
const FEW: i32 = 2 * BLOCK_SIZE;

function quarterRound(at: i32, i: i32, j: i32, k: i32, l: i32): void {
  let a = v128.load(at + 16 * i);
  let b = v128.load(at + 16 * j);
  let c = v128.load(at + 16 * k);
  let d = v128.load(at + 16 * l);
  d = v128.xor(d, a = i32x4.add(a, b));
  d = i16x8.shuffle(d, d, 1, 0, 3, 2, 5, 4, 7, 6);
  b = rotateLanes(v128.xor(b, c = i32x4.add(c, d)), 12);
  d = rotateLanes(v128.xor(d, a = i32x4.add(a, b)), 8);
  b = rotateLanes(v128.xor(b, c = i32x4.add(c, d)), 7);
  v128.store(at + 16 * i, a);
  v128.store(at + 16 * j, b);
  v128.store(at + 16 * k, c);
  v128.store(at + 16 * l, d);
}

/** Word `offset / 4` of the initial states of the group that is `done` bytes into the window. */
function initial(offset: i32, done: i32): v128 {
  const word = v128.load32_splat(STATE + offset);
  if (STATE + offset !== COUNTER) return word;
  return i32x4.add(word, i32x4.add(i32x4.splat(done >> 6), i32x4(0, 1, 2, 3)));
}

function xorInto(at: i32, x: v128): void {
  v128.store(at, v128.xor(v128.load(at), x));
}

/** Adds the initial states to the group at `at`, and XORs its blocks into the window. */
function finish(at: i32, done: i32): void {
  for (let i = at; i < at + GROUP_SIZE; i += 16) {
    v128.store(i, i32x4.add(v128.load(i), inline.always(initial((i - at) >> 2, done))));
  }
  transpose(at, at + GROUP_SIZE);
  for (let i = at, target = WINDOW + done; i < at + GROUP_SIZE; i += 64, target += 16) {
    xorInto(target, v128.load(i));
    xorInto(target + 64, v128.load(i, 16));
    xorInto(target + 128, v128.load(i, 32));
    xorInto(target + 192, v128.load(i, 48));
  }
}

function xorGroups(length: i32, rounds: i32): void {
  for (let done: i32 = 0; done < length; done += BATCH_SIZE) {
    const end = WORK + min(BATCH_SIZE, length - done);
    for (let at = WORK; at < end; at += GROUP_SIZE) {
      for (let i: i32 = 0; i < 64; i += 4) {
        v128.store(at + 4 * i, inline.always(initial(i, done + at - WORK)));
      }
    }
    for (let round: i32 = 0; round < rounds; round += 2) {
      for (let at = WORK; at < end; at += GROUP_SIZE) {
        inline.always(quarterRound(at, 0, 4, 8, 12));
        inline.always(quarterRound(at, 1, 5, 9, 13));
        inline.always(quarterRound(at, 2, 6, 10, 14));
        inline.always(quarterRound(at, 3, 7, 11, 15));
      }
      for (let at = WORK; at < end; at += GROUP_SIZE) {
        inline.always(quarterRound(at, 0, 5, 10, 15));
        inline.always(quarterRound(at, 1, 6, 11, 12));
        inline.always(quarterRound(at, 2, 7, 8, 13));
        inline.always(quarterRound(at, 3, 4, 9, 14));
      }
    }
    for (let at = WORK; at < end; at += GROUP_SIZE) finish(at, done + at - WORK);
  }
  memory.fill(WORK, 0, BATCH_SIZE);
}

export function xorKeystream(length: i32, rounds: i32): void {
  const rest = length & GROUP_SIZE - 1;
  const grouped = rest > FEW ? length : length - rest;
  if (grouped > 0) xorGroups(grouped, rounds);
  for (let done = grouped; done < length; done += BLOCK_SIZE) xorBlock(done, rounds);
}
