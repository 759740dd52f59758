// A message that one worker must process from start to end. A long one goes there in chunks, so
// that no copy stalls the calling thread and other jobs get their turn in between.

import type { Bytes } from "@merlon/core";
import { range } from "@merlon/core/internal";
import type { Cipher } from "@merlon/providers";
import type { Chunk, Recipe } from "../tasks/messages.ts";
import { checkIntact, type Job } from "./job.ts";

/** A message in the calling thread's memory. */
interface Input {
  readonly total: number;
  /** Copies a part of it into a buffer that can travel. */
  load(offset: number, length: number): Chunk;
}

let lastSession = 0;

/** Whether a cipher gives output before its message ends, as CCM and AEAD decryption do not. */
function givesOutputEarly(cipher: Cipher): boolean {
  try {
    return cipher.update(new Uint8Array(512)).fill(0).length > 0;
  } catch {
    return false; // It takes only short or single-part messages, and will say so in the worker.
  }
}

async function inOneTask(job: Job, recipe: Recipe, { total, load }: Input): Promise<Bytes> {
  const { buffer, output } = await job.task("whole", () => ({ ...recipe, ...load(0, total) }));
  job.shelf.put(buffer, total);
  return output;
}

/** With an `outputSize`, output returns chunk by chunk. Without, the worker makes all of it. */
function inChunks(
  job: Job,
  recipe: Recipe,
  { total, load }: Input,
  outputSize?: number,
): Promise<Bytes> {
  const session = ++lastSession, size = job.maxChunk;
  const output = outputSize === undefined ? undefined : new Uint8Array(outputSize);
  return job.session(session, async (claim) => {
    await job.task(
      "begin",
      () => ({ ...recipe, session, gather: output ? undefined : total }),
      claim,
    );
    await job.each(Math.ceil(total / size), async (index) => {
      const offset = index * size, length = Math.min(size, total - offset);
      const ready = await job.task(
        "feed",
        () => ({ session, offset, ...load(offset, length) }),
        claim,
      );
      output?.set(range(ready.buffer, 0, ready.length), ready.offset);
      job.shelf.put(ready.buffer, length);
      if (output && offset + length < total) job.progress(offset + length, total);
    }, 2);
    const rest = await job.task("finish", () => ({ session, size: total }), {
      ...claim,
      long: !output,
    });
    output?.set(rest.output, rest.offset);
    return output ? range(output, 0, rest.offset + rest.output.length) : rest.output;
  });
}

/** Runs a message on one worker. */
export async function runChained(
  job: Job,
  recipe: Recipe,
  cipher: Cipher,
  data: Uint8Array,
): Promise<Bytes> {
  const total = data.length, fits = total <= job.maxChunk, bound = cipher.getOutputSize(total);
  const outputSize = !fits && givesOutputEarly(cipher) ? bound : undefined;
  const admitted = job.admit(total), source = job.hold(data);
  const input: Input = {
    total,
    load(offset, length) {
      checkIntact(source, total);
      return job.shelf.load(source, offset, length);
    },
  };
  await admitted;
  const output = await job.retried(() =>
    fits ? inOneTask(job, recipe, input) : inChunks(job, recipe, input, outputSize)
  );
  job.progress(total, total);
  return output;
}
