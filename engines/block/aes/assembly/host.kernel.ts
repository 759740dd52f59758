// What CTR needs beside the host's ECB: the counter blocks and the XOR.

import { COUNTERS, MASK, WINDOW } from "../host_layout.ts";

function xorBlock(at: i32): void {
  v128.store(at + WINDOW, v128.xor(v128.load(at + WINDOW), v128.load(at + MASK)));
}

export function xorMask(length: i32): void {
  for (let at: i32 = 0; at < length; at += 16) xorBlock(at);
}

export function numberBlocks(size: i32, first: u32, littleEndian: bool): void {
  let count = first;
  for (let at: i32 = COUNTERS; at < COUNTERS + size; at += 16, count++) {
    if (littleEndian) store<u32>(at, count);
    else store<u32>(at + 12, bswap<u32>(count));
  }
}
