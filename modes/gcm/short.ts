// A whole short message under a key that is used once, straight on the two kernels.

import type { Packet } from "@merlon/mode-base/aead";
import {
  CHAIN,
  copyInto,
  defineKernel,
  type ShortKernel,
  WINDOW as TEXT,
} from "@merlon/core/internal";
import { WASM } from "./direct.generated.ts";
import { tabulate, wasmKernel } from "./ghash.ts";
import { STATE, WINDOW } from "./ghash_layout.ts";
import { lengthBlock } from "./message.ts";

/** Its `hash` starts from the subkey, in the place of the state, and needs no table. */
const directKernel = defineKernel<{ hash(length: number): void }>(WASM);
/** From this many bytes to hash on, a table of the subkey makes up for its cost. */
const TABLE_FROM = 320;

/** A 12-byte nonce, and associated data. It and the text have up to `SHORT_TEXT` bytes each. */
type ShortPacket = Pick<Packet, "nonce" | "aad">;

function padded(length: number): number {
  return (length + 15) & -16;
}

/**
 * Seals or opens a message with a 16-byte tag, under the rules of `AeadScheme` for `output`.
 * `cipher` has 16-byte blocks. Returns whether the tag is right, or undefined if it could not run.
 */
export function shortGcm(
  cipher: ShortKernel,
  key: Uint8Array,
  forEncryption: boolean,
  { nonce, aad }: ShortPacket,
  input: Uint8Array,
  output: Uint8Array,
): boolean | undefined {
  const length = Math.min(input.length, output.length);
  const textAt = WINDOW + padded(aad.length);
  const lengthsAt = textAt + padded(length);
  const tabulated = lengthsAt - WINDOW >= TABLE_FROM ? wasmKernel() : undefined;
  const ghash = tabulated ?? directKernel();
  if (!ghash) return undefined;
  const { memory } = ghash;
  let difference = 0;
  try {
    cipher.start(key).routines.ecbEncrypt(16);
    cipher.read(16, memory, STATE);
    cipher.wipe(TEXT, 16);
    if (tabulated) {
      tabulate(tabulated);
      memory.fill(0, STATE, STATE + 16);
    }

    // The first block of the keystream is the tag's mask.
    cipher.chain(nonce);
    cipher.memory[CHAIN + 15] = 1;
    cipher.write(input, 16);
    if (!forEncryption) memory.set(cipher.view(length, 16), textAt);
    cipher.routines.ctr(16 + padded(length), false);
    output.set(cipher.view(length, 16));
    if (forEncryption) memory.set(cipher.view(length, 16), textAt);

    if (aad.length > 0) memory.set(aad, WINDOW);
    copyInto(lengthBlock(aad.length, length), 0, memory, lengthsAt, 16);
    ghash.exports.hash(lengthsAt + 16 - WINDOW);
    for (let i = 0; i < 16; i++) {
      const byte = memory[STATE + i] ^ cipher.memory[TEXT + i];
      if (forEncryption) output[length + i] = byte;
      else difference |= byte ^ input[length + i];
    }
  } finally {
    cipher.end(length + 32, true);
    memory.fill(0, STATE, lengthsAt + 16);
  }
  return difference === 0;
}
