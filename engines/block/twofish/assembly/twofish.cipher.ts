// Twofish on four blocks to a vector, with each round passing over all the blocks so that the
// processor overlaps their look-ups. A lone block, as in CBC encryption, is faster in words.

import {
  finishLookUp,
  rotateLanes,
  startLookUp,
  transpose,
} from "../../../../core/assembly/lanes.ts";
import { SCHEDULE } from "../../../../core/block_layout.ts";
import { BOXES, INPUT_KEYS, OUTPUT_KEYS, ROUND_KEYS } from "../layout.ts";

const KEYED_BOXES: i32 = SCHEDULE + 4 * BOXES;
const SCRATCH = i32(memory.data(64, 64));

export function blockSize(): i32 {
  return 16;
}

function key(index: i32): u32 {
  return load<u32>(index << 2, SCHEDULE);
}

/** Four times the byte of `x` that starts at `bit`. */
function byteOffset(x: u32, bit: u32): u32 {
  return rotr<u32>(x, bit - 2) & 0x3fc;
}

/** g of `x` rotated left by `shift` bits: the rotation only changes which byte goes to which box. */
function g(x: u32, shift: u32): u32 {
  return load<u32>(byteOffset(x, 0 - shift), KEYED_BOXES) ^
    load<u32>(byteOffset(x, 8 - shift), KEYED_BOXES + 1024) ^
    (load<u32>(byteOffset(x, 16 - shift), KEYED_BOXES + 2048) ^
      load<u32>(byteOffset(x, 24 - shift), KEYED_BOXES + 3072));
}

function encryptOne(at: i32): void {
  let a = load<u32>(at) ^ key(INPUT_KEYS);
  let b = load<u32>(at, 4) ^ key(INPUT_KEYS + 1);
  let c = load<u32>(at, 8) ^ key(INPUT_KEYS + 2);
  let d = load<u32>(at, 12) ^ key(INPUT_KEYS + 3);
  for (let k: i32 = ROUND_KEYS; k < BOXES; k += 4) {
    const t = inline.always(g(a, 0));
    const u = inline.always(g(b, 8));
    c = rotr<u32>(c ^ (t + u + key(k)), 1);
    d = rotl<u32>(d, 1) ^ (t + u + (u + key(k + 1)));
    const v = inline.always(g(c, 0));
    const w = inline.always(g(d, 8));
    a = rotr<u32>(a ^ (v + w + key(k + 2)), 1);
    b = rotl<u32>(b, 1) ^ (v + w + (w + key(k + 3)));
  }
  store<u32>(at, c ^ key(OUTPUT_KEYS));
  store<u32>(at, d ^ key(OUTPUT_KEYS + 1), 4);
  store<u32>(at, a ^ key(OUTPUT_KEYS + 2), 8);
  store<u32>(at, b ^ key(OUTPUT_KEYS + 3), 12);
}

/** XORs four keys into each block, whose halves first change places if `swap` says so. */
function whiten(start: i32, end: i32, k: i32, swap: bool): void {
  const keys = v128.load(k << 2, SCHEDULE);
  for (let at = start; at < end; at += 16) {
    const block = v128.load(at);
    v128.store(at, v128.xor(swap ? i64x2.shuffle(block, block, 1, 0) : block, keys));
  }
}

/** Starts the two g functions of the half at `at`. */
function startBoth(at: i32): void {
  inline.always(startLookUp(v128.load(at), SCRATCH));
  inline.always(startLookUp(rotateLanes(v128.load(at, 16), 8), SCRATCH + 32));
}

/** A round under keys `k` and `k + 1`, from the half of each group at `half` into the other half. */
function round(start: i32, end: i32, half: i32, k: i32, forward: bool): void {
  const k0 = i32x4.splat(key(k));
  const k1 = i32x4.splat(key(k + 1));
  inline.always(startBoth(start + half));
  for (let at = start; at < end; at += 64) {
    const t = inline.always(finishLookUp(KEYED_BOXES, SCRATCH));
    const u = inline.always(finishLookUp(KEYED_BOXES, SCRATCH + 32));
    inline.always(startBoth(at + 64 + half));
    const to = at + 32 - half;
    const sum = i32x4.add(t, u);
    const f0 = i32x4.add(sum, k0);
    const f1 = i32x4.add(sum, i32x4.add(u, k1));
    if (forward) {
      v128.store(to, rotateLanes(v128.xor(v128.load(to), f0), 31));
      v128.store(to, v128.xor(rotateLanes(v128.load(to, 16), 1), f1), 16);
    } else {
      v128.store(to, v128.xor(rotateLanes(v128.load(to), 1), f0));
      v128.store(to, rotateLanes(v128.xor(v128.load(to, 16), f1), 31), 16);
    }
  }
}

function runGroups(start: i32, end: i32, forward: bool): void {
  whiten(start, end, forward ? INPUT_KEYS : OUTPUT_KEYS, false);
  transpose(start, end);
  for (let i: i32 = 0; i < 16; i++) {
    round(start, end, 32 * (i & 1), ROUND_KEYS + 2 * (forward ? i : 15 - i), forward);
  }
  transpose(start, end);
  whiten(start, end, forward ? OUTPUT_KEYS : INPUT_KEYS, true);
  memory.fill(SCRATCH, 0, 64);
}

export function encrypt(start: i32, end: i32): void {
  if (end - start === 16) encryptOne(start);
  else runGroups(start, end, true);
}

/** Only CBC encryption needs the bytes after a lone block kept, so vectors serve for any number. */
export function decrypt(start: i32, end: i32): void {
  runGroups(start, end, false);
}
