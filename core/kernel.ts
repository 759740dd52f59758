import { isEnabled } from "./backends.ts";
import type { Bytes } from "./bytes.ts";
import { lazy } from "./lazy.ts";

/** A running WebAssembly kernel. Its memory never grows, so views of it stay valid. */
export interface Kernel<Exports> {
  /** The kernel's functions. */
  readonly exports: Exports;
  /** All of the kernel's memory. Callers wipe the secrets that they put there. */
  readonly memory: Uint8Array;
}

const loaders: (() => unknown)[] = [];

/**
 * Rewrites each relaxed swizzle (opcode 0x100) as the plain one (0x0e, padded to the same length),
 * in place. Kernels use the relaxed one, which is quicker on x86, only where the two agree.
 * A scan of the bytes is enough: the build refuses a kernel that has them anywhere else.
 */
export function withPlainSwizzles(binary: Bytes): Bytes {
  for (let at = 0; at < binary.length; at++) {
    if (binary[at] === 0xfd && binary[at + 1] === 0x80 && binary[at + 2] === 0x02) {
      binary.set([0x8e, 0x00], at + 1);
    }
  }
  return binary;
}

/**
 * A kernel is embedded as one character for each byte, which compresses better than base64 does.
 * Adding this to each byte makes the commonest ones printable.
 */
export const TEXT_OFFSET = 38;

/** The bytes of an embedded kernel. */
export function binaryOf(text: string): Bytes {
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i) - TEXT_OFFSET;
  return binary;
}

function compile(binary: Bytes): WebAssembly.Module {
  try {
    return new WebAssembly.Module(binary);
  } catch {
    return new WebAssembly.Module(withPlainSwizzles(binary)); // The host may lack relaxed SIMD.
  }
}

function instantiate<Exports>(text: string): Kernel<Exports> | undefined {
  try {
    const { exports } = new WebAssembly.Instance(compile(binaryOf(text)));
    return {
      exports: exports as Exports,
      memory: new Uint8Array((exports.memory as WebAssembly.Memory).buffer),
    };
  } catch {
    return undefined; // No Wasm, no SIMD, a content security policy, or an edge runtime past start-up.
  }
}

/**
 * Declares a kernel without compiling it. `prepare` runs once, to fill in its tables.
 *
 * @returns a function that gives the kernel, or undefined if `wasm` is off or the host refuses it.
 */
export function defineKernel<Exports>(
  text: string,
  prepare?: (kernel: Kernel<Exports>) => void,
): () => Kernel<Exports> | undefined {
  const compiled = lazy(() => {
    const kernel = instantiate<Exports>(text);
    if (kernel) prepare?.(kernel);
    return kernel;
  });
  const load = () => isEnabled("wasm") ? compiled() : undefined;
  loaders.push(load);
  return load;
}

/**
 * Compiles the kernels of all imported algorithms now, instead of at first use. Call it at the top
 * level of an edge function, where compiling is allowed during start-up only.
 *
 * @returns whether every kernel is ready. Where one is not, its algorithm runs on another back end.
 */
export function precompile(): boolean {
  return loaders.map((load) => load()).every((kernel) => kernel !== undefined);
}
