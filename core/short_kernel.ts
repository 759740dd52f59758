import { CHAIN, OVERRUN, SCHEDULE, SPARE, WINDOW } from "./block_layout.ts";
import type { Kernel } from "./kernel.ts";
import { KernelWindow } from "./kernel_window.ts";
import type { BlockRoutines } from "./window_transform.ts";

/**
 * A kernel that expands its own keys, for one short message under a key that is not kept: the
 * schedule never leaves it. Between `start` and `end`, nothing else may use the kernel.
 */
export class ShortKernel extends KernelWindow {
  /** They work on the window, under the key of `start`. */
  readonly routines: BlockRoutines;
  #scheduleSize = 0;

  /** One serves all messages. */
  constructor({ exports, memory }: Kernel<BlockRoutines>) {
    super(memory, WINDOW);
    this.routines = exports;
  }

  /** Expands `key`, whose size is checked. The window is all zeros afterwards. */
  start(key: Uint8Array): this {
    this.memory.set(key, WINDOW);
    this.#scheduleSize = this.routines.expandKey!(key.length);
    this.wipe(WINDOW, key.length);
    return this;
  }

  /** Sets the chaining value or the counter. */
  chain(block: Uint8Array): void {
    this.memory.set(block, CHAIN);
  }

  /** Puts `input` into the window, after `skip` bytes. */
  write(input: Uint8Array, skip = 0): void {
    this.memory.set(input, WINDOW + skip);
  }

  /** Wipes the key and the work on `length` bytes. CTR and CBC decryption use the `spare` window too. */
  end(length: number, spare: boolean): void {
    this.wipe(CHAIN, SCHEDULE + this.#scheduleSize);
    this.wipe(WINDOW, length + OVERRUN);
    if (spare) this.wipe(SPARE, length + OVERRUN);
  }
}
