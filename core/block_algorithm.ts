import type { Backend } from "./backends.ts";
import { SCHEDULE, TABLES, WINDOW } from "./block_layout.ts";
import type { BlockTransform, Work } from "./block_transform.ts";
import { bytesOf, Prefixes } from "./bytes.ts";
import { JsMemory, JsRoutines } from "./js_routines.ts";
import { defineKernel, type Kernel } from "./kernel.ts";
import { KernelWindow } from "./kernel_window.ts";
import { lazy } from "./lazy.ts";
import type { KeyParameter } from "./parameters.ts";
import { privateCopyOf } from "./private_bytes.ts";
import type { Sizes } from "./sizes.ts";
import { type BlockRoutines, WindowTransform } from "./window_transform.ts";

/** One back end's way to run a block cipher. */
export interface BlockImplementation {
  /** Where it runs. */
  readonly backend: Backend;
  /** Whether it is the best choice left for `length` bytes of `work`. The default is yes. */
  suits?(work: Work, length: number, keySize: number): boolean;
  /** Expands the key, or returns undefined if the host cannot run this implementation. */
  create(key: Uint8Array, forEncryption: boolean, tuning: number): BlockTransform | undefined;
}

/** All that `BlockEngine` needs to know of a block cipher. */
export interface BlockAlgorithm {
  /** Bouncy Castle's name for it. */
  readonly name: string;
  /** The size of a block in bytes: a multiple of 4, up to 64. */
  readonly blockSize: number;
  /** The key sizes in bytes. */
  readonly keySizes: Sizes;
  /** Reads the one number that, beside the key, shapes the schedule, such as RC5's rounds. */
  tuning?(parameters: KeyParameter): number;
  /** Best first. The last one is on `js` and suits everything. */
  readonly implementations: readonly BlockImplementation[];
}

/** Turns a key into the words that the rounds read. */
export type KeyExpansion = (key: Uint8Array, forEncryption: boolean, tuning: number) => Int32Array;

/** Enciphers or deciphers, in place, the blocks of `view` from `start` up to `end`, and no others. */
export type Rounds = (schedule: Int32Array, view: DataView, start: number, end: number) => void;

/** A cipher in plain TypeScript. */
export interface JsCipher {
  /** The size of a block in bytes. */
  readonly blockSize: number;
  /** The key schedule. */
  readonly expandKey: KeyExpansion;
  /** The forward direction. */
  readonly encrypt: Rounds;
  /** The inverse direction. */
  readonly decrypt: Rounds;
}

/** Loads a block cipher's kernel; undefined if there is none to be had. */
export type BlockKernel = () => Kernel<BlockRoutines> | undefined;

const sharedMemory = /* @__PURE__ */ lazy(() => new JsMemory());

/** Declares a block cipher's kernel. The bytes of `tables` go to its address `TABLES`. */
export function defineBlockKernel(text: string, tables?: () => ArrayBufferView): BlockKernel {
  return defineKernel<BlockRoutines>(
    text,
    ({ memory }) => tables && memory.set(bytesOf(tables()), TABLES),
  );
}

/** The `js` implementation of a cipher. */
export function jsImplementation(cipher: JsCipher): BlockImplementation {
  const { blockSize } = cipher;
  return {
    backend: "js",
    create(key, forEncryption, tuning) {
      const words = cipher.expandKey(key, forEncryption, tuning);
      const rounds = forEncryption ? cipher.encrypt : cipher.decrypt;
      const window = sharedMemory();
      const routines = new JsRoutines(
        window,
        blockSize,
        (view, start, end) => rounds(words, view, start, end),
      );
      return new WindowTransform({
        backend: "js",
        routines,
        window,
        blockSize,
        forEncryption,
        schedule: bytesOf(words),
      });
    },
  };
}

/** Has a kernel expand `key`, and takes the schedule out of it. */
function expandInKernel(
  routines: BlockRoutines,
  window: KernelWindow,
  schedules: Prefixes,
  key: Uint8Array,
): Uint8Array {
  window.memory.set(key, WINDOW);
  const schedule = privateCopyOf(schedules.of(routines.expandKey!(key.length)));
  window.wipe(WINDOW, key.length);
  window.wipe(SCHEDULE, schedule.length);
  return schedule;
}

/**
 * The `wasm` implementation of a cipher. The kernel finds the words of `expandKey` at `SCHEDULE`,
 * or has an `expandKey` of its own.
 */
export function wasmImplementation(
  { blockSize, expandKey }: { readonly blockSize: number; readonly expandKey?: KeyExpansion },
  load: BlockKernel,
  suits?: BlockImplementation["suits"],
): BlockImplementation {
  let window: KernelWindow;
  let schedules: Prefixes;
  return {
    backend: "wasm",
    suits,
    create(key, forEncryption, tuning) {
      const kernel = load();
      if (!kernel) return undefined;
      const routines = kernel.exports;
      window ??= new KernelWindow(kernel.memory, WINDOW);
      const schedule = expandKey ? bytesOf(expandKey(key, forEncryption, tuning)) : expandInKernel(
        routines,
        window,
        schedules ??= new Prefixes(kernel.memory, SCHEDULE),
        key,
      );
      const backend = "wasm";
      return new WindowTransform({ backend, routines, window, blockSize, forEncryption, schedule });
    },
  };
}
