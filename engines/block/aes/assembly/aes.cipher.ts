// AES in SIMD, with no address or branch that depends on a secret.

import { decryptBlocks } from "./inverse.ts";
import { GROUP } from "./planes.ts";
import { encryptBlocks, encryptVectorChain } from "./single.ts";
import { encryptGroups } from "./sliced.ts";

export { expandKey } from "./key_schedule.ts";
export { encryptVectorChain } from "./single.ts";

export function blockSize(): i32 {
  return 16;
}

export function encrypt(start: i32, end: i32): void {
  // Blocks that do not fill a group of eight are quicker in a vector each.
  const cut = end - ((end - start) & GROUP - 1);
  if (cut > start) encryptGroups(start, cut);
  if (end - cut > 16) encryptBlocks(cut, end);
  else if (end > cut) encryptVectorChain(cut, end, i32x4.splat(0));
}

export function decrypt(start: i32, end: i32): void {
  decryptBlocks(start, end);
}
