// AES-GCM over the segments of one stream, on this thread or on a pool.

import { AESEngine } from "@merlon/aes";
import {
  AEADBadTagException,
  AEADParameters,
  type Bytes,
  InvalidCipherTextException,
  KeyParameter,
} from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { GCMBlockCipher } from "@merlon/gcm";
import type { Key } from "@merlon/jce";
import { badStream, type Format, TAG_SIZE } from "./format.ts";

/**
 * What `StreamingAead` needs of a pool. A `CipherPool` is one.
 *
 * @deprecated An internal of Merlon's, which may change in any release.
 */
export interface SegmentPool {
  /** The most threads that work at once. */
  readonly size: number;
  /** Encrypts packets, and gives them in order. */
  encryptPackets(
    job: { transformation: string; key: Key; tagBits: number },
    packets: readonly { nonce: Uint8Array; data: Uint8Array }[],
    options: { signal: AbortSignal },
  ): Promise<Bytes[]>;
  /** Decrypts packets, and gives the outcome of each in order. */
  decryptPackets(
    job: { transformation: string; key: Key; tagBits: number },
    packets: readonly { nonce: Uint8Array; data: Uint8Array }[],
    options: { signal: AbortSignal },
  ): Promise<({ ok: true; data: Bytes } | { ok: false; error: Error })[]>;
}

/** A segment's input. */
export interface Segment {
  readonly nonce: Uint8Array;
  readonly data: Uint8Array;
}

/** Encrypts or decrypts segments under one derived key, which it takes over. */
export interface SegmentCipher {
  /** How many batches are worth having under way at once. */
  readonly depth: number;
  /** Gives the output of each segment, or fails if one does not verify. */
  process(batch: readonly Segment[]): Promise<Bytes[]>;
  /** Wipes the key, and gives up on the batches under way. */
  destroy(): void;
}

/** How many segments of this size make a batch: about 1 MiB. */
export function batchLength(segmentSize: number): number {
  return Math.min(1024, Math.ceil(2 ** 20 / segmentSize));
}

function onThisThread(encrypt: boolean, bytes: Uint8Array): SegmentCipher {
  const gcm = new GCMBlockCipher(new AESEngine()), key = new KeyParameter(bytes);
  bytes.fill(0);
  const run = ({ nonce, data }: Segment): Bytes => {
    gcm.init(encrypt, new AEADParameters(key, 8 * TAG_SIZE, nonce));
    return gcm.processPacket(data);
  };
  return {
    depth: 1,
    process(batch) {
      try {
        return Promise.resolve(batch.map(run));
      } catch (error) {
        return Promise.reject(error instanceof InvalidCipherTextException ? badStream() : error);
      }
    },
    destroy() {
      gcm.destroy();
      key.destroy();
    },
  };
}

function onPool(encrypt: boolean, bytes: Uint8Array, pool: SegmentPool): SegmentCipher {
  // No SecretKeySpec, which would bring the JCE into a bundle that has no pool.
  const key = {
    getAlgorithm: () => "AES",
    getFormat: () => "RAW",
    getEncoded: () => copyOf(bytes),
  };
  const job = { transformation: "AES/GCM/NoPadding", key, tagBits: 8 * TAG_SIZE };
  const stop = new AbortController(), options = { signal: stop.signal };
  return {
    depth: 2 * Math.max(1, pool.size),
    async process(batch) {
      stop.signal.throwIfAborted(); // The key is all zeros by now.
      if (encrypt) return await pool.encryptPackets(job, batch, options);
      return (await pool.decryptPackets(job, batch, options)).map((result) => {
        if (result.ok) return result.data;
        throw result.error instanceof AEADBadTagException ? badStream() : result.error;
      });
    },
    destroy() {
      stop.abort();
      bytes.fill(0);
    },
  };
}

/** One stream's copy of the main key and the associated data, kept until its header is known. */
export class Keying {
  readonly #format: Format;
  readonly #encrypt: boolean;
  readonly #key: Uint8Array;
  readonly #aad: Uint8Array;
  readonly #pool: SegmentPool | undefined;

  constructor(
    format: Format,
    encrypt: boolean,
    key: Uint8Array,
    aad: Uint8Array,
    pool?: SegmentPool,
  ) {
    this.#format = format;
    this.#encrypt = encrypt;
    this.#key = copyOf(key);
    this.#aad = copyOf(aad);
    this.#pool = pool;
  }

  /** Makes the stream's cipher, once. */
  cipherFor(header: Uint8Array): SegmentCipher {
    try {
      const key = this.#format.deriveKey(this.#key, header, this.#aad);
      return this.#pool ? onPool(this.#encrypt, key, this.#pool) : onThisThread(this.#encrypt, key);
    } finally {
      this.destroy();
    }
  }

  /** Wipes the main key. */
  destroy(): void {
    this.#key.fill(0);
  }
}
