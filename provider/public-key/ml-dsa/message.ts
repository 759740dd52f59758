// The hashes that ML-DSA takes of a key and a message (FIPS 204).

import type { MessageInput } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { concat } from "@merlon/core/internal";
import { SHAKEDigest } from "@merlon/keccak";

/** tr, the 64-byte hash of a public key. */
export function keyHashOf(publicKey: Uint8Array): Bytes {
  const shake = new SHAKEDigest(256);
  shake.update(publicKey);
  return shake.doFinal();
}

/** A view of the tr that an expanded private key holds, after ρ and K. */
export function keyHashIn(expanded: Uint8Array): Uint8Array {
  return expanded.subarray(64, 128);
}

/** Hashes a message to its μ as it arrives, so that no message is held. */
export class Representative implements MessageInput {
  readonly #shake = new SHAKEDigest(256);
  readonly #prefix: Uint8Array;

  /** Copies tr and the context. */
  constructor(keyHash: Uint8Array, context: Uint8Array) {
    this.#prefix = concat([keyHash, Uint8Array.of(0, context.length), context]);
    this.#shake.update(this.#prefix);
  }

  /** Adds bytes. */
  update(input: Uint8Array): void {
    this.#shake.update(input);
  }

  /** μ. */
  finish(): Uint8Array {
    return this.#shake.doFinal();
  }

  /** Forgets the message. */
  reset(): void {
    this.#shake.reset();
    this.#shake.update(this.#prefix);
  }
}
