// Whole messages on the host's `node:crypto`.

import type { Packet } from "@merlon/mode-base/aead";
import type { Bytes } from "@merlon/core";
import {
  constantTimeEqual,
  copyOf,
  hexBytes,
  HOST_CALL_LIMIT,
  type HostCrypto,
  hostFeature,
} from "@merlon/core/internal";

const NAME = "chacha20-poly1305";
/** The host returns a new array for each piece. Pieces of this size stay in the processor's cache. */
const PIECE_SIZE = 65536;

/** From this many bytes on, the host's speed makes up for the cost of starting it. */
const HOST_FROM = 4096;

/** Whether the host is faster for a message, and can take its associated data in one call. */
export function suitsHost(aadLength: number, textLength: number): boolean {
  return textLength >= HOST_FROM && aadLength <= HOST_CALL_LIMIT;
}

interface HostCipher {
  update(input: Uint8Array): Uint8Array;
}

function pipe(cipher: HostCipher, input: Uint8Array, output: Uint8Array, secret: boolean): void {
  for (let at = 0; at < input.length; at += PIECE_SIZE) {
    const piece = cipher.update(input.subarray(at, at + PIECE_SIZE));
    output.set(piece, at);
    if (secret) piece.fill(0);
  }
}

/** Writes the ciphertext and then the tag, which it also returns. */
export function sealOnHost(
  host: HostCrypto,
  key: Uint8Array,
  { nonce, aad, tagSize }: Packet,
  plaintext: Uint8Array,
  output: Uint8Array,
): Bytes {
  const cipher = host.createCipheriv(NAME, key, nonce, { authTagLength: tagSize });
  cipher.setAAD(aad, { plaintextLength: plaintext.length });
  pipe(cipher, plaintext, output, false);
  cipher.final();
  const tag = copyOf(cipher.getAuthTag());
  output.set(tag, plaintext.length);
  return tag;
}

/** Writes the plaintext, and returns whether `tag` is right. */
export function openOnHost(
  host: HostCrypto,
  key: Uint8Array,
  { nonce, aad, tagSize }: Packet,
  ciphertext: Uint8Array,
  tag: Uint8Array,
  output: Uint8Array,
): boolean {
  const cipher = host.createDecipheriv(NAME, key, nonce, { authTagLength: tagSize });
  cipher.setAAD(aad, { plaintextLength: ciphertext.length });
  cipher.setAuthTag(tag);
  pipe(cipher, ciphertext, output, true);
  try {
    cipher.final();
    return true;
  } catch {
    return false; // The host tells of a bad tag in no other way.
  }
}

/** The host, if it gives a tag recorded from Java, opens that message, and refuses another tag. */
export const checkedHost: () => HostCrypto | undefined = /* @__PURE__ */ hostFeature((host) => {
  const counting = (length: number) => new Uint8Array(length).map((_, i) => i);
  const key = counting(32);
  const packet = { nonce: counting(12), aad: counting(5), tagSize: 16 };
  const plaintext = counting(99);
  const sealed = new Uint8Array(99 + 16);
  const opened = new Uint8Array(99);
  const tag = sealOnHost(host, key, packet, plaintext, sealed);
  const ciphertext = sealed.subarray(0, 99);
  return constantTimeEqual(tag, hexBytes("30c1b7ef2b08b6a365c9a73b28fe318d")) &&
    openOnHost(host, key, packet, ciphertext, tag, opened) &&
    constantTimeEqual(opened, plaintext) &&
    !openOnHost(host, key, packet, ciphertext, counting(16), opened);
});
