import { constantTimeEqual, copyOf } from "@merlon/core/internal";

/** This many of the latest nonces are remembered. */
const REMEMBERED = 1024;

/** The nonces lately used to encrypt under the latest encryption key, in bounded memory. */
export class NonceHistory {
  #key: Uint8Array | undefined;
  /** Two rings in step. Searching small integers costs less than keeping a `Set` of strings. */
  #hashes: number[] = [];
  #nonces: Uint8Array[] = [];
  #next = 0;

  /** Notes a key and a nonce, which it keeps without copying, and returns whether the pair is new. */
  add(key: Uint8Array, nonce: Uint8Array): boolean {
    if (!this.#key || !constantTimeEqual(key, this.#key)) {
      this.clear();
      this.#key = copyOf(key);
    }
    const hash = hashOf(nonce);
    if (
      this.#hashes.includes(hash) && this.#nonces.some((used) => constantTimeEqual(used, nonce))
    ) return false;
    this.#hashes[this.#next] = hash;
    this.#nonces[this.#next] = nonce;
    this.#next = (this.#next + 1) % REMEMBERED;
    return true;
  }

  /** Wipes the key and forgets its nonces. */
  clear(): void {
    this.#key?.fill(0);
    this.#key = undefined;
    this.#hashes = [];
    this.#nonces = [];
    this.#next = 0;
  }
}

/** FNV-1a, cut to a size that engines store unboxed. */
function hashOf(nonce: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < nonce.length; i++) hash = Math.imul(hash ^ nonce[i], 0x01000193);
  return hash >> 2;
}
