// What the library must get right before it is given any work.

import type { BlockTransform, WholeGcm } from "../block_transform.ts";
import { concat, constantTimeEqual, range } from "../bytes.ts";
import { hexBytes } from "../text.ts";

/** Makes a transform under a key. */
type Create = (key: Uint8Array, forEncryption: boolean) => BlockTransform;

/** By key size, the last tag of `aesHolds`, as Merlon's `js` back end computes it. */
const AES_TAGS: Record<number, string> = {
  16: "252a54a574f584b50a847989be2fcf84",
  24: "7d1f36e7b7b33f4993cfc3d1d6c642df",
  32: "b86b4f7749b159502092ab36dd76dee2",
};

/** The tag of `chaChaPolyHolds`, likewise. */
const CHACHA_POLY_TAG = "e2dd8915476c3bf19d762ff4aaae1702";

/** Long enough for the library's widest loops, and for the narrow ones after them. */
const TEXT_SIZE = 1104;

/** Fixed bytes, in a view that starts within its buffer, as callers' views may. */
function sample(length: number): Uint8Array {
  return range(new Uint8Array(length + 1).map((_, i) => 37 * i + length), 1);
}

/** Whether `aead` gives `tag`, opens that message, and refuses it with another tag. */
function aeadHolds(aead: WholeGcm, text: Uint8Array, tag: string): boolean {
  const nonce = sample(12);
  const aad = sample(21);
  const expected = hexBytes(tag);
  const sealed = new Uint8Array(text.length + expected.length);
  const opened = new Uint8Array(text.length);
  aead.seal(nonce, aad, text, sealed);
  const holds = constantTimeEqual(range(sealed, text.length), expected) &&
    aead.open(nonce, aad, sealed, opened) && constantTimeEqual(opened, text);
  sealed[sealed.length - 1] ^= 1;
  return holds && !aead.open(nonce, aad, sealed, opened);
}

/** Passes a sample through every mode in turn, so that one tag stands for all of their answers. */
export function aesHolds(create: Create, keySize: number): boolean {
  const forward = create(sample(keySize), true);
  const inverse = create(sample(keySize), false);
  const chain = sample(16);
  const data = sample(TEXT_SIZE);
  forward.ecb(data, data);
  forward.cbcEncrypt(chain, data, data);
  forward.ctr(chain, "big-endian", data, data);
  inverse.cbcDecrypt(chain, data, data);
  inverse.ecb(data, data);
  const sealed = new Uint8Array(TEXT_SIZE + 13);
  forward.gcm!.seal(chain, sample(5), data, sealed);
  return aeadHolds(forward.gcm!, concat([chain, sealed]), AES_TAGS[keySize]);
}

/** Whether ChaCha20-Poly1305 gives its known answer. */
export function chaChaPolyHolds(create: (key: Uint8Array) => WholeGcm): boolean {
  return aeadHolds(create(sample(32)), sample(TEXT_SIZE + 3), CHACHA_POLY_TAG);
}
