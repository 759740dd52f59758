// A message whose mode lets all workers share it: ECB, CTR, and CBC or CFB decryption.

import type { Bytes } from "@merlon/core";
import { copyOf, range } from "@merlon/core/internal";
import type { Piece, Pieces } from "@merlon/providers";
import { checkIntact } from "./job.ts";
import { type Message, runHere, runOnWorkers, sendPiece } from "./pieces.ts";

/** The input's memory, taken from the caller, if it is all of a buffer that can be detached. */
function detach({ buffer, length }: Uint8Array): Bytes | undefined {
  if (!(buffer instanceof ArrayBuffer) || buffer.byteLength !== length) return undefined;
  try {
    return new Uint8Array(structuredClone(buffer, { transfer: [buffer] }));
  } catch {
    return undefined; // WebAssembly's memory, for one.
  }
}

/** Runs a message in pieces. */
export async function runSplit(
  given: Message,
  { unit, lookBehind, process }: Pieces,
  transfer: boolean,
): Promise<Uint8Array> {
  const { job, cipher, cost, recipe, data, target } = given;
  const total = data.length;
  const lastOf = (bytes: Uint8Array) =>
    copyOf(range(bytes, Math.max(0, bytes.length - lookBehind)));

  // The last unit goes first, and here. It shows any error of length or padding before a worker has
  // been troubled, and fixes the size of the output.
  const length = Math.floor((total - 1) / unit) * unit;
  const tail = new Uint8Array(cipher.getOutputSize(total - length));
  job.defer(() => tail.fill(0));
  const last = { offset: length, previous: lastOf(range(data, 0, length)), last: true };
  const size = length + process(last, range(data, length), tail);

  const admitted = job.admit(total);
  const owned = transfer ? detach(data) : undefined;
  const inPlace = owned && size === total;
  if (owned && !inPlace) job.defer(() => owned.fill(0));
  const message = { ...given, data: owned ?? job.hold(data) };
  const input = range(message.data, 0, length);
  await admitted;

  const result = inPlace ? owned : target ? range(target, 0, size) : new Uint8Array(size);
  const text = {
    input,
    output: range(result, 0, length),
    length,
    unit,
    fresh: !inPlace && !target,
  };
  // Pieces start in order, and each notes its end before its output can overwrite that.
  let previous: Uint8Array | undefined;
  const pieceAt = (offset: number, bytes: Uint8Array): Piece => {
    const piece = { offset, previous, last: false };
    previous = lastOf(bytes);
    return piece;
  };
  const done = await runHere(message, text, Infinity, (offset, input, output) => {
    process(pieceAt(offset, input), input, output);
  });
  await runOnWorkers(message, text, done, (offset, arrays) => {
    const piece = pieceAt(offset, arrays[0]);
    const sample = { cost, bytes: arrays[0].length };
    return sendPiece(
      job,
      arrays,
      (memory) => job.task("piece", () => ({ ...recipe!, piece, ...memory() }), sample),
    );
  });
  job.checkLive();
  checkIntact(result, size);
  result.set(range(tail, 0, size - length), length);
  job.progress(total, total);
  return result;
}
