import type { Backend, KeyParameter } from "@merlon/core";
import type { KeyedEngine, Sizes } from "@merlon/core/internal";
import type { MessageParts } from "./parts.ts";

/** All that goes into one message, beside the key and the text. */
export interface Packet {
  /** The nonce, of one of the scheme's sizes. */
  readonly nonce: Uint8Array;
  /** All of the associated data. */
  readonly aad: Uint8Array;
  /** The size of the tag in bytes, one of the scheme's. */
  readonly tagSize: number;
}

/** One encryption that is under way. */
export interface Sealer {
  /** Encrypts a multiple of the scheme's `unit` into the start of `output`. */
  update(plaintext: Uint8Array, output: Uint8Array): void;
  /** Like {@linkcode AeadScheme.seal}, for the rest of the message. Wipes the sealer. */
  finish(plaintext: Uint8Array, output: Uint8Array): Uint8Array;
  /** Wipes a sealer that will not finish. */
  destroy(): void;
}

/**
 * The mathematics of an authenticated mode. Its caller has checked every size. An output has the
 * exact length, and either starts with its input or is clear of it. No other thread can touch an
 * output, a ciphertext, or the plaintext of a scheme that does not stream.
 */
export interface AeadScheme {
  /** The algorithm name, such as "AES/GCM". */
  readonly name: string;
  /** The block cipher that it runs on, if any. */
  readonly engine?: KeyedEngine;
  /** The nonce sizes in bytes. */
  readonly nonceSizes: Sizes;
  /** The tag sizes in bytes. */
  readonly tagSizes: Sizes;
  /** The tag size in bytes that goes with a `ParametersWithIV`. */
  readonly defaultTagSize: number;
  /** Whether a nonce may encrypt more than one message. Such a scheme does not stream. */
  readonly allowsRepeatedNonce?: boolean;
  /** The back end of the latest work. */
  getBackend(): Backend;
  /** Checks and takes a key, which may be the same as before: `KeyedEngine.init` tells. */
  setKey(key: KeyParameter): void;
  /** Present if a short nonce means the same as a longer one: gives the latter, for packets too. */
  fullNonce?(nonce: Uint8Array): Uint8Array;
  /** The length in bytes of the longest plaintext under a nonce of this size. */
  capacity(nonceSize: number): number;
  /** Writes the ciphertext and the tag, and returns what `getMac` reports until the next message. */
  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array;
  /**
   * Writes the plaintext of `sealed` (ciphertext, then tag) and checks the tag in constant time.
   * `output` is private and clear of `sealed`, and the caller wipes it after a failure.
   *
   * @returns what `getMac` reports until the next message, or undefined if the tag is bad.
   */
  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined;
  /** Present if encryption can give output before it knows the length of the message. */
  readonly streaming?: {
    /** Output comes in multiples of this many bytes. */
    readonly unit: number;
    /** Starts an encryption. It keeps no reference to `packet.aad`. */
    start(packet: Packet): Sealer;
  };
  /** Present if threads can share a message, here one with `length` bytes of text. */
  parts?(packet: Packet, length: number): MessageParts;
  /** Wipes the key and all that was derived from it. */
  destroy(): void;
}
