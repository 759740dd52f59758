// Hashing in bulk, and the two loops that password-based derivation spends its time in.

import { MD5, SHA1, SHA256, SHA512, STATE, STATE_SIZE, WINDOW } from "../layout.ts";
import { md5 } from "./md5.ts";
import { sha1 } from "./sha1.ts";
import { sha256 } from "./sha256.ts";
import { sha512 } from "./sha512.ts";
import { sm3 } from "./sm3.ts";

const RESULT: i32 = STATE + STATE_SIZE;
const MASK: i32 = RESULT + STATE_SIZE;
const INNER: i32 = MASK + STATE_SIZE;
const OUTER: i32 = INNER + STATE_SIZE;
const SUM: i32 = OUTER + STATE_SIZE;

function blockSize(family: i32): i32 {
  return family === SHA512 ? 128 : 64;
}

function compress(family: i32, from: i32, block: i32, to: i32): void {
  if (family === MD5) md5(from, block, to);
  else if (family === SHA1) sha1(from, block, to);
  else if (family === SHA256) sha256(from, block, to);
  else if (family === SHA512) sha512(from, block, to);
  else sm3(from, block, to);
}

/** Turns words from the digest's byte order to Wasm's, or back. */
function reorder(family: i32, start: i32, length: i32): void {
  if (family === MD5) return;
  const order = family === SHA512
    ? i8x16(7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8)
    : i8x16(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
  for (let at = start; at < start + length; at += 16) {
    v128.store(at, i8x16.swizzle(v128.load(at), order));
  }
}

/** Takes the first `length` bytes of the window, which are whole blocks, into the state. */
export function absorb(family: i32, length: i32): void {
  reorder(family, STATE, STATE_SIZE);
  reorder(family, WINDOW, length);
  for (let at: i32 = 0; at < length; at += blockSize(family)) {
    compress(family, STATE, WINDOW + at, STATE);
  }
  reorder(family, STATE, STATE_SIZE);
}

function startLoop(family: i32, size: i32, blocks: i32): void {
  memory.fill(MASK, 0xff, size);
  reorder(family, STATE, MASK + STATE_SIZE - STATE);
  reorder(family, WINDOW, blocks * blockSize(family));
}

/** Replaces the `size` bytes that start the window with their digest, and keeps their padding. */
function hashInPlace(family: i32, from: i32, size: i32): void {
  const isTruncated = family >= SHA256 && size < blockSize(family) / 2;
  compress(family, from, WINDOW, isTruncated ? RESULT : WINDOW);
  if (!isTruncated) return;
  for (let i: i32 = 0; i < size; i += 16) {
    const merged = v128.bitselect(v128.load(i, RESULT), v128.load(i, WINDOW), v128.load(i, MASK));
    v128.store(i, merged, WINDOW);
  }
}

/** Hashes a digest `count` times. The state is the initial value; the window, the padded digest. */
export function rehash(family: i32, size: i32, count: i32): void {
  startLoop(family, size, 1);
  for (let round: i32 = 0; round < count; round++) hashInPlace(family, STATE, size);
  reorder(family, WINDOW, STATE_SIZE);
}

/**
 * Turns U1 of PBKDF2 into the XOR of U1 and `count` more (RFC 8018, 5.2). The state is the initial
 * value, and the window holds three blocks: U1 with its padding, and HMAC's two padded keys.
 */
export function stretch(family: i32, size: i32, count: i32): void {
  startLoop(family, size, 3);
  compress(family, STATE, WINDOW + blockSize(family), INNER);
  compress(family, STATE, WINDOW + 2 * blockSize(family), OUTER);
  memory.copy(SUM, WINDOW, STATE_SIZE);
  for (let round: i32 = 0; round < count; round++) {
    hashInPlace(family, INNER, size);
    hashInPlace(family, OUTER, size);
    for (let i: i32 = 0; i < size; i += 16) {
      v128.store(i, v128.xor(v128.load(i, SUM), v128.load(i, WINDOW)), SUM);
    }
  }
  memory.copy(WINDOW, SUM, STATE_SIZE);
  reorder(family, WINDOW, STATE_SIZE);
}
