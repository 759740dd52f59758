import type { Sizes } from "@merlon/core/internal";
import { seededBytes } from "./data.ts";

const LETTERS = [..."aZ09 ~\"'\\#:=(){}\t\néß€ж漢😀"];

/** Seeded choices: the same seed gives the same sequence on every machine. */
export class Dice {
  #state = 0x811c9dc5;

  constructor(seed: string) {
    for (const letter of seed) {
      this.#state = Math.imul(this.#state ^ letter.charCodeAt(0), 16777619);
    }
  }

  /** A whole number from `min` to `max`, from a Weyl sequence through MurmurHash3's finaliser. */
  int(min: number, max: number): number {
    let word = this.#state = this.#state + 0x9e3779b9 | 0;
    word = Math.imul(word ^ word >>> 16, 0x85ebca6b);
    word = Math.imul(word ^ word >>> 13, 0xc2b2ae35);
    return min + ((word ^ word >>> 16) >>> 0) % (max - min + 1);
  }

  oneIn(times: number): boolean {
    return this.int(1, times) === 1;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)];
  }

  /** Runs one of `actions`. */
  any<T>(...actions: (() => T)[]): T {
    return this.pick(actions)();
  }

  bytes(length: number): Uint8Array {
    return seededBytes(length, this.int(0, 2 ** 31));
  }

  /** One of `sizes`, and not far above the least of an open range. */
  size(sizes: Sizes): number {
    if (!("min" in sizes)) return this.pick(sizes);

    return this.int(sizes.min, Math.min(sizes.max, sizes.min + 200));
  }

  /** A message length: mostly short or beside a block's edge, and at times past a kernel's window. */
  length(): number {
    if (this.oneIn(40)) return this.int(2000, 70_000);
    return this.any(
      () => this.int(0, 40),
      () => this.int(0, 700),
      () => Math.max(0, this.pick([8, 16, 64]) * this.int(0, 9) + this.int(-1, 1)),
    );
  }

  /** Cuts `bytes` into as many as five pieces, some of them empty. */
  split(bytes: Uint8Array): Uint8Array[] {
    const cuts = Array.from({ length: this.int(0, 4) }, () => this.int(0, bytes.length));
    return [0, ...cuts.sort((a, b) => a - b)].map((from, i) => bytes.subarray(from, cuts[i]));
  }

  /** Printable ASCII. */
  ascii(min: number, max: number): string {
    return String.fromCharCode(...this.bytes(this.int(min, max)).map((byte) => 32 + byte % 95));
  }

  /** Text with punctuation, white space and characters of every UTF-8 length. */
  text(min: number, max: number): string {
    return Array.from({ length: this.int(min, max) }, () => this.pick(LETTERS)).join("");
  }
}
