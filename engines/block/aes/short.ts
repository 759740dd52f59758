import { SHORT_TEXT, ShortKernel, type Work } from "@merlon/core/internal";
import { kernel } from "./algorithm.ts";
import { favoursNative } from "./host.ts";

let short: ShortKernel | undefined;

/** The kernel, if it is the fastest way to do `length` bytes of `work` under a key that is used once. */
export function shortKernel(work: Work, length: number): ShortKernel | undefined {
  const loaded = length > SHORT_TEXT || favoursNative(work, length) ? undefined : kernel();
  return loaded && (short ??= new ShortKernel(loaded));
}
