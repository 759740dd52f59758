import type { Backend } from "./backends.ts";
import { CHAIN, OVERRUN, SCHEDULE, SPARE, WINDOW, WINDOW_SIZE } from "./block_layout.ts";
import type { BlockTransform, CounterOrder } from "./block_transform.ts";
import { copyInto, EMPTY, range } from "./bytes.ts";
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
  /** What it runs. */
  readonly setup: WindowSetup;

  /** Takes ownership of the schedule. */
  constructor(setup: WindowSetup) {
    this.backend = setup.backend;
    this.setup = setup;
  }

  /** See {@linkcode BlockTransform.ecb}. */
  ecb(input: Uint8Array, output: Uint8Array): void {
    run(this.setup, ecbOf(this.setup), EMPTY, input, output);
  }

  /** See {@linkcode BlockTransform.cbcEncrypt}. */
  cbcEncrypt(chain: Uint8Array, input: Uint8Array, output?: Uint8Array): void {
    run(this.setup, Routine.CbcEncrypt, chain, input, output);
  }

  /** See {@linkcode BlockTransform.cbcDecrypt}. */
  cbcDecrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    run(this.setup, Routine.CbcDecrypt, chain, input, output);
  }

  /** See {@linkcode BlockTransform.ctr}. */
  ctr(counter: Uint8Array, order: CounterOrder, input: Uint8Array, output: Uint8Array): void {
    const routine = order === "big-endian" ? Routine.CtrBigEndian : Routine.CtrLittleEndian;
    run(this.setup, routine, counter, input, output);
  }

  /** See {@linkcode BlockTransform.ctrAfter}. */
  ctrAfter(head: Uint8Array, counter: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    const { routines, window, blockSize } = this.setup;
    const length = blockSize + input.length;
    enter(this.setup, counter);
    window.memory.set(head, WINDOW);
    window.memory.set(input, WINDOW + blockSize);
    routines.ctr(Math.ceil(length / blockSize) * blockSize, false);
    window.read(blockSize, head, 0);
    window.read(input.length, output, 0, blockSize);
    leave(this.setup, Routine.CtrBigEndian, counter, length);
  }

  /** Wipes the key schedule. */
  destroy(): void {
    this.setup.schedule.fill(0);
  }
}

/**
 * For ECB on one block after another, each of which depends on the last. `steps` gets a block of
 * zeros, which is wiped afterwards, and a function that processes it in place.
 */
export function blockByBlock(
  transform: BlockTransform,
  blockSize: number,
  steps: (block: Uint8Array, process: () => void) => void,
): void {
  if (transform instanceof WindowTransform && transform.backend === "wasm") {
    // The key is loaded and wiped once for all steps.
    const { setup } = transform;
    const routine = ecbOf(setup);
    enter(setup, EMPTY);
    const block = range(setup.window.memory, WINDOW, WINDOW + blockSize);
    steps(block, () => call(setup.routines, routine, blockSize));
    return leave(setup, routine, EMPTY, blockSize);
  }
  const block = new Uint8Array(blockSize);
  steps(block, () => transform.ecb(block, block));
  block.fill(0);
}

function ecbOf({ forEncryption }: WindowSetup): Routine {
  return forEncryption ? Routine.EcbEncrypt : Routine.EcbDecrypt;
}

function enter({ backend, window: { memory }, schedule }: WindowSetup, chain: Uint8Array): void {
  // TypeScript routines read the schedule where it is.
  if (backend === "wasm") memory.set(schedule, SCHEDULE);
  copyInto(chain, 0, memory, CHAIN, chain.length);
}

/** Takes `chain` back, and wipes all that `routine` has touched for `length` bytes. */
function leave(setup: WindowSetup, routine: Routine, chain: Uint8Array, length: number): void {
  const { backend, window, blockSize, schedule } = setup;
  // Blocks that are enciphered one at a time have no overrun.
  const singly = routine === Routine.CbcEncrypt ||
    (routine === Routine.EcbEncrypt && length === blockSize);
  const used = length + (singly ? 0 : blockSize + OVERRUN);
  copyInto(window.memory, CHAIN, chain, 0, chain.length);
  // The schedule follows the chain.
  window.wipe(CHAIN, SCHEDULE + (backend === "wasm" ? schedule.length : 0));
  window.wipe(WINDOW, used);
  if (routine >= Routine.CbcDecrypt) window.wipe(SPARE, used);
}

function run(
  setup: WindowSetup,
  routine: Routine,
  chain: Uint8Array,
  input: Uint8Array,
  output?: Uint8Array,
): void {
  const { routines, window, blockSize } = setup;
  const step = WINDOW_SIZE - WINDOW_SIZE % blockSize;
  enter(setup, chain);
  for (let at = 0; at < input.length; at += step) {
    const length = Math.min(step, input.length - at);
    copyInto(input, at, window.memory, WINDOW, length);
    call(routines, routine, Math.ceil(length / blockSize) * blockSize);
    if (output) window.read(length, output, at);
  }
  leave(setup, routine, chain, Math.min(step, input.length));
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
