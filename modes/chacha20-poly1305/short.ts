// A whole short message, in one call of each kernel.

import type { Packet } from "@merlon/mode-base/aead";
import { shortKeystream } from "@merlon/chacha20/internal";
import { constantTimeEqual, lazy, range, wipe } from "@merlon/core/internal";
import { shortTag } from "@merlon/poly1305/internal";
import { writeLengths } from "./message.ts";

/** Working space for all messages. It holds no secret between calls. */
const scratch = /* @__PURE__ */ lazy(() => ({
  oneTimeKey: new Uint8Array(32),
  lengths: new Uint8Array(16),
  tag: new Uint8Array(16),
}));

/**
 * Seals or opens up to `SHORT_TEXT` bytes each of text and associated data, under the rules of
 * `AeadScheme` for `output`. Returns whether the tag is right.
 */
export function shortChaChaPoly(
  key: Uint8Array,
  forEncryption: boolean,
  { nonce, aad }: Pick<Packet, "nonce" | "aad">,
  input: Uint8Array,
  output: Uint8Array,
): boolean {
  const { oneTimeKey, lengths, tag } = scratch();
  const length = Math.min(input.length, output.length);
  const ciphertext = range(forEncryption ? output : input, 0, length);
  shortKeystream(key, nonce, oneTimeKey, forEncryption ? input : ciphertext, output);
  writeLengths(aad.length, length, lengths);
  shortTag(oneTimeKey, [aad, ciphertext, lengths], tag);
  if (forEncryption) output.set(tag, length);
  const authentic = forEncryption || constantTimeEqual(tag, range(input, length));
  wipe(oneTimeKey);
  wipe(tag);
  return authentic;
}
