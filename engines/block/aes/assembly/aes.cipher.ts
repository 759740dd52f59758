// AES in SIMD, with no address or branch that depends on a secret.

import { encryptBlock, encryptBlocks } from "./single.ts";
import { decryptGroups, encryptGroups } from "./sliced.ts";

export { expandKey } from "./key_schedule.ts";

/** Up to this many bytes, blocks are quicker in a vector each than as a group of eight. */
const FEW: i32 = 112;

export function blockSize(): i32 {
  return 16;
}

export function encrypt(start: i32, end: i32): void {
  if (end - start > FEW) encryptGroups(start, end);
  else if (end - start > 16) encryptBlocks(start, end);
  else encryptBlock(start);
}

export function decrypt(start: i32, end: i32): void {
  decryptGroups(start, end);
}
