import { CHAIN, SPARE, WINDOW, WINDOWS_END } from "./block_layout.ts";
import { KernelWindow } from "./kernel_window.ts";
import type { BlockRoutines } from "./window_transform.ts";

/** Enciphers or deciphers, in place, the blocks of `view` from `start` up to `end`, and no others. */
export type BlockFunction = (view: DataView, start: number, end: number) => void;

/** Memory for TypeScript routines, laid out like a Wasm kernel's. */
export class JsMemory extends KernelWindow {
  /** The memory as words. */
  readonly words: DataView = new DataView(this.memory.buffer);

  /** Makes it, all zeros. */
  constructor() {
    super(new Uint8Array(WINDOWS_END), WINDOW);
  }
}

/** The `js` twin of `assembly/block_modes.ts`: the bulk operations over one block function. */
export class JsRoutines implements BlockRoutines {
  readonly #memory: Uint8Array;
  readonly #view: DataView;
  readonly #blockSize: number;
  readonly #run: BlockFunction;

  /** `run` fixes the direction, so both ECB routines call it. */
  constructor(memory: JsMemory, blockSize: number, run: BlockFunction) {
    this.#memory = memory.memory;
    this.#view = memory.words;
    this.#blockSize = blockSize;
    this.#run = run;
  }

  /** See {@linkcode BlockRoutines.ecbEncrypt}. */
  ecbEncrypt(length: number): void {
    this.#run(this.#view, WINDOW, WINDOW + length);
  }

  /** See {@linkcode BlockRoutines.ecbDecrypt}. */
  ecbDecrypt(length: number): void {
    this.#run(this.#view, WINDOW, WINDOW + length);
  }

  /** See {@linkcode BlockRoutines.cbcEncrypt}. */
  cbcEncrypt(length: number): void {
    const size = this.#blockSize;
    let previous = CHAIN;
    for (let at = WINDOW; at < WINDOW + length; previous = at, at += size) {
      this.#xor(at, previous, size);
      this.#run(this.#view, at, at + size);
    }
    this.#copy(CHAIN, previous, size);
  }

  /** See {@linkcode BlockRoutines.cbcDecrypt}. */
  cbcDecrypt(length: number): void {
    const size = this.#blockSize;
    this.#copy(SPARE, CHAIN, size);
    this.#memory.copyWithin(SPARE + size, WINDOW, WINDOW + length);
    this.#run(this.#view, WINDOW, WINDOW + length);
    this.#xor(WINDOW, SPARE, length);
    this.#copy(CHAIN, SPARE + length, size);
  }

  /** See {@linkcode BlockRoutines.ctr}. */
  ctr(length: number, littleEndian: boolean): void {
    const view = this.#view;
    const size = this.#blockSize;
    const low = littleEndian ? 0 : size - 4;
    let count = view.getInt32(CHAIN + low, littleEndian);
    for (let at = SPARE; at < SPARE + length; at += size) {
      this.#copy(at, CHAIN, size);
      view.setInt32(at + low, count, littleEndian);
      count = (count + 1) | 0;
    }
    view.setInt32(CHAIN + low, count, littleEndian);
    this.#run(view, SPARE, SPARE + length);
    this.#xor(WINDOW, SPARE, length);
  }

  #copy(target: number, source: number, length: number): void {
    const view = this.#view;
    for (let i = 0; i < length; i += 4) {
      view.setInt32(target + i, view.getInt32(source + i, true), true);
    }
  }

  #xor(target: number, source: number, length: number): void {
    const view = this.#view;
    for (let i = 0; i < length; i += 4) {
      view.setInt32(
        target + i,
        view.getInt32(target + i, true) ^ view.getInt32(source + i, true),
        true,
      );
    }
  }
}
