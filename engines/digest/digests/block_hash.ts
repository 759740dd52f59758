// The hash functions in the style of MD4 that `@noble/hashes` lacks.

import { BlockFeeder, dataView, hexWords, lazy, privateBytes } from "@merlon/core/internal";
import type { JsHash, JsHashFunction } from "./hash_function.ts";

const BLOCK_SIZE = 64;

/** A hash function of 64-byte blocks and 32-bit words, whose result is its whole state. */
export interface Compression {
  /** The length of the state in bytes. */
  readonly size: number;
  /** The words of the initial state, in hex. */
  readonly initial: string;
  /** The byte order of the words and of the length in the padding. */
  readonly littleEndian: boolean;
  /** Takes whole blocks into the state. */
  compress(state: Int32Array, blocks: DataView): void;
}

class BlockHash implements JsHash {
  readonly #compression: Compression;
  readonly #state: Int32Array;
  readonly #feeder = new BlockFeeder(BLOCK_SIZE, 0, privateBytes);
  #length = 0;

  constructor(compression: Compression, state: Int32Array) {
    this.#compression = compression;
    this.#state = state.slice();
  }

  update(input: Uint8Array): void {
    this.#length += input.length;
    this.#feeder.feed(input, (blocks) => this.#compression.compress(this.#state, dataView(blocks)));
  }

  digest(): Uint8Array {
    const { littleEndian } = this.#compression;
    const padding = new Uint8Array(8 + BLOCK_SIZE - (this.#length + 8) % BLOCK_SIZE);
    padding[0] = 0x80;
    dataView(padding).setBigUint64(padding.length - 8, 8n * BigInt(this.#length), littleEndian);
    this.update(padding);
    const result = new Uint8Array(this.#state.byteLength).map((_, i) =>
      this.#state[i >> 2] >>> 8 * (littleEndian ? i & 3 : ~i & 3)
    );
    this.#state.fill(0);
    this.#feeder.clear();
    return result;
  }

  clone(): BlockHash {
    const copy = new BlockHash(this.#compression, this.#state);
    copy.update(this.#feeder.pending);
    copy.#length = this.#length;
    return copy;
  }
}

/** Presents a compression function the way that noble presents a hash function. */
export function blockHash(
  compression: Compression,
): JsHashFunction {
  const initial = lazy(() => hexWords(compression.initial));
  return {
    size: compression.size,
    blockSize: BLOCK_SIZE,
    create: () => new BlockHash(compression, initial()),
  };
}
