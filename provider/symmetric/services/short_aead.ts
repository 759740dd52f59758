import type { Bytes } from "@merlon/core";
import { unshared } from "@merlon/core/internal";
import { type AeadScheme, badTag } from "@merlon/mode-base/aead";
import { SHORT_TAG, type ShortSettings } from "./short_call.ts";

/** A `ShortCall`'s work on a scheme that has the key. */
export function shortAead(
  scheme: Pick<AeadScheme, "seal" | "open">,
  { forEncryption, iv, aad }: ShortSettings,
  input: Uint8Array,
): Bytes | undefined {
  const packet = { nonce: iv, aad, tagSize: SHORT_TAG };
  const length = input.length + (forEncryption ? SHORT_TAG : -SHORT_TAG);
  if (length < 0) return undefined;
  const output = new Uint8Array(length);
  if (forEncryption) scheme.seal(packet, input, output);
  else if (!scheme.open(packet, unshared(input), output)) {
    output.fill(0);
    throw badTag();
  }
  return output;
}
