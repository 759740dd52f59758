import { type Digest, SignatureException } from "@merlon/core";
import { MessageBuffer } from "@merlon/core/internal";

/** Collects the message of a signature, in the form that its scheme needs. */
export interface SignedMessage {
  /** Adds bytes. */
  update(input: Uint8Array): void;
  /** Forgets the message. */
  reset(): void;
}

/** A message that comes to one string of bytes: its digest, or itself. */
export interface MessageInput extends SignedMessage {
  /** Those bytes, valid until `reset`. */
  finish(): Uint8Array;
}

/** Hashes the message as it arrives. */
export class HashedMessage implements MessageInput {
  readonly #digest: Digest;
  #isEmpty = true;

  /** Takes `digest` over. */
  constructor(digest: Digest) {
    this.#digest = digest;
  }

  /** Adds bytes. */
  update(input: Uint8Array): void {
    this.#isEmpty = false;
    this.#digest.update(input);
  }

  /** The digest. */
  finish(): Uint8Array {
    this.#isEmpty = true;
    return this.#digest.doFinal();
  }

  /** Forgets the message. */
  reset(): void {
    if (!this.#isEmpty) this.#digest.reset();
    this.#isEmpty = true;
  }
}

/** Keeps the whole message: for EdDSA, and for the "NONE" names, whose caller did the hashing. */
export class WholeMessage implements MessageInput {
  readonly #buffer = new MessageBuffer();
  readonly #exactLength: number | undefined;

  /** With `exactLength`, it refuses a message of any other length at its end. */
  constructor(exactLength?: number) {
    this.#exactLength = exactLength;
  }

  /** Adds bytes. */
  update(input: Uint8Array): void {
    this.#buffer.append(input);
  }

  /** The message. */
  finish(): Uint8Array {
    const { bytes } = this.#buffer;
    if (bytes.length === (this.#exactLength ?? bytes.length)) return bytes;
    throw new SignatureException(
      `Cannot use ${bytes.length} bytes as the digest to sign or verify: pass ${this.#exactLength}`,
    );
  }

  /** Wipes the message. */
  reset(): void {
    this.#buffer.clear();
  }
}

/** The message under `hash`, or as it is without one. */
export function messageFor(hash: { create(): Digest } | undefined): MessageInput {
  return hash ? new HashedMessage(hash.create()) : new WholeMessage();
}
