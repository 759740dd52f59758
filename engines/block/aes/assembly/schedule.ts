// The schedule: the number of rounds, and from byte 16 on the round keys.

import { SCHEDULE } from "../../../../core/block_layout.ts";

export function rounds(): i32 {
  return load<i32>(SCHEDULE);
}

export function roundKey(round: i32): v128 {
  return v128.load(16 * round, SCHEDULE + 16);
}
