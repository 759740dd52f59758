// A whole short message in one call of a kernel.

import type { Packet } from "@merlon/mode-base/aead";
import { copyInto, defineKernel, KernelWindow, SHORT_TEXT } from "@merlon/core/internal";
import { WASM } from "./short.generated.ts";
import { AAD, KEY, NONCE, TEXT } from "./short_layout.ts";

const load = defineKernel<{
  process(aadLength: number, length: number, forEncryption: boolean): number;
}>(WASM);
let window: KernelWindow | undefined;

/** Whether {@linkcode shortChaChaPoly} can run, and has room for these lengths together. */
export function takesShort(aadLength: number, inputLength: number): boolean {
  return aadLength + inputLength <= SHORT_TEXT && load() !== undefined;
}

/** Seals or opens under the rules of `AeadScheme` for `output`. Returns whether the tag is right. */
export function shortChaChaPoly(
  key: Uint8Array,
  forEncryption: boolean,
  { nonce, aad }: Pick<Packet, "nonce" | "aad">,
  input: Uint8Array,
  output: Uint8Array,
): boolean {
  const { memory, exports } = load()!;
  const length = Math.min(input.length, output.length);
  window ??= new KernelWindow(memory, TEXT);
  memory.set(key, KEY);
  copyInto(nonce, 0, memory, NONCE, 12);
  memory.set(input, TEXT);
  if (aad.length > 0) memory.set(aad, AAD);
  const authentic = exports.process(aad.length, length, forEncryption) !== 0;
  if (authentic) window.read(output.length, output, 0);
  window.wipe(0, TEXT + length + 256);
  return authentic;
}
