// The two conversions that hide a random seed under errors which are a hash of the message:
//
//     ciphertext = (seed · G + errors) ‖ (body ⊕ mask(seed)),  where body = message ‖ salt

import { randomBytes } from "@merlon/core/internal";
import { randomBits } from "./goppa/mod.ts";
import { type Cca2Parameters, type Conversion, digestOf } from "./cca2.ts";
import { positionsOf } from "./combinations.ts";
import { applyMask } from "./mask.ts";
import { hide, reveal } from "./trapdoor.ts";

function conversion(
  name: string,
  saltSize: (k: number) => number,
  hashed: (seed: Uint8Array, body: Uint8Array) => Uint8Array[],
): Conversion {
  const overhead = ({ n, k }: Cca2Parameters) => (n >> 3) + saltSize(k);
  const errorsFor = ({ n, t, hash }: Cca2Parameters, seed: Uint8Array, body: Uint8Array) =>
    positionsOf(digestOf(hash, ...hashed(seed, body)), n, t);
  return {
    name,
    ciphertextSize: (key, messageLength) => messageLength + overhead(key),
    messageSize: (key, ciphertextLength) => ciphertextLength - overhead(key),

    encrypt(key, message, random) {
      const salt = randomBytes(saltSize(key.k), random);
      const seed = randomBits(key.k, random);
      const ciphertext = new Uint8Array(message.length + overhead(key));
      const body = ciphertext.subarray(key.n >> 3);
      body.set(message);
      body.set(salt, message.length);
      const errors = errorsFor(key, seed, body);
      ciphertext.set(hide(key.matrix, seed, errors));
      applyMask(seed, body);
      for (const secret of [salt, seed, errors]) secret.fill(0);
      return ciphertext;
    },

    decrypt(key, ciphertext) {
      const length = ciphertext.length - overhead(key);
      if (length < 0) return undefined;
      const { bits: seed, errors } = reveal(key.code, ciphertext.subarray(0, key.n >> 3));
      const body = new Uint8Array(ciphertext.subarray(key.n >> 3));
      applyMask(seed, body);
      const expected = errorsFor(key, seed, body);
      const difference = expected.reduce((sum, at, i) => sum | at ^ (errors[i] ?? -1), 0);
      const message = difference === 0 ? body.slice(0, length) : undefined;
      for (const secret of [seed, body, errors, expected]) secret.fill(0);
      return message;
    },
  };
}

/** Fujisaki and Okamoto's conversion: no salt, and the errors come from H(seed ‖ message). */
export const FUJISAKI: Conversion = /* @__PURE__ */ conversion(
  "McElieceFujisaki",
  () => 0,
  (seed, body) => [seed, body],
);

/** Pointcheval's conversion: ⌊k / 8⌋ bytes of salt, and the errors come from H(message ‖ salt). */
export const POINTCHEVAL: Conversion = /* @__PURE__ */ conversion(
  "McEliecePointcheval",
  (k) => k >> 3,
  (_seed, body) => [body],
);
