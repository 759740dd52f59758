import type { Backend } from "./backends.ts";

/** The longest text that goes through a kernel in one call with what comes before or after it. */
export const SHORT_TEXT = 4096;

/** The kinds of bulk work. A back end that wins at one may lose at another. */
export type Work = "ecb" | "ctr" | "cbcEncrypt" | "cbcDecrypt" | "gcm";

/** Which end of a counter block counts: the last bytes (NIST) or the first (DSTU 7624). */
export type CounterOrder = "big-endian" | "little-endian";

/** GCM, or its like, on a whole message, for hosts that do it all faster. */
export interface WholeGcm {
  /** Whether it takes such a nonce, with any tag. Without this, only 12 bytes with a 16-byte tag. */
  takes?(nonceSize: number): boolean;
  /** Writes the ciphertext and then the tag to `output`. */
  seal(nonce: Uint8Array, aad: Uint8Array, plaintext: Uint8Array, output: Uint8Array): void;
  /** Writes the plaintext of `sealed` (ciphertext, then tag) to `output`; false if the tag is bad. */
  open(nonce: Uint8Array, aad: Uint8Array, sealed: Uint8Array, output: Uint8Array): boolean;
}

/**
 * A block cipher under one key, in one direction, on one back end: the bulk operations that all
 * modes are built from. Nothing is checked here. Inputs are whole blocks unless a method says
 * otherwise, and an output is at least as long as its input and either starts with it or is clear
 * of it.
 */
export interface BlockTransform {
  /** Where it runs. */
  readonly backend: Backend;
  /** Enciphers or deciphers each block alone. */
  ecb(input: Uint8Array, output: Uint8Array): void;
  /** CBC from `chain`, which becomes the last ciphertext block. Without `output`, a CBC-MAC. */
  cbcEncrypt(chain: Uint8Array, input: Uint8Array, output?: Uint8Array): void;
  /** The inverse of {@linkcode cbcEncrypt}, for a transform in the decrypting direction. */
  cbcDecrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void;
  /**
   * XORs input of any length with the encryptions of `counter`, `counter + 1` and so on, and leaves
   * `counter` at the first unused value. Only the low 32 bits count, and they wrap without a carry.
   */
  ctr(counter: Uint8Array, order: CounterOrder, input: Uint8Array, output: Uint8Array): void;
  /**
   * Present where it saves a call: big-endian {@linkcode ctr} on the one block `head`, in place, and
   * then on up to {@linkcode SHORT_TEXT} bytes of `input`.
   */
  ctrAfter?(head: Uint8Array, counter: Uint8Array, input: Uint8Array, output: Uint8Array): void;
  /** Present where the back end does all of GCM faster than the mode could. */
  readonly gcm?: WholeGcm;
  /** Wipes the key schedule. */
  destroy(): void;
}
