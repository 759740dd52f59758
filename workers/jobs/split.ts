// A message whose mode lets all workers share it: ECB, CTR, and CBC or CFB decryption.

import type { Bytes } from "@merlon/core";
import { copyOf, range } from "@merlon/core/internal";
import type { Cipher, Piece, Pieces } from "@merlon/providers";
import type { Recipe } from "../tasks/messages.ts";
import { checkIntact, COPIED_BYTES, type Job } from "./job.ts";

/** The input in memory that only the pool has, if it can get that cheaply. */
function own(data: Uint8Array, transfer: boolean): Bytes | undefined {
  const { buffer } = data;
  if (transfer && buffer instanceof ArrayBuffer && buffer.byteLength === data.length) {
    try {
      return new Uint8Array(structuredClone(buffer, { transfer: [buffer] }));
    } catch {
      // Some buffers cannot be detached, such as WebAssembly's memory.
    }
  }
  return data.length <= COPIED_BYTES ? copyOf(data) : undefined;
}

/** Runs a message in pieces. */
export async function runSplit(
  job: Job,
  recipe: Recipe,
  cipher: Cipher,
  { unit, lookBehind, process }: Pieces,
  data: Uint8Array,
  transfer: boolean,
): Promise<Bytes> {
  const total = data.length, size = Math.floor(job.chunkFor(total) / unit) * unit;
  const pieceAt = (offset: number, last: boolean): Piece => ({
    offset,
    previous: copyOf(data.subarray(Math.max(0, offset - lookBehind), offset)),
    last,
  });

  // The last unit goes first, and here. It shows any error of length or padding before a worker has
  // been troubled, and fixes the size of the output.
  const body = Math.floor((total - 1) / unit) * unit;
  const tail = new Uint8Array(cipher.getOutputSize(total - body));
  job.defer(() => tail.fill(0));
  const tailLength = process(pieceAt(body, true), range(data, body), tail);

  const admitted = job.admit(total);
  const pieces = Array.from({ length: Math.ceil(body / size) }, (_, i) => pieceAt(i * size, false));
  const owned = own(data, transfer), input = owned ?? data;
  const inPlace = owned !== undefined && body + tailLength === total;
  if (owned && !inPlace) job.defer(() => owned.fill(0));
  await admitted;

  const output = inPlace ? owned : new Uint8Array(body + tailLength);
  let done = total - body;
  await job.each(pieces.length, async (index) => {
    const piece = pieces[index], length = Math.min(size, body - piece.offset);
    const { buffer } = await job.retried(() =>
      job.task("piece", () => {
        checkIntact(input, total);
        return { ...recipe, piece, ...job.shelf.load(input, piece.offset, length) };
      })
    );
    output.set(range(buffer, 0, length), piece.offset);
    job.shelf.put(buffer, length);
    job.progress(done += length, total);
  });
  output.set(range(tail, 0, tailLength), body);
  return output;
}
