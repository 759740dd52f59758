import type { Backend } from "./backends.ts";
import { CHAIN, OVERRUN, SCHEDULE, SPARE, WINDOW, WINDOW_SIZE } from "./block_layout.ts";
import type { BlockTransform, CounterOrder } from "./block_transform.ts";
import { copyInto, EMPTY } from "./bytes.ts";
import type { KernelWindow } from "./kernel_window.ts";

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
  /** In some kernels: makes the schedule from a key in the window, and returns its size. */
  expandKey?(length: number): number;
}

/** What a {@linkcode WindowTransform} runs. */
export interface WindowSetup {
  /** The back end to report. */
  readonly backend: Backend;
  /** The routines. */
  readonly routines: BlockRoutines;
  /** The memory that they work in. */
  readonly window: KernelWindow;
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

  /** Takes ownership of the schedule. */
  constructor(setup: WindowSetup) {
    this.backend = setup.backend;
    this.#setup = setup;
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
    const { routines, window, blockSize, schedule } = this.#setup;
    const { memory } = window;
    // TypeScript routines read the schedule where it is.
    if (this.backend === "wasm") memory.set(schedule, SCHEDULE);
    copyInto(chain, 0, memory, CHAIN, chain.length);

    const step = WINDOW_SIZE - WINDOW_SIZE % blockSize;
    for (let at = 0; at < input.length; at += step) {
      const length = Math.min(step, input.length - at);
      copyInto(input, at, memory, WINDOW, length);
      call(routines, routine, Math.ceil(length / blockSize) * blockSize);
      if (output) window.read(length, output, at);
    }

    copyInto(memory, CHAIN, chain, 0, chain.length);
    // Blocks that are enciphered one at a time have no overrun.
    const singly = routine === Routine.CbcEncrypt ||
      (routine === Routine.EcbEncrypt && input.length === blockSize);
    const used = Math.min(step, input.length) + (singly ? 0 : blockSize + OVERRUN);
    window.wipe(CHAIN, chain.length + 12); // A kernel copies a block in steps of 16 bytes.
    if (this.backend === "wasm") window.wipe(SCHEDULE, schedule.length);
    window.wipe(WINDOW, used);
    if (routine >= Routine.CbcDecrypt) window.wipe(SPARE, used);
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
