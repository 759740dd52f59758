import { IllegalArgumentException, IllegalStateException } from "@merlon/core";
import { constantTimeEqual, type ExceptionClass, privateCopyOf } from "@merlon/core/internal";

/** This many of the latest nonces are remembered. */
const REMEMBERED = 1024;
const BUCKETS = 64;

/** The refusal of a key and a nonce that were used before. `name` is what would use them. */
export function repeatedNonce(
  name: string,
  Refusal: ExceptionClass = IllegalArgumentException,
  where = "",
): Error {
  return new Refusal(
    `Cannot use ${name} again under the same key and nonce${where}: use a new nonce`,
  );
}

/** The refusal of a second message after one `init`. */
export function spentNonce(name: string): Error {
  return new IllegalStateException(
    `Cannot use ${name} again under the same key and nonce: call init with a new nonce`,
  );
}

/** The latest nonces, in bounded memory. */
class NonceRing {
  /** Two rings in step. */
  readonly #hashes: number[] = [];
  readonly #nonces: Uint8Array[] = [];
  /** The same hashes by their low bits, oldest first. This costs less than a `Set` of strings. */
  readonly #buckets: number[][] = [];
  #next = 0;

  constructor(first: Uint8Array) {
    this.add(first);
  }

  add(nonce: Uint8Array): boolean {
    const hash = hashNonce(nonce);
    const bucket = this.#bucketOf(hash);
    if (bucket.includes(hash) && this.#nonces.some((used) => constantTimeEqual(used, nonce))) {
      return false;
    }
    if (this.#hashes.length === REMEMBERED) this.#bucketOf(this.#hashes[this.#next]).shift();
    bucket.push(hash);
    this.#hashes[this.#next] = hash;
    this.#nonces[this.#next] = nonce;
    this.#next = (this.#next + 1) % REMEMBERED;
    return true;
  }

  #bucketOf(hash: number): number[] {
    return this.#buckets[hash & (BUCKETS - 1)] ??= [];
  }
}

/** The nonces lately used to encrypt under the latest encryption key. */
export class NonceHistory {
  #key: Uint8Array | undefined;
  #first: Uint8Array | undefined;
  /** Made at the second nonce, which most objects never get. */
  #ring: NonceRing | undefined;

  /** Notes a key and a nonce, which it keeps without copying, and returns whether the pair is new. */
  add(key: Uint8Array, nonce: Uint8Array): boolean {
    if (this.#key && constantTimeEqual(key, this.#key)) {
      return (this.#ring ??= new NonceRing(this.#first!)).add(nonce);
    }
    this.clear();
    this.#key = privateCopyOf(key);
    this.#first = nonce;
    return true;
  }

  /** Wipes the key and forgets its nonces. */
  clear(): void {
    this.#key?.fill(0);
    this.#key = this.#first = this.#ring = undefined;
  }
}

/** FNV-1a, cut to a size that engines store unboxed. */
export function hashNonce(nonce: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < nonce.length; i++) hash = Math.imul(hash ^ nonce[i], 0x01000193);
  return hash >> 2;
}
