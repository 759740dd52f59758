// SM4, from GB/T 32907-2016.

import { rotl32 } from "@merlon/core/internal";
import { sbox, tables } from "./tables.ts";

const ROUNDS = 32;
/** The system parameter FK. */
const FK = [0xa3b1bac6, 0x56aa3350, 0x677d9197, 0xb27022dc];

/** The round keys in the order of use: decryption takes them backwards. */
export function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const box = sbox();
  const words = Int32Array.from(FK);
  const schedule = new Int32Array(ROUNDS);
  key.forEach((byte, i) => words[i >> 2] ^= byte << 24 - 8 * (i & 3));
  for (let i = 0; i < ROUNDS; i++) {
    const mixed = words[(i + 1) & 3] ^ words[(i + 2) & 3] ^ words[(i + 3) & 3];
    let b = 0;
    // Byte j of the fixed parameter CKᵢ is 7 · (4i + j).
    for (let j = 0; j < 4; j++) {
      b = (b << 8) | box[((mixed >>> 24 - 8 * j) ^ 7 * (4 * i + j)) & 255];
    }
    schedule[i] = words[i & 3] ^= b ^ rotl32(b, 13) ^ rotl32(b, 23);
  }
  words.fill(0);
  return forEncryption ? schedule : schedule.reverse();
}

function t(table: Int32Array, x: number): number {
  return table[x & 255] ^ table[256 + ((x >>> 8) & 255)] ^ table[512 + ((x >>> 16) & 255)] ^
    table[768 + (x >>> 24)];
}

/** Enciphers or deciphers blocks in place, as the order of the round keys decides. */
export function rounds(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const table = tables();
  for (let at = start; at < end; at += 16) {
    let a = view.getInt32(at);
    let b = view.getInt32(at + 4);
    let c = view.getInt32(at + 8);
    let d = view.getInt32(at + 12);
    for (let i = 0; i < ROUNDS; i += 4) {
      a ^= t(table, schedule[i] ^ b ^ c ^ d);
      b ^= t(table, schedule[i + 1] ^ c ^ d ^ a);
      c ^= t(table, schedule[i + 2] ^ d ^ a ^ b);
      d ^= t(table, schedule[i + 3] ^ a ^ b ^ c);
    }
    view.setInt32(at, d);
    view.setInt32(at + 4, c);
    view.setInt32(at + 8, b);
    view.setInt32(at + 12, a);
  }
}
