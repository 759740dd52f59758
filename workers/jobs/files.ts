// The workers' share of a file that `StreamingAead` has begun on the calling thread.

import type { FileWork, Span } from "@merlon/streaming-aead/internal";
import { GUESSES } from "../scheduler/estimates.ts";
import { CHUNK_BYTES } from "../scheduler/policy.ts";
import type { Job } from "./job.ts";

/** Has workers take spans of the file until it is done, if it is worth their while. */
export async function runFile(job: Job, work: FileWork): Promise<void> {
  const { plan } = work;
  const cost = job.costOf(`file ${plan.encrypt}`, GUESSES.file);
  const offloads = job.offloads({
    time: cost.time(plan.inputSize),
    resultBytes: 0,
    copiedBytes: 0,
    tasks: Math.min(plan.segments, Math.ceil(plan.inputSize / CHUNK_BYTES)),
    items: 0,
    ways: Infinity,
    unbroken: 0,
  });
  if (!offloads) return;
  const key = { format: "RAW", algorithm: "AES", bytes: work.key } as const;
  const step = async () => {
    let span: Span | undefined;
    const sample = { cost, bytes: 0 };
    // A span is taken only when a worker is ready for it: until then the calling thread goes on.
    await job.task("fileSpan", () => {
      span ??= work.takeForWorker(2 * job.lanes);
      sample.bytes = work.bytesIn(span);
      return { plan, key, span };
    }, sample).catch((error) => {
      if (span) work.fail(error);
      throw error;
    });
    work.finish(span!);
  };
  const onWorkers = job.admit(0).then(() => job.inLanes(() => work.hasMore ? step() : undefined));
  await Promise.race([
    work.outcome,
    // If no worker starts, the calling thread does all of it.
    onWorkers.catch((error) => {
      if (work.workersJoined) throw error;
    }),
  ]);
}
