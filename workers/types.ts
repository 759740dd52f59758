// What callers pass to the pool's methods, and what they get back.

import type { ByteArray, Bytes } from "@merlon/core";
import type {
  AlgorithmParameters,
  AlgorithmParameterSpec,
  Key,
  ProviderChoice,
} from "@merlon/providers";

/** A Web `Worker`, or a `Worker` of `node:worker_threads`. */
export interface PoolWorker {
  /** Sends a message. */
  postMessage(message: unknown, transfer: ArrayBuffer[]): void;
  /** Ends the worker. */
  terminate(): unknown;
}

/** What `Cipher.getInstance`, `init` and `updateAAD` would take for one message. */
export interface CipherJob<Input extends ByteArray = Uint8Array> {
  /** A JCE name, such as "AES/GCM/NoPadding". */
  readonly transformation: string;
  /** The key. */
  readonly key: Key;
  /** The IV or other parameters. The pool never draws an IV, since it could not hand it back. */
  readonly params?: AlgorithmParameterSpec | AlgorithmParameters | null;
  /** The provider. By default, the first that takes the name and the key. */
  readonly provider?: ProviderChoice;
  /** Associated data, for an authenticated mode. */
  readonly aad?: Input;
}

/** What the packets of one call share. */
export interface PacketJob {
  /** The JCE name of an authenticated mode, such as "AES/CCM/NoPadding". */
  readonly transformation: string;
  /** The key. */
  readonly key: Key;
  /** The size of each tag in bits. The default is 128. */
  readonly tagBits?: number;
  /** The provider. By default, the first that takes the name and the key. */
  readonly provider?: ProviderChoice;
}

/** One message of an authenticated mode. */
export interface Packet<Input extends ByteArray = Uint8Array> {
  /** The nonce, which must never encrypt twice under one key. */
  readonly nonce: Input;
  /** The plaintext, or the ciphertext and its tag. */
  readonly data: Input;
  /** Associated data. */
  readonly aad?: Input;
}

/** The outcome of decrypting one packet. */
export type PacketResult =
  | { readonly ok: true; readonly data: Bytes }
  | { readonly ok: false; readonly error: Error };

/** What the messages of one call of `sign` or `verify` share. */
export interface SignatureJob {
  /** The name of a `Signature`, such as "SHA256withRSA". */
  readonly algorithm: string;
  /** The private key to sign with, or the public key to verify with. */
  readonly key: Key;
  /** What `setParameter` would take, such as a `PSSParameterSpec`. */
  readonly params?: AlgorithmParameterSpec | null;
  /** The provider. By default, the first that takes the name, the parameters and the key. */
  readonly provider?: ProviderChoice;
}

/** A message and its signature. */
export interface SignedMessage {
  /** What was signed. */
  readonly data: ByteArray;
  /** The signature. */
  readonly signature: ByteArray;
}

/** The options of every job. */
export interface JobOptions {
  /** Stops the job, which rejects at once with the signal's reason. */
  readonly signal?: AbortSignal;
  /**
   * Hears how much of the job is done, in bytes of input or in packets, messages, pairs or secrets.
   * `done` rises to `total`. If it throws, the job fails with that error.
   */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The options of `encrypt` and `decrypt`. */
export interface BulkOptions extends JobOptions {
  /**
   * Gives the input to the pool, which may detach its buffer and reuse that for the result. Input
   * that is only a part of its buffer, as a small Node `Buffer` is, is left alone.
   */
  readonly transfer?: boolean;
}

/** The options of `encrypt` and `decrypt` with the caller's own buffer. */
export interface OutputOptions extends BulkOptions {
  /**
   * Where the result goes, from the first byte on. It may be the input. Workers write straight into
   * shared memory, and no unverified plaintext is written.
   */
  readonly output: ByteArray;
}

/** The options of `generateKeyPair` and `encapsulate`. */
export interface KeyJobOptions extends JobOptions {
  /** The provider. By default, the first that takes the request. */
  readonly provider?: ProviderChoice;
}

/** The options of `encapsulate`. */
export interface EncapsulateOptions extends KeyJobOptions {
  /** The name of the `KEM`. The default is the key's algorithm. */
  readonly algorithm?: string;
}
