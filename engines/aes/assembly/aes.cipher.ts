// AES in SIMD, with no address or branch that depends on a secret.

import { encryptBlock } from "./single.ts";
import { decryptGroups, encryptGroups } from "./sliced.ts";

/** Up to this many bytes, blocks are quicker one by one than as a group of eight. */
const FEW: i32 = 32;

export function blockSize(): i32 {
  return 16;
}

export function encrypt(start: i32, end: i32): void {
  if (end - start > FEW) encryptGroups(start, end);
  else for (let at = start; at < end; at += 16) encryptBlock(at);
}

export function decrypt(start: i32, end: i32): void {
  decryptGroups(start, end);
}
