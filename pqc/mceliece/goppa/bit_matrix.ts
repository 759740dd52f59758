import type { Bytes } from "@merlon/core";
import { bytesFor } from "./bits.ts";

/** Rows are padded to whole groups of this many 32-bit words, which `multiply` sums at once. */
const GROUP = 8;

/** A matrix over GF(2). Bits are addressed through bytes and summed in words, on any byte order. */
export class BitMatrix {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  /** The words from one row to the next. */
  readonly #stride: number;
  readonly #words: Int32Array;
  readonly #bytes: Uint8Array;
  /** Scratch space of `multiply`: where the chosen rows start, and their sum. */
  readonly #chosen: Int32Array;
  readonly #sum: Int32Array;
  readonly #sumBytes: Uint8Array;

  /** A matrix of zeros. */
  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.#stride = Math.ceil(columns / (32 * GROUP)) * GROUP;
    this.#words = new Int32Array(rows * this.#stride);
    this.#bytes = new Uint8Array(this.#words.buffer);
    this.#chosen = new Int32Array(rows + 1);
    this.#sum = new Int32Array(this.#stride);
    this.#sumBytes = new Uint8Array(this.#sum.buffer, 0, bytesFor(columns));
  }

  /** The bytes from one row to the next: a multiple of 32. */
  get rowSize(): number {
    return 4 * this.#stride;
  }

  /** A view of the rows from `start` up to `end` or the last, each {@linkcode rowSize} bytes long. */
  paddedRows(start: number, end: number): Uint8Array {
    return this.#bytes.subarray(start * this.rowSize, end * this.rowSize);
  }

  /** A view of a row, as a vector. */
  row(index: number): Uint8Array {
    const start = 4 * index * this.#stride;
    return this.#bytes.subarray(start, start + bytesFor(this.columns));
  }

  /** The bit in a row and column. */
  get(row: number, column: number): number {
    return this.#bytes[4 * row * this.#stride + (column >> 3)] >> (column & 7) & 1;
  }

  /** Adds `bit` to the bit in a row and column. */
  add(row: number, column: number, bit: number): void {
    this.#bytes[4 * row * this.#stride + (column >> 3)] ^= bit << (column & 7);
  }

  /** Adds the row `source`, which is 0 before the column `from`, to the row `target`. */
  addRow(target: number, source: number, from = 0): void {
    const words = this.#words;
    const stride = this.#stride;
    const to = target * stride;
    const at = source * stride;
    for (let i = from >> 5; i < stride; i++) words[to + i] ^= words[at + i];
  }

  /** Exchanges two columns. */
  swapColumns(a: number, b: number): void {
    for (let row = 0; row < this.rows; row++) {
      const difference = this.get(row, a) ^ this.get(row, b);
      this.add(row, a, difference);
      this.add(row, b, difference);
    }
  }

  /** vector · matrix: the sum of the rows whose bits are set. A short vector ends in zeros. */
  multiply(vector: Uint8Array): Bytes {
    const chosen = this.#chosen;
    const stride = this.#stride;
    const rows = Math.min(this.rows, 8 * vector.length);
    let count = 0;
    // A branch on each bit would be mispredicted half of the time.
    for (let row = 0; row < rows; row++) {
      chosen[count] = row * stride;
      count += vector[row >> 3] >> (row & 7) & 1;
    }
    for (let word = 0; word < stride; word += GROUP) this.#sumGroup(word, count);
    const product = new Uint8Array(this.#sumBytes);
    chosen.fill(0, 0, count + 1);
    this.#sum.fill(0);
    return product;
  }

  /** An independent matrix with the same bits. */
  clone(): BitMatrix {
    const copy = new BitMatrix(this.rows, this.columns);
    copy.#words.set(this.#words);
    return copy;
  }

  /** Sets every bit to 0. */
  wipe(): void {
    this.#words.fill(0);
  }

  /** Sums one group of words over the chosen rows, in registers. */
  #sumGroup(word: number, count: number): void {
    const words = this.#words;
    const chosen = this.#chosen;
    const sum = this.#sum;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    let e = 0;
    let f = 0;
    let g = 0;
    let h = 0;
    for (let i = 0; i < count; i++) {
      const at = chosen[i] + word | 0;
      a ^= words[at];
      b ^= words[at + 1 | 0];
      c ^= words[at + 2 | 0];
      d ^= words[at + 3 | 0];
      e ^= words[at + 4 | 0];
      f ^= words[at + 5 | 0];
      g ^= words[at + 6 | 0];
      h ^= words[at + 7 | 0];
    }
    sum[word] = a;
    sum[word + 1] = b;
    sum[word + 2] = c;
    sum[word + 3] = d;
    sum[word + 4] = e;
    sum[word + 5] = f;
    sum[word + 6] = g;
    sum[word + 7] = h;
  }
}
