import { constantTimeEqual, copyOf } from "@merlon/core/internal";

/** At least this many of the latest nonces are remembered, and at most twice as many. */
const REMEMBERED = 1024;

/** The nonces lately used to encrypt under the latest encryption key, in bounded memory. */
export class NonceHistory {
  #key: Uint8Array | undefined;
  #recent = new Set<string>();
  #older: Set<string> | undefined;

  /** Notes a key and nonce, and returns whether the pair is new. */
  add(key: Uint8Array, nonce: Uint8Array): boolean {
    if (!this.#key || !constantTimeEqual(key, this.#key)) {
      this.clear();
      this.#key = copyOf(key);
    }
    const entry = asText(nonce);
    if (this.#recent.has(entry) || this.#older?.has(entry)) return false;
    if (this.#recent.size === REMEMBERED) {
      this.#older = this.#recent;
      this.#recent = new Set();
    }
    this.#recent.add(entry);
    return true;
  }

  /** Wipes the key and forgets its nonces. */
  clear(): void {
    this.#key?.fill(0);
    this.#key = this.#older = undefined;
    this.#recent.clear();
  }
}

function asText(nonce: Uint8Array): string {
  // GCM takes nonces too long for an argument list.
  return nonce.length > 256
    ? nonce.join()
    : String.fromCharCode.apply(null, nonce as unknown as number[]);
}
