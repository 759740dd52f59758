// Kupyna's padding, and the choice of a back end.

import type { Backend, Bytes } from "@merlon/core";
import { bytesOf, dataView, defineKernel, range } from "@merlon/core/internal";
import { INVERSE_ROUND, ROUND, tables } from "@merlon/kalyna/internal";
import { WASM } from "./kupyna.generated.ts";
import { STATE, TABLE, WINDOW, WINDOW_SIZE } from "./layout.ts";
import { absorbInJs } from "./permutations.ts";

interface Routines {
  absorb(size: number, length: number): void;
  finish(size: number): void;
}

/** The message's length in bits ends the padding, in 96 bits. */
const LENGTH_SIZE = 12;

const kernel = defineKernel<Routines>(
  WASM,
  ({ memory }) => memory.set(range(bytesOf(tables()), ROUND, INVERSE_ROUND), TABLE),
);

/** Where {@linkcode absorb} runs. */
export function backend(): Backend {
  return kernel() ? "wasm" : "js";
}

/** Takes whole blocks into the state, and then applies the output transformation if they are the last. */
export function absorb(state: Uint8Array, blocks: Uint8Array, isLast = false): void {
  const loaded = kernel();
  if (!loaded) return absorbInJs(state, blocks, isLast);
  const { exports, memory } = loaded;
  memory.set(state, STATE);
  for (let at = 0; at < blocks.length; at += WINDOW_SIZE) {
    const part = range(blocks, at, at + WINDOW_SIZE);
    memory.set(part, WINDOW);
    exports.absorb(state.length, part.length);
  }
  if (isLast) exports.finish(state.length);
  state.set(range(memory, STATE, STATE + state.length));
  memory.fill(0, STATE, WINDOW + Math.min(blocks.length, WINDOW_SIZE));
}

/** What follows a message of `length` bytes to fill its last block. */
export function padding(length: number, blockSize: number): Bytes {
  const bytes = new Uint8Array(LENGTH_SIZE + blockSize - (length + LENGTH_SIZE) % blockSize);
  bytes[0] = 0x80;
  dataView(bytes).setBigUint64(bytes.length - LENGTH_SIZE, 8n * BigInt(length), true);
  return bytes;
}
