// AES-GCM over the segments of one stream, on this thread or on a pool.

import { AEADBadTagException, type Bytes } from "@merlon/core";
import { copyOf, INTERNAL } from "@merlon/core/internal";
import type { Key } from "@merlon/jce";
import { badStream, type Format, TAG_SIZE } from "./format.ts";
import { accessTo } from "./pool_access.ts";
import { SegmentGcm } from "./segment_gcm.ts";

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

function processHere(gcm: SegmentGcm, batch: readonly Segment[]): Bytes[] {
  return batch.map(({ nonce, data }) => {
    const output = new Uint8Array(gcm.outputSize(data.length));
    gcm.process(nonce, data, output);
    return output;
  });
}

function onThisThread(encrypt: boolean, key: Uint8Array): SegmentCipher {
  const gcm = new SegmentGcm(encrypt, key);
  key.fill(0);
  return {
    depth: 1,
    process: (batch) => new Promise((resolve) => resolve(processHere(gcm, batch))),
    destroy: () => gcm.destroy(),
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
  const stop = new AbortController();
  // The mark tells the pool that the batch is placed, and need not be copied.
  const options = { signal: stop.signal, [INTERNAL]: true };
  const access = accessTo(pool);
  const gcm = new SegmentGcm(encrypt, bytes);
  let depth = 1;
  return {
    get depth() {
      return depth;
    },
    async process(batch) {
      stop.signal.throwIfAborted(); // The key is all zeros by now.
      const size = batch.reduce((sum, { data }) => sum + data.length, 0);
      const here = access?.runHere(encrypt, size, batch.length, () => processHere(gcm, batch));
      depth = here ? 1 : 2 * Math.max(1, pool.size);
      if (here) return await here;
      if (encrypt) return await pool.encryptPackets(job, batch, options);
      return (await pool.decryptPackets(job, batch, options)).map((result) => {
        if (result.ok) return result.data;
        throw result.error instanceof AEADBadTagException ? badStream() : result.error;
      });
    },
    destroy() {
      stop.abort();
      gcm.destroy();
      bytes.fill(0);
    },
  };
}

/** One stream's copy of the main key and the associated data, kept until its header is known. */
export class Keying {
  readonly encrypt: boolean;
  readonly pool: SegmentPool | undefined;
  readonly #format: Format;
  readonly #key: Uint8Array;
  readonly #aad: Uint8Array;

  constructor(
    format: Format,
    encrypt: boolean,
    key: Uint8Array,
    aad: Uint8Array,
    pool?: SegmentPool,
  ) {
    this.encrypt = encrypt;
    this.pool = pool;
    this.#format = format;
    this.#key = copyOf(key);
    this.#aad = copyOf(aad);
  }

  /** Derives the stream's key, once. */
  keyFor(header: Uint8Array): Bytes {
    try {
      return this.#format.deriveKey(this.#key, header, this.#aad);
    } finally {
      this.destroy();
    }
  }

  /** Makes the stream's cipher, once. */
  cipherFor(header: Uint8Array): SegmentCipher {
    const { encrypt, pool } = this;
    const key = this.keyFor(header);
    return pool ? onPool(encrypt, key, pool) : onThisThread(encrypt, key);
  }

  /** Wipes the main key. */
  destroy(): void {
    this.#key.fill(0);
  }
}
