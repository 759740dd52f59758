import { copyInto, EMPTY, range } from "./bytes.ts";

/** Takes whole blocks. `at` counts the bytes that this `feed` has passed on before them. */
export type BlockSink = (blocks: Uint8Array, at: number) => void;

/** Turns input of any length into runs of whole blocks, copying only the bytes at the edges. */
export class BlockFeeder {
  readonly #blockSize: number;
  readonly #holdBack: number;
  /** Made at the first input, which an object that is only copied never gets. */
  #buffer: Uint8Array = EMPTY;
  #length = 0;

  /** At least `holdBack` bytes stay behind, for algorithms that treat the last block specially. */
  constructor(blockSize: number, holdBack = 0) {
    this.#blockSize = blockSize;
    this.#holdBack = holdBack;
  }

  /** How many bytes are waiting. */
  get length(): number {
    return this.#length;
  }

  /** A view of the bytes that are waiting. */
  get pending(): Uint8Array {
    return range(this.#buffer, 0, this.#length);
  }

  /** How many bytes {@linkcode feed} would pass on for `length` more. */
  ready(length: number): number {
    const available = Math.max(0, this.#length + length - this.#holdBack);
    return available - available % this.#blockSize;
  }

  /** Passes all blocks that are ready to `sink`, and keeps the rest. */
  feed(input: Uint8Array, sink: BlockSink): void {
    if (this.#buffer === EMPTY) {
      const blocks = 1 + Math.ceil(this.#holdBack / this.#blockSize);
      this.#buffer = new Uint8Array(blocks * this.#blockSize);
    }
    const buffer = this.#buffer;
    const total = this.ready(input.length);
    const buffered = Math.min(total, Math.ceil(this.#length / this.#blockSize) * this.#blockSize);
    let taken = 0;
    if (buffered > 0) {
      taken = Math.max(0, buffered - this.#length);
      copyInto(input, 0, buffer, this.#length, taken);
      sink(range(buffer, 0, buffered), 0);
      this.#length += taken - buffered;
      copyInto(buffer, buffered, buffer, 0, this.#length);
    }
    if (total > buffered) sink(range(input, taken, taken += total - buffered), buffered);
    copyInto(input, taken, buffer, this.#length, input.length - taken);
    this.#length += input.length - taken;
  }

  /** Wipes and forgets the bytes that are waiting. */
  clear(): void {
    this.#buffer.fill(0);
    this.#length = 0;
  }
}
