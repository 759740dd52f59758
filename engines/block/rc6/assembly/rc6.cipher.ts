// RC6-32/20. Encryption holds four blocks to a vector, with each round passing over all the blocks so
// that the processor overlaps their multiplications. A few blocks are faster in words.

import { transpose } from "../../../../core/assembly/lanes.ts";
import { SCHEDULE } from "../../../../core/block_layout.ts";

/** The offset in the schedule of the two keys after the last round. */
const LAST: i32 = 168;

/** Vectors for the rounds. Hosts build a literal anew at each use, but keep one that was loaded. */
const LOW_BYTES = i32(memory.data<u32>([0, 0x04040404, 0x08080808, 0x0c0c0c0c]));
const BITS = i32(memory.data<u64>([0x8040201008040201, 0]));
const FIRST_BITS = i32(memory.data<u8>([0, 8, 16, 24]));
const EIGHT = i32(memory.data<u8>([8]));
const ONE = i32(memory.data<u32>([1]));

export function blockSize(): i32 {
  return 16;
}

function key(offset: i32): u32 {
  return load<u32>(offset, SCHEDULE);
}

function quadratic(x: u32): u32 {
  return rotl<u32>(x * (x + x + 1), 5);
}

function encryptOne(at: i32): void {
  let a = load<u32>(at);
  let b = load<u32>(at, 4) + key(0);
  let c = load<u32>(at, 8);
  let d = load<u32>(at, 12) + key(4);
  for (let k: i32 = 8; k < LAST; k += 8) {
    const t = quadratic(b);
    const u = quadratic(d);
    const mixedA = rotl<u32>(a ^ t, u) + key(k);
    a = b;
    b = rotl<u32>(c ^ u, t) + key(k + 4);
    c = d;
    d = mixedA;
  }
  store<u32>(at, a + key(LAST));
  store<u32>(at, b, 4);
  store<u32>(at, c + key(LAST + 4), 8);
  store<u32>(at, d, 12);
}

/** Rotates each lane left by n, given 2ⁿ: the two halves of the product are the two parts. */
function rotateBy(x: v128, power: v128): v128 {
  const low = i64x2.extmul_low_i32x4_u(x, power);
  const high = i64x2.extmul_high_i32x4_u(x, power);
  return v128.or(i32x4.shuffle(low, high, 0, 2, 4, 6), i32x4.shuffle(low, high, 1, 3, 5, 7));
}

/** 2ⁿ in each lane, for n below 32: each byte looks up bit n less its first, or else a zero. */
function powerOfTwo(n: v128, lowBytes: v128, firstBits: v128, eights: v128, bits: v128): v128 {
  const bit = v128.xor(i8x16.relaxed_swizzle(n, lowBytes), firstBits);
  return i8x16.relaxed_swizzle(bits, i8x16.min_u(bit, eights));
}

function encryptGroups(start: i32, end: i32): void {
  const lowBytes = v128.load(LOW_BYTES);
  const firstBits = v128.load32_splat(FIRST_BITS);
  const eights = v128.load8_splat(EIGHT);
  const bits = v128.load(BITS);
  const ones = v128.load32_splat(ONE);
  for (let k: i32 = 8; k < LAST; k += 8) {
    const k0 = i32x4.splat(key(k));
    const k1 = i32x4.splat(key(k + 4));
    for (let at = start; at < end; at += 64) {
      const a = v128.load(at);
      const b = v128.load(at, 16);
      const c = v128.load(at, 32);
      const d = v128.load(at, 48);
      const p = i32x4.mul(b, v128.or(i32x4.add(b, b), ones));
      const pTop = i32x4.shr_u(p, 27);
      const q = i32x4.mul(d, v128.or(i32x4.add(d, d), ones));
      const qTop = i32x4.shr_u(q, 27);
      const t = v128.or(i32x4.shl(p, 5), pTop);
      const u = v128.or(i32x4.shl(q, 5), qTop);
      const twoToT = inline.always(powerOfTwo(pTop, lowBytes, firstBits, eights, bits));
      const twoToU = inline.always(powerOfTwo(qTop, lowBytes, firstBits, eights, bits));
      v128.store(at, b);
      v128.store(at, i32x4.add(inline.always(rotateBy(v128.xor(c, u), twoToT)), k1), 16);
      v128.store(at, d, 32);
      v128.store(at, i32x4.add(inline.always(rotateBy(v128.xor(a, t), twoToU)), k0), 48);
    }
  }
}

function addToBlocks(start: i32, end: i32, words: v128): void {
  for (let at = start; at < end; at += 16) v128.store(at, i32x4.add(v128.load(at), words));
}

export function encrypt(start: i32, end: i32): void {
  if (end - start < 64) {
    for (let at = start; at < end; at += 16) encryptOne(at);
    return;
  }
  addToBlocks(start, end, i32x4(0, key(0), 0, key(4)));
  transpose(start, end);
  encryptGroups(start, end);
  transpose(start, end);
  addToBlocks(start, end, i32x4(key(LAST), 0, key(LAST + 4), 0));
}

export function decrypt(start: i32, end: i32): void {
  for (let at = start; at < end; at += 16) {
    let a = load<u32>(at) - key(LAST);
    let b = load<u32>(at, 4);
    let c = load<u32>(at, 8) - key(LAST + 4);
    let d = load<u32>(at, 12);
    for (let k = LAST - 8; k > 0; k -= 8) {
      const t = quadratic(a);
      const u = quadratic(c);
      const mixedA = d;
      d = c;
      c = rotr<u32>(b - key(k + 4), t) ^ u;
      b = a;
      a = rotr<u32>(mixedA - key(k), u) ^ t;
    }
    store<u32>(at, a);
    store<u32>(at, b - key(0), 4);
    store<u32>(at, c, 8);
    store<u32>(at, d - key(4), 12);
  }
}
