// Twofish. A round waits for the table look-ups of the one before it, so each pair of rounds passes
// over all the blocks: the processor then works on several of them at once.

import { SCHEDULE } from "../../../core/block_layout.ts";
import { BOXES, INPUT_KEYS, OUTPUT_KEYS, ROUND_KEYS } from "../layout.ts";

export function blockSize(): i32 {
  return 16;
}

function key(index: i32): u32 {
  return load<u32>(index << 2, SCHEDULE);
}

/** g of `x` rotated left by `shift` bits: the rotation only changes which byte goes to which box. */
function g(x: u32, shift: u32): u32 {
  return load<u32>(byteOffset(x, 0 - shift), SCHEDULE + 4 * BOXES) ^
    load<u32>(byteOffset(x, 8 - shift), SCHEDULE + 4 * BOXES + 1024) ^
    (load<u32>(byteOffset(x, 16 - shift), SCHEDULE + 4 * BOXES + 2048) ^
      load<u32>(byteOffset(x, 24 - shift), SCHEDULE + 4 * BOXES + 3072));
}

/** Four times the byte of `x` that starts at `bit`. */
function byteOffset(x: u32, bit: u32): u32 {
  return rotr<u32>(x, bit - 2) & 0x3fc;
}

/** XORs four keys into each block, whose halves first change places if `swap` is 8. */
function whiten(start: i32, end: i32, k: i32, swap: i32): void {
  const low = load<u64>(k << 2, SCHEDULE), high = load<u64>(k << 2, SCHEDULE + 8);
  for (let at = start; at < end; at += 16) {
    const a = load<u32>(at + swap), b = load<u32>(at + swap, 4);
    const c = load<u32>(at - swap, 8), d = load<u32>(at - swap, 12);
    inline.always(
      storeBlock(at, a ^ u32(low), b ^ u32(low >> 32), c ^ u32(high), d ^ u32(high >> 32)),
    );
  }
}

function storeBlock(at: i32, a: u32, b: u32, c: u32, d: u32): void {
  store<u32>(at, a);
  store<u32>(at, b, 4);
  store<u32>(at, c, 8);
  store<u32>(at, d, 12);
}

export function encrypt(start: i32, end: i32): void {
  inline.always(whiten(start, end, INPUT_KEYS, 0));
  for (let k: i32 = ROUND_KEYS; k < BOXES; k += 4) {
    const k0 = key(k), k1 = key(k + 1), k2 = key(k + 2), k3 = key(k + 3);
    for (let at = start; at < end; at += 16) {
      const a = load<u32>(at), b = load<u32>(at, 4);
      const t = inline.always(g(a, 0)), u = inline.always(g(b, 8));
      const c = rotr<u32>(load<u32>(at, 8) ^ (t + u + k0), 1);
      const d = rotl<u32>(load<u32>(at, 12), 1) ^ (t + u + (u + k1));
      const v = inline.always(g(c, 0)), w = inline.always(g(d, 8));
      inline.always(
        storeBlock(at, rotr<u32>(a ^ (v + w + k2), 1), rotl<u32>(b, 1) ^ (v + w + (w + k3)), c, d),
      );
    }
  }
  inline.always(whiten(start, end, OUTPUT_KEYS, 8));
}

export function decrypt(start: i32, end: i32): void {
  inline.always(whiten(start, end, OUTPUT_KEYS, 0));
  for (let k: i32 = BOXES - 4; k >= ROUND_KEYS; k -= 4) {
    const k0 = key(k), k1 = key(k + 1), k2 = key(k + 2), k3 = key(k + 3);
    for (let at = start; at < end; at += 16) {
      const c = load<u32>(at), d = load<u32>(at, 4);
      const v = inline.always(g(c, 0)), w = inline.always(g(d, 8));
      const a = rotl<u32>(load<u32>(at, 8), 1) ^ (v + w + k2);
      const b = rotr<u32>(load<u32>(at, 12) ^ (v + w + (w + k3)), 1);
      const t = inline.always(g(a, 0)), u = inline.always(g(b, 8));
      inline.always(
        storeBlock(at, rotl<u32>(c, 1) ^ (t + u + k0), rotr<u32>(d ^ (t + u + (u + k1)), 1), a, b),
      );
    }
  }
  inline.always(whiten(start, end, INPUT_KEYS, 8));
}
