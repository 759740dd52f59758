// A message that stays on the calling thread, with the cipher that checked its job.

import type { Bytes } from "@merlon/core";
import { range } from "@merlon/core/internal";
import type { Cipher } from "@merlon/providers";
import { checkIntact, type Job, SMALL_CHUNK_BYTES } from "./job.ts";

/** Runs a message in one call. */
export function runAtOnce(job: Job, cipher: Cipher, data: Uint8Array): Bytes {
  const output = cipher.doFinal(data);
  job.progress(data.length, data.length);
  return output;
}

/** Runs a message in chunks, and lets the event loop turn between them. */
export async function runInTurns(job: Job, cipher: Cipher, data: Uint8Array): Promise<Bytes> {
  const total = data.length;
  if (total <= SMALL_CHUNK_BYTES) return runAtOnce(job, cipher, data);
  const admitted = job.admit(total), input = job.hold(data);
  await admitted;

  const output = new Uint8Array(cipher.getOutputSize(total));
  for (let read = 0, written = 0;;) {
    await job.pause();
    checkIntact(input, total);
    const length = Math.min(SMALL_CHUNK_BYTES, total - read), last = read + length === total;
    written += cipher[last ? "doFinal" : "update"](input, read, length, output, written);
    job.progress(read += length, total);
    if (last) return range(output, 0, written);
  }
}
