import type { Bytes } from "@merlon/core";
import { unshared } from "@merlon/core/internal";
import { badTag } from "@merlon/mode-base/aead";
import { SHORT_TAG, type ShortSettings } from "./short_call.ts";

/** Seals or opens into `output`. Returns whether the tag is right, or undefined if it cannot run. */
export type ShortAead = (
  key: Uint8Array,
  forEncryption: boolean,
  packet: { readonly nonce: Uint8Array; readonly aad: Uint8Array },
  input: Uint8Array,
  output: Uint8Array,
) => boolean | undefined;

/** A `ShortCall`'s work for an authenticated mode. */
export function runShortAead(
  aead: ShortAead,
  { key, forEncryption, iv, aad }: ShortSettings,
  input: Uint8Array,
): Bytes | undefined {
  const length = input.length + (forEncryption ? SHORT_TAG : -SHORT_TAG);
  if (length < 0) return undefined;
  const output = new Uint8Array(length);
  const text = forEncryption ? input : unshared(input);
  const authentic = aead(key, forEncryption, { nonce: iv, aad }, text, output);
  if (authentic !== false) return authentic && output;
  output.fill(0);
  throw badTag();
}
