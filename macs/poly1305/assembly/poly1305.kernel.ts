import { WINDOW } from "../layout.ts";
import { absorbBlocks } from "./polynomial.ts";

export function absorb(length: i32, topBit: u32): void {
  inline.always(absorbBlocks(0, WINDOW, WINDOW + length, topBit));
}
