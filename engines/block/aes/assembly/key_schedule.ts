// The twin of `../key_schedule.ts`.

import { SCHEDULE, WINDOW } from "../../../../core/block_layout.ts";
import { subWord } from "./single.ts";

const KEYS: i32 = SCHEDULE + 16;
const SBOX_CONSTANT: u32 = 0x63636363;

export function expandKey(length: i32): i32 {
  const end = KEYS + 4 * length + 112;
  store<i32>(SCHEDULE, (length >> 2) + 6);
  v128.store(KEYS, v128.load(WINDOW));
  v128.store(KEYS + 16, v128.load(WINDOW + 16));
  let word = load<u32>(KEYS + length - 4);
  let roundConstant: u32 = 1;
  for (let at = KEYS + length, step: i32 = 0; at < end; at += 4) {
    if (step === 0 || (step === 16 && length === 32)) word = subWord(word) ^ SBOX_CONSTANT;
    if (step === 0) {
      word = rotr<u32>(word, 8) ^ roundConstant;
      roundConstant = (roundConstant << 1) ^ (roundConstant >> 7) * 0x11b;
    }
    store<u32>(at, word ^= load<u32>(at - length));
    step = step + 4 === length ? 0 : step + 4;
  }
  for (let at = KEYS + 16; at < end; at += 16) {
    v128.store(at, v128.xor(v128.load(at), i32x4.splat(SBOX_CONSTANT)));
  }
  return end - SCHEDULE;
}
