// A message that one worker must process from start to end. A long one goes there in chunks, so
// that no copy stalls the calling thread and other jobs get their turn in between.

import { range } from "@merlon/core/internal";
import { spiOf } from "@merlon/jce/internal";
import { CHUNK_BYTES } from "../scheduler/policy.ts";
import type { Recipe } from "../tasks/messages.ts";
import { checkIntact } from "./job.ts";
import type { Message } from "./pieces.ts";

let lastSession = 0;

async function inOneTask({ job, cost, data }: Message, recipe: Recipe): Promise<Uint8Array> {
  const sample = { cost, bytes: data.length };
  const reply = await job.task("whole", () => ({ ...recipe, ...job.load(data) }), sample);
  job.buffers.put(reply.buffer, data.length);
  return reply.output;
}

/** If the cipher streams, output returns chunk by chunk. If not, the worker makes all of it. */
function inChunks(message: Message, recipe: Recipe, total: number): Promise<Uint8Array> {
  const { job, cipher, cost, data, target } = message;
  const session = ++lastSession;
  const output = spiOf(cipher).engineStreams()
    ? target ?? new Uint8Array(cipher.getOutputSize(total))
    : undefined;
  const room = output?.length;
  const write = (bytes: Uint8Array, offset: number) => {
    job.checkLive();
    if (output) checkIntact(output, room!);
    output?.set(bytes, offset);
  };
  return job.session(session, async (claim) => {
    const gather = output ? undefined : total;
    await job.task("begin", () => ({ ...recipe, session, gather }), undefined, claim);
    let next = 0;
    const feed = async (offset: number, length: number) => {
      next += length;
      const prepare = () => {
        checkIntact(data, total);
        return { session, offset, ...job.load(range(data, offset, offset + length)) };
      };
      const ready = await job.task("feed", prepare, output && { cost, bytes: length }, claim);
      try {
        write(range(ready.buffer, 0, ready.length), ready.offset);
      } finally {
        job.buffers.put(ready.buffer, length);
      }
      if (output && offset + length < total) job.progress(offset + length, total);
    };
    await job.inLanes(
      () => next < total ? feed(next, Math.min(CHUNK_BYTES, total - next)) : undefined,
      2,
    );
    const rest = await job.task(
      "finish",
      () => ({ session, size: total }),
      output ? undefined : { cost, bytes: total },
      { ...claim, long: !output },
    );
    write(rest.output, rest.offset);
    return output ? range(output, 0, rest.offset + rest.output.length) : rest.output;
  });
}

/** Runs a message on one worker. */
export async function runChained(given: Message, recipe: Recipe): Promise<Uint8Array> {
  const { job } = given;
  const total = given.data.length;
  const admitted = job.admit(total);
  const message = { ...given, data: job.hold(given.data) };
  await admitted;
  const output =
    await (total <= CHUNK_BYTES ? inOneTask(message, recipe) : inChunks(message, recipe, total));
  job.progress(total, total);
  return output;
}
