// Kobara and Imai's conversion γ, which carries data in the errors too:
//
//     body       = (padded message ‖ constant) ⊕ mask(seed)
//     block      = (seed ⊕ H(body)) ‖ body,  cut into  head ‖ rank ‖ bits
//     ciphertext = head ‖ (bits · G + the errors of that rank)

import { concat, constantTimeEqual, lazy, randomBytes, xor } from "@merlon/core/internal";
import { type Cca2Parameters, type Conversion, digestOf } from "./cca2.ts";
import { positionsOf, rankOf, rankSize } from "./combinations.ts";
import { applyMask } from "./mask.ts";
import { pad, unpad } from "./padding.ts";
import { hide, reveal } from "./trapdoor.ts";

/** Bouncy Castle's `McElieceKobaraImaiCipher.PUBLIC_CONSTANT`. */
const constant = /* @__PURE__ */ lazy(() =>
  new TextEncoder().encode("a predetermined public constant")
);

/** The sizes in bytes that follow from a key. */
function layoutOf({ n, k, t, hash }: Cca2Parameters) {
  const rank = rankSize(n, t);
  const bits = k >> 3;
  return {
    word: n >> 3,
    rank,
    bits,
    /** What a word carries of the block. */
    carried: rank + bits,
    /** What a block has beside the message, at least. */
    frame: hash.size + 1 + constant().length,
  };
}

/** Kobara and Imai's conversion, which has the shortest ciphertexts. */
export const KOBARA_IMAI: Conversion = {
  name: "McElieceKobaraImai",

  ciphertextSize(key, messageLength) {
    const { word, carried, frame } = layoutOf(key);
    return word + Math.max(0, messageLength + frame - carried);
  },

  messageSize(key, ciphertextLength) {
    const { word, carried, frame } = layoutOf(key);
    return ciphertextLength < word ? -1 : ciphertextLength - word + carried - frame;
  },

  encrypt(key, message, random) {
    const { rank, carried, frame } = layoutOf(key);
    const seed = randomBytes(key.hash.size, random);
    const length = Math.max(carried, message.length + frame);
    const head = length - carried;
    const padded = pad(message, length - frame + 1);
    const block = concat([seed, padded, constant()]);
    const body = block.subarray(seed.length);
    applyMask(seed, body);
    xor(seed, digestOf(key.hash, body), block);
    const errors = positionsOf(block.subarray(head, head + rank), key.n, key.t);
    const word = hide(key.matrix, block.subarray(head + rank), errors);
    const ciphertext = concat([block.subarray(0, head), word]);
    for (const secret of [seed, padded, block, errors]) secret.fill(0);
    return ciphertext;
  },

  decrypt(key, ciphertext) {
    const layout = layoutOf(key);
    const head = ciphertext.length - layout.word;
    if (head < 0 || head + layout.carried < layout.frame) return undefined;
    const { bits, errors } = reveal(key.code, ciphertext.subarray(head));
    const rank = rankOf(errors, key.n, layout.rank);
    const block = concat([ciphertext.subarray(0, head), rank.bytes, bits.subarray(0, layout.bits)]);
    const body = block.subarray(key.hash.size);
    const seed = digestOf(key.hash, body);
    xor(seed, block, seed);
    applyMask(seed, body);
    const end = body.length - constant().length;
    // No hash covers the last k mod 8 bits or the top of the rank. Unchecked, they would let
    // anyone make a second ciphertext of the same message.
    const sound = constantTimeEqual(body.subarray(end), constant()) && errors.length === key.t &&
      rank.fits && !bits[layout.bits];
    const message = sound ? unpad(body.subarray(0, end)) : undefined;
    for (const secret of [bits, errors, rank.bytes, block, seed]) secret.fill(0);
    return message;
  },
};
