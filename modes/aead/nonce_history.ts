import { constantTimeEqual, copyOf } from "@merlon/core/internal";

/** This many of the latest nonces are remembered. */
const REMEMBERED = 1024;

/** The nonces lately used to encrypt under the latest encryption key, in bounded memory. */
export class NonceHistory {
  #key: Uint8Array | undefined;
  /** Two rings in step. Searching small integers costs less than keeping a `Set` of strings. */
  #hashes: number[] = [];
  #entries: string[] = [];
  #next = 0;

  /** Notes a key and nonce, and returns whether the pair is new. */
  add(key: Uint8Array, nonce: Uint8Array): boolean {
    if (!this.#key || !constantTimeEqual(key, this.#key)) {
      this.clear();
      this.#key = copyOf(key);
    }
    const entry = asText(nonce), hash = hashOf(nonce);
    if (this.#hashes.includes(hash) && this.#entries.includes(entry)) return false;
    this.#hashes[this.#next] = hash;
    this.#entries[this.#next] = entry;
    this.#next = (this.#next + 1) % REMEMBERED;
    return true;
  }

  /** Wipes the key and forgets its nonces. */
  clear(): void {
    this.#key?.fill(0);
    this.#key = undefined;
    this.#hashes = [];
    this.#entries = [];
    this.#next = 0;
  }
}

/** FNV-1a, cut to a size that engines store unboxed. */
function hashOf(nonce: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < nonce.length; i++) hash = Math.imul(hash ^ nonce[i], 0x01000193);
  return hash >> 2;
}

function asText(nonce: Uint8Array): string {
  // GCM takes nonces too long for an argument list.
  return nonce.length > 256
    ? nonce.join()
    : String.fromCharCode.apply(null, nonce as unknown as number[]);
}
