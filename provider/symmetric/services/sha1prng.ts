/**
 * The JDK's SHA1PRNG, for the name tables.
 *
 * @module
 */

import { EMPTY, randomBytes } from "@merlon/core/internal";
import { SHA1Digest } from "@merlon/digests";
import type { SecureRandomSpi } from "@merlon/jce";

const SIZE = 20;

/** Adds `output` and 1 to the state. Java's bytes are signed, so a carry can be negative. */
function advance(state: Uint8Array, output: Uint8Array): void {
  let carry = 1;
  let changes = 0;
  for (let i = 0; i < SIZE; i++) {
    const sum = (state[i] << 24 >> 24) + (output[i] << 24 >> 24) + carry;
    changes |= state[i] ^ (sum & 0xff);
    state[i] = sum;
    carry = sum >> 8;
  }
  if (changes === 0) state[0]++;
}

/**
 * The generator from which much Java code derives keys. Grade: **legacy**. Seeds that come before
 * the first output fix all of it; without one, it seeds itself from the host's generator.
 */
export class Sha1Prng implements SecureRandomSpi {
  readonly #digest = new SHA1Digest();
  #state: Uint8Array | undefined;
  #output: Uint8Array = EMPTY;
  #used = SIZE;

  /** Hashes `seed` into the state, and drops the output that was not yet read. */
  engineSetSeed(seed: Uint8Array): void {
    const state = this.#state ?? EMPTY;
    this.#digest.update(state);
    this.#digest.update(seed);
    state.fill(0);
    this.#state = this.#digest.doFinal();
    this.#output.fill(0);
    this.#used = SIZE;
  }

  /** Fills `bytes`. Reading in pieces gives the same bytes as reading at once. */
  engineNextBytes(bytes: Uint8Array): void {
    const state = this.#state ??= randomBytes(SIZE);
    for (let i = 0; i < bytes.length; i++) {
      if (this.#used === SIZE) {
        this.#digest.update(state);
        this.#output = this.#digest.doFinal();
        this.#used = 0;
        advance(state, this.#output);
      }
      bytes[i] = this.#output[this.#used];
      this.#output[this.#used++] = 0;
    }
  }
}
