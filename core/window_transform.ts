import type { Backend } from "./backends.ts";
import { CHAIN, OVERRUN, SCHEDULE, SPARE, WINDOW, WINDOW_SIZE } from "./block_layout.ts";
import type { BlockTransform, CounterOrder } from "./block_transform.ts";
import { copyInto, EMPTY, Prefixes } from "./bytes.ts";
import type { Kernel } from "./kernel.ts";

/** The bulk operations on the first `length` bytes of the window; see `block_layout.ts`. */
export interface BlockRoutines {
  /** Enciphers each block. */
  ecbEncrypt(length: number): void;
  /** Deciphers each block. */
  ecbDecrypt(length: number): void;
  /** Encrypts in CBC mode and updates the chaining value. */
  cbcEncrypt(length: number): void;
  /** Decrypts in CBC mode and updates the chaining value. May use the spare window. */
  cbcDecrypt(length: number): void;
  /** XORs with keystream and advances the counter. May use the spare window. */
  ctr(length: number, littleEndian: boolean): void;
}

/** What a {@linkcode WindowTransform} runs. */
export interface WindowSetup {
  /** The back end to report. */
  readonly backend: Backend;
  /** The routines and the memory that they work in. */
  readonly kernel: Kernel<BlockRoutines>;
  /** The size of a block in bytes. */
  readonly blockSize: number;
  /** The direction of `ecb`. */
  readonly forEncryption: boolean;
  /** The key schedule, which the transform wipes when it is destroyed. */
  readonly schedule: Uint8Array;
}

const enum Routine {
  EcbEncrypt,
  EcbDecrypt,
  CbcEncrypt,
  CbcDecrypt,
  CtrBigEndian,
  CtrLittleEndian,
}

/** Moves data through a kernel's window, and leaves neither data nor key behind in it. */
export class WindowTransform implements BlockTransform {
  /** Where it runs. */
  readonly backend: Backend;
  readonly #setup: WindowSetup;
  /** The kernel's memory in the widest words that JavaScript stores at once. */
  readonly #words: Float64Array;
  readonly #window: Prefixes;

  /** Takes ownership of the schedule. */
  constructor(setup: WindowSetup) {
    this.backend = setup.backend;
    this.#setup = setup;
    this.#words = new Float64Array(setup.kernel.memory.buffer);
    this.#window = new Prefixes(setup.kernel.memory, WINDOW);
  }

  /** See {@linkcode BlockTransform.ecb}. */
  ecb(input: Uint8Array, output: Uint8Array): void {
    this.#run(
      this.#setup.forEncryption ? Routine.EcbEncrypt : Routine.EcbDecrypt,
      EMPTY,
      input,
      output,
    );
  }

  /** See {@linkcode BlockTransform.cbcEncrypt}. */
  cbcEncrypt(chain: Uint8Array, input: Uint8Array, output?: Uint8Array): void {
    this.#run(Routine.CbcEncrypt, chain, input, output);
  }

  /** See {@linkcode BlockTransform.cbcDecrypt}. */
  cbcDecrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    this.#run(Routine.CbcDecrypt, chain, input, output);
  }

  /** See {@linkcode BlockTransform.ctr}. */
  ctr(counter: Uint8Array, order: CounterOrder, input: Uint8Array, output: Uint8Array): void {
    this.#run(
      order === "big-endian" ? Routine.CtrBigEndian : Routine.CtrLittleEndian,
      counter,
      input,
      output,
    );
  }

  /** Wipes the key schedule. */
  destroy(): void {
    this.#setup.schedule.fill(0);
  }

  #run(routine: Routine, chain: Uint8Array, input: Uint8Array, output?: Uint8Array): void {
    const { kernel: { memory, exports }, blockSize, schedule } = this.#setup;
    // TypeScript routines read the schedule where it is.
    if (this.backend === "wasm") memory.set(schedule, SCHEDULE);
    copyInto(chain, 0, memory, CHAIN, chain.length);

    const step = WINDOW_SIZE - WINDOW_SIZE % blockSize;
    for (let at = 0; at < input.length; at += step) {
      const length = Math.min(step, input.length - at);
      copyInto(input, at, memory, WINDOW, length);
      call(exports, routine, Math.ceil(length / blockSize) * blockSize);
      if (output && length > 32) output.set(this.#window.of(length), at);
      else if (output) copyInto(memory, WINDOW, output, at, length);
    }

    copyInto(memory, CHAIN, chain, 0, chain.length);
    const used = Math.min(step, input.length) + blockSize + OVERRUN;
    this.#wipe(CHAIN, chain.length + 12); // A kernel copies a block in steps of 16 bytes.
    if (this.backend === "wasm") this.#wipe(SCHEDULE, schedule.length);
    this.#wipe(WINDOW, used);
    if (routine >= Routine.CbcDecrypt) this.#wipe(SPARE, used);
  }

  /** Zeroes at least `length` bytes. A call of `fill` costs as much as a short message's rounds. */
  #wipe(start: number, length: number): void {
    const words = this.#words;
    const end = (start + length + 7) >> 3;
    if (length > 512) words.fill(0, start >> 3, end);
    else {
      for (let at = start >> 3; at < end; at += 4) {
        words[at] =
          words[at + 1] =
          words[at + 2] =
          words[at + 3] =
            0;
      }
    }
  }
}

function call(routines: BlockRoutines, routine: Routine, length: number): void {
  switch (routine) {
    case Routine.EcbEncrypt:
      return routines.ecbEncrypt(length);
    case Routine.EcbDecrypt:
      return routines.ecbDecrypt(length);
    case Routine.CbcEncrypt:
      return routines.cbcEncrypt(length);
    case Routine.CbcDecrypt:
      return routines.cbcDecrypt(length);
    default:
      return routines.ctr(length, routine === Routine.CtrLittleEndian);
  }
}
