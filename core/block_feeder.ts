import { copyInto, EMPTY, range, wipe } from "./bytes.ts";

/** Takes whole blocks. `at` counts the bytes that this `feed` has passed on before them. */
export type BlockSink = (blocks: Uint8Array, at: number) => void;

/** Turns input of any length into runs of whole blocks, copying only the bytes at the edges. */
export class BlockFeeder {
  readonly #blockSize: number;
  readonly #holdBack: number;
  readonly #allocate: (length: number) => Uint8Array;
  /** It grows as needed, and many messages need none. */
  #buffer: Uint8Array = EMPTY;
  #length = 0;

  /**
   * At least `holdBack` bytes stay behind, for algorithms that treat the last block specially.
   * `allocate` can be `privateBytes`, if the blocks go to no code but Merlon's.
   */
  constructor(
    blockSize: number,
    holdBack = 0,
    allocate = (length: number): Uint8Array => new Uint8Array(length),
  ) {
    this.#allocate = allocate;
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
    const total = this.ready(input.length);
    const buffered = Math.min(total, Math.ceil(this.#length / this.#blockSize) * this.#blockSize);
    let taken = 0;
    if (buffered > 0) {
      taken = Math.max(0, buffered - this.#length);
      const buffer = this.#withRoom(buffered);
      copyInto(input, 0, buffer, this.#length, taken);
      sink(range(buffer, 0, buffered), 0);
      this.#length += taken - buffered;
      copyInto(buffer, buffered, buffer, 0, this.#length);
    }
    if (total > buffered) sink(range(input, taken, taken += total - buffered), buffered);
    const rest = input.length - taken;
    copyInto(input, taken, this.#withRoom(this.#length + rest), this.#length, rest);
    this.#length += rest;
  }

  /** Wipes and forgets the bytes that are waiting. */
  clear(): void {
    wipe(this.#buffer);
    this.#length = 0;
  }

  #withRoom(length: number): Uint8Array {
    const old = this.#buffer;
    if (length <= old.length) return old;
    this.#buffer = this.#allocate(Math.max(length, 2 * old.length));
    copyInto(old, 0, this.#buffer, 0, old.length);
    wipe(old);
    return this.#buffer;
  }
}
