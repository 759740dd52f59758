// Reads what `getEncodedState` wrote in Bouncy Castle, so that a message begun there can end here.

import { IllegalArgumentException } from "@merlon/core";
import { concat, copyOf, dataView } from "@merlon/core/internal";
import type { HashFunction } from "./hash_function.ts";

/** A message that is under way. */
export interface SavedState {
  /** The chaining value as 32-bit words, the high half of a 64-bit word first. */
  readonly words: number[];
  /** How many bytes went into the chaining value. */
  readonly length: number;
  /** The bytes after those, which are fewer than a block. */
  readonly rest: Uint8Array;
}

/**
 * A state holds, in this order: a begun word, the number of its bytes, the length of the message,
 * the chaining value, the number of the whole words of a begun block, those words, and a trailer.
 */
interface Layout {
  readonly wordSize: 4 | 8;
  readonly chainSize: number;
  /** The size of the trailer, whose last byte is Bouncy Castle's purpose of the digest. */
  readonly trailer: number;
  /** Whether the message's words, all stored big-endian, were read little-endian. */
  readonly littleEndian?: boolean;
}

const LAYOUTS: Record<string, Layout | undefined> = {
  "MD5": { wordSize: 4, chainSize: 16, trailer: 1, littleEndian: true },
  "SHA-1": { wordSize: 4, chainSize: 20, trailer: 1 },
  "SHA-224": { wordSize: 4, chainSize: 32, trailer: 1 },
  "SHA-256": { wordSize: 4, chainSize: 32, trailer: 1 },
  "SHA-384": { wordSize: 8, chainSize: 64, trailer: 1 },
  "SHA-512": { wordSize: 8, chainSize: 64, trailer: 1 },
  "SHA-512/224": { wordSize: 8, chainSize: 64, trailer: 5 },
  "SHA-512/256": { wordSize: 8, chainSize: 64, trailer: 5 },
};

function decode(layout: Layout, blockSize: number, encoded: Uint8Array): SavedState | undefined {
  const { wordSize, chainSize, trailer } = layout;
  const chainAt = 3 * wordSize + 4;
  const blockAt = chainAt + chainSize + 4;
  if (encoded.length < blockAt + trailer) return undefined;
  const view = dataView(encoded);
  const begun = view.getUint32(wordSize);
  const total = Number(view.getBigUint64(wordSize + 4));
  const block = encoded.slice(blockAt, -trailer);
  const consistent = begun < wordSize && Number.isSafeInteger(total) &&
    block.length === wordSize * view.getUint32(blockAt - 4) &&
    block.length + begun === total % blockSize;
  if (!consistent) return undefined;
  if (layout.littleEndian) {
    for (let at = 0; at < block.length; at += 4) block.subarray(at, at + 4).reverse();
  }
  return {
    words: Array.from({ length: chainSize / 4 }, (_, i) => view.getInt32(chainAt + 4 * i)),
    length: total - total % blockSize,
    rest: concat([block, encoded.subarray(0, begun)]),
  };
}

/** Decodes a state of `hash`, or refuses it. */
export function readSavedState(hash: HashFunction, encoded: Uint8Array): SavedState {
  const layout = LAYOUTS[hash.name];
  const state = layout && decode(layout, hash.blockSize, copyOf(encoded));
  if (state) return state;
  throw new IllegalArgumentException(
    `Cannot read ${encoded.length} bytes as a state of ${hash.name}: pass ${
      layout ? "what getEncodedState gave in Bouncy Castle" : "a digest to copy"
    }, or nothing`,
  );
}
