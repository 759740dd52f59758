// Packets on workers: many of them travel in one buffer, and each returns in an array of its own.

import type { Bytes } from "@merlon/core";
import { copyInto, isBytes } from "@merlon/core/internal";
import { Cipher } from "@merlon/providers";
import type { Request } from "../tasks/mod.ts";
import type { Batch } from "../tasks/packets.ts";
import type { Packet } from "../types.ts";
import { unpackError } from "../wire/errors.ts";
import { checkIntact, COPIED_BYTES, type Job } from "./job.ts";

/** The most packets in one batch, which bounds the time that unpacking it takes. */
const MAX_PACKETS = 1024;

/** The packets from `first` up to `end`, which take `length` bytes in a batch. */
interface Span {
  readonly first: number;
  readonly end: number;
  readonly length: number;
}

/** The packets of one job. Their nonces are copied at once, so that none changes after the check. */
class PacketList {
  readonly #packets: readonly Required<Packet>[];
  readonly #room: number;
  /** For each packet, the lengths of its nonce, its associated data and its data. */
  readonly #sizes: number[];
  readonly #nonces: Uint8Array;
  readonly #nonceOffsets: number[];

  constructor(packets: readonly Required<Packet>[], room: number) {
    this.#packets = packets;
    this.#room = room;
    const sizes = this.#sizes = new Array<number>(3 * packets.length);
    const offsets = this.#nonceOffsets = new Array<number>(packets.length);
    let at = 0;
    for (let i = 0; i < packets.length; i++) {
      const { nonce, aad, data } = packets[i];
      offsets[i] = at;
      at += sizes[3 * i] = nonce.length;
      sizes[3 * i + 1] = aad.length;
      sizes[3 * i + 2] = data.length;
    }
    const nonces = this.#nonces = new Uint8Array(at);
    packets.forEach(({ nonce }, i) => copyInto(nonce, 0, nonces, offsets[i], sizes[3 * i]));
  }

  /**
   * Cuts the list into batches of at most a limit, or of one larger packet. `limitAfter` gives the
   * limit of the batch that follows so many bytes of input.
   */
  spans(limitAfter: (bytes: number) => number): Span[] {
    const spans: Span[] = [], count = this.#packets.length;
    for (let first = 0, end = 0, before = 0; first < count; first = end) {
      const limit = limitAfter(before);
      let length = this.#lengthOf(end++);
      while (end < count && end - first < MAX_PACKETS && length + this.#lengthOf(end) <= limit) {
        length += this.#lengthOf(end++);
      }
      spans.push({ first, end, length });
      before += length - (end - first) * this.#room;
    }
    return spans;
  }

  /** Writes a span's packets into `buffer`. */
  pack({ first, end }: Span, buffer: Uint8Array): void {
    for (let i = first, at = 0; i < end; at += this.#lengthOf(i++)) {
      const { aad, data } = this.#packets[i], nonceSize = this.#sizes[3 * i];
      checkIntact(aad, this.#sizes[3 * i + 1]);
      checkIntact(data, this.#sizes[3 * i + 2]);
      copyInto(this.#nonces, this.#nonceOffsets[i], buffer, at, nonceSize);
      copyInto(aad, 0, buffer, at + nonceSize, aad.length);
      copyInto(data, 0, buffer, at + nonceSize + aad.length, data.length);
    }
  }

  /** What tells a worker where a span's packets lie in their buffer. */
  layout({ first, end }: Span): Omit<Batch, "buffer"> {
    return { sizes: this.#sizes.slice(3 * first, 3 * end), room: this.#room };
  }

  /** Calls `visit` for each packet of a span, with the position of its data in the buffer. */
  forEach({ first, end }: Span, visit: (index: number, dataAt: number) => void): void {
    for (let i = first, at = 0; i < end; at += this.#lengthOf(i++)) {
      visit(i, at + this.#sizes[3 * i] + this.#sizes[3 * i + 1]);
    }
  }

  #lengthOf(index: number): number {
    const sizes = this.#sizes, at = 3 * index;
    return sizes[at] + sizes[at + 1] + sizes[at + 2] + this.#room;
  }
}

/** Runs `total` bytes of packets in batches. It reads all that it copies before it first waits. */
export async function runBatches(
  job: Job,
  recipe: Omit<Request<"packets">, keyof Batch>,
  packets: readonly Required<Packet>[],
  total: number,
): Promise<(Bytes | Error)[]> {
  const encrypt = recipe.opmode === Cipher.ENCRYPT_MODE;
  const admitted = job.admit(total);
  const list = new PacketList(packets, encrypt ? Math.ceil(recipe.tagBits / 8) : 0);
  const spans = list.spans((before) => job.chunkFor(total, total - before));
  const copies = total > COPIED_BYTES ? undefined : spans.map((span) => {
    const copy = job.borrow(span.length);
    list.pack(span, copy);
    return copy;
  });
  await admitted;

  const results = new Array<Bytes | Error>(packets.length);
  let done = 0;
  await job.each(spans.length, async (index) => {
    const span = spans[index], claim = { long: span.length > COPIED_BYTES };
    const { buffer, outputs } = await job.retried(() =>
      job.task("packets", () => {
        const buffer = job.shelf.take(span.length);
        if (copies) buffer.set(copies[index]);
        else list.pack(span, buffer);
        return { ...recipe, ...list.layout(span), buffer };
      }, claim)
    );
    try {
      list.forEach(span, (i, at) => {
        const output = outputs[i - span.first];
        // A view would let the holder of one packet read, or detach, all of its neighbours.
        if (typeof output === "number") results[i] = buffer.slice(at, at + output);
        else if (isBytes(output)) results[i] = output;
        else if (encrypt) throw unpackError(output);
        else results[i] = unpackError(output) as Error;
      });
    } finally {
      job.shelf.put(buffer, span.length);
    }
    job.progress(done += outputs.length, packets.length);
  });
  return results;
}
