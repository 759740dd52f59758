// The bulk operations of every block kernel: `BlockRoutines` in AssemblyScript.

import { CHAIN, SPARE, WINDOW } from "../block_layout.ts";
import * as cipher from "./cipher.ts";
import { blockSize, decrypt, encrypt } from "./cipher.ts";

/** XORs one block, a word at a time: a load wider than the store before it would stall. */
function xorBlock(target: i32, source: i32): void {
  for (let i: i32 = 0; i < blockSize(); i += 4) {
    store<u32>(target + i, load<u32>(target + i) ^ load<u32>(source + i));
  }
}

/** Copies one block, and up to 12 bytes after it. */
function copyBlock(target: i32, source: i32): void {
  for (let i: i32 = 0; i < blockSize(); i += 16) v128.store(target + i, v128.load(source + i));
}

function xorSpareIntoWindow(length: i32): void {
  for (let i: i32 = 0; i < length; i += 16) {
    v128.store(i, v128.xor(v128.load(i, WINDOW), v128.load(i, SPARE)), WINDOW);
  }
}

export function ecbEncrypt(length: i32): void {
  encrypt(WINDOW, WINDOW + length);
}

export function ecbDecrypt(length: i32): void {
  decrypt(WINDOW, WINDOW + length);
}

export function cbcEncrypt(length: i32): void {
  if (isDefined(cipher.encryptChain)) {
    cipher.encryptChain(WINDOW, WINDOW + length, load<u64>(CHAIN));
    if (length > 0) store<u64>(CHAIN, load<u64>(length, WINDOW - 8));
    return;
  }
  if (isDefined(cipher.encryptVectorChain)) {
    cipher.encryptVectorChain(WINDOW, WINDOW + length, v128.load(CHAIN));
    if (length > 0) v128.store(CHAIN, v128.load(length, WINDOW - 16));
    return;
  }
  let previous: i32 = CHAIN;
  for (let at: i32 = WINDOW; at < WINDOW + length; at += blockSize()) {
    xorBlock(at, previous);
    encrypt(at, at + blockSize());
    previous = at;
  }
  copyBlock(CHAIN, previous);
}

export function cbcDecrypt(length: i32): void {
  copyBlock(SPARE, CHAIN);
  memory.copy(SPARE + blockSize(), WINDOW, length);
  decrypt(WINDOW, WINDOW + length);
  xorSpareIntoWindow(length);
  copyBlock(CHAIN, SPARE + length);
}

export function ctr(length: i32, littleEndian: bool): void {
  const low: i32 = littleEndian ? 0 : blockSize() - 4;
  const first = load<u32>(CHAIN + low);
  let count = littleEndian ? first : bswap<u32>(first);
  for (let at: i32 = SPARE; at < SPARE + length; at += blockSize()) {
    copyBlock(at, CHAIN);
    store<u32>(at + low, littleEndian ? count : bswap<u32>(count));
    count++;
  }
  store<u32>(CHAIN + low, littleEndian ? count : bswap<u32>(count));
  encrypt(SPARE, SPARE + length);
  xorSpareIntoWindow(length);
}
