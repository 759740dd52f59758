// Blowfish with an expensive key schedule, from Provos and Mazières, "A Future-Adaptable Password
// Scheme" (1999).

import { crypt, f, piWords } from "@merlon/blowfish/internal";
import type { Bytes } from "@merlon/core";
import { dataView, utf8 } from "@merlon/core/internal";

/** The words of the P-array, which starts a schedule. */
const P_WORDS = 18;
/** The words of a salt are taken in turn. Every salt's length divides this many. */
const SALT_WORDS = 16;
const NO_SALT = /* @__PURE__ */ new Int32Array(SALT_WORDS);

/** `bytes`, repeated to fill the P-array, as big-endian words. No bytes count as zeros. */
function cycled(bytes: Uint8Array): Int32Array {
  const words = new Int32Array(P_WORDS);
  for (let i = 0; i < 4 * P_WORDS && bytes.length > 0; i++) {
    words[i >> 2] |= bytes[i % bytes.length] << (24 - 8 * (i & 3));
  }
  return words;
}

/** The paper's ExpandKey. All of bcrypt's time is spent here, so the block stays in variables. */
function expand(schedule: Int32Array, key: Int32Array, salt: Int32Array): void {
  for (let i = 0; i < P_WORDS; i++) schedule[i] ^= key[i];
  let left = 0;
  let right = 0;
  for (let at = 0; at < schedule.length; at += 2) {
    left ^= salt[at & (SALT_WORDS - 1)] ^ schedule[0];
    right ^= salt[(at + 1) & (SALT_WORDS - 1)];
    for (let i = 1; i < 17; i += 2) {
      right = right ^ schedule[i] ^ f(schedule, left);
      left = left ^ schedule[i + 1] ^ f(schedule, right);
    }
    const last = right ^ schedule[17];
    schedule[at + 1] = right = left;
    schedule[at] = left = last;
  }
}

/** How a hash is made from the schedule. */
export interface Variant {
  /** The text that is enciphered 64 times. */
  readonly text: string;
  /** Whether each round takes the salt before the password. */
  readonly saltFirst: boolean;
}

/** Sets a schedule up with `rounds` rounds, and enciphers the variant's text with it. */
export function eksHash(
  { text, saltFirst }: Variant,
  password: Uint8Array,
  salt: Uint8Array,
  rounds: number,
): Bytes {
  const schedule = piWords().slice();
  const keyWords = cycled(password);
  const saltWords = cycled(salt);
  expand(schedule, keyWords, saltWords);
  for (let round = 0; round < rounds; round++) {
    expand(schedule, saltFirst ? saltWords : keyWords, NO_SALT);
    expand(schedule, saltFirst ? keyWords : saltWords, NO_SALT);
  }
  const hash = utf8(text);
  const view = dataView(hash);
  for (let i = 0; i < 64; i++) crypt(schedule, view, 0, hash.length);
  for (const words of [schedule, keyWords, saltWords]) words.fill(0);
  return hash;
}
