import { type Digest, getLimits } from "@merlon/core";
import { MessageBuffer } from "@merlon/core/internal";
import type { MessageInput } from "./signed_message.ts";

/** Hashing a longer message takes more time than a host can save. */
const MAX_KEPT_BYTES = 1 << 20;

/** Keeps a short message, because hosts sign and verify messages and take no digest. It hashes a long one. */
export class KeptMessage implements MessageInput {
  readonly #hash: { create(): Digest };
  readonly #kept = new MessageBuffer();
  #digest: Digest | undefined;

  /** Makes the digest only if it needs one. */
  constructor(hash: { create(): Digest }) {
    this.#hash = hash;
  }

  /** The message; undefined if it was too long to keep. */
  get bytes(): Uint8Array | undefined {
    return this.#digest ? undefined : this.#kept.bytes;
  }

  /** Adds bytes. */
  update(input: Uint8Array): void {
    const room = Math.min(MAX_KEPT_BYTES, getLimits().bufferedBytes) - this.#kept.length;
    if (!this.#digest && input.length <= room) this.#kept.append(input);
    else this.#hashing().update(input);
  }

  /** The digest of the message. */
  finish(): Uint8Array {
    return this.#hashing().doFinal();
  }

  /** Forgets the message. */
  reset(): void {
    this.#kept.clear();
    this.#digest = undefined;
  }

  #hashing(): Digest {
    if (!this.#digest) {
      this.#digest = this.#hash.create();
      this.#digest.update(this.#kept.bytes);
      this.#kept.clear();
    }
    return this.#digest;
  }
}
