// A message that stays on the calling thread, with the cipher that checked its job.

import { range } from "@merlon/core/internal";
import { spiOf } from "@merlon/jce/internal";
import type { Cipher } from "@merlon/providers";
import { finishInto } from "../ciphers.ts";
import type { Cost } from "../scheduler/estimates.ts";
import { checkIntact, type Job } from "./job.ts";
import { type Message, sliceSize, touch } from "./pieces.ts";

/** Runs a message in one call. */
export function runAtOnce(
  job: Job,
  cipher: Cipher,
  data: Uint8Array,
  output?: Uint8Array,
  cost?: Cost,
): Uint8Array {
  const { length } = data;
  const result = job.here(
    { cost, bytes: length, allocates: !output },
    () => finishInto(cipher, data, output),
  );
  job.progress(length, length);
  return result;
}

/** Runs a message from start to end, in slices if its cipher gives output as it goes. */
export async function runInSlices(message: Message): Promise<Uint8Array> {
  const { job, cipher, cost, data, target } = message;
  const total = data.length;
  const admitted = job.admit(total);
  const input = job.hold(data);
  await admitted;
  if (!spiOf(cipher).engineStreams()) {
    return await job.inSlice(() => {
      checkIntact(input, total);
      return runAtOnce(job, cipher, input, undefined, cost);
    });
  }

  const output = target ?? new Uint8Array(cipher.getOutputSize(total));
  const room = output.length;
  let read = 0;
  let written = 0;
  const step = () => {
    const bytes = Math.min(sliceSize(message, 1), total - read);
    const method = read + bytes === total ? "doFinal" : "update";
    checkIntact(input, total);
    checkIntact(output, room);
    if (!target) touch(job, range(output, written, written + bytes));
    written += job.here({ cost, bytes }, () => cipher[method](input, read, bytes, output, written));
    read += bytes;
  };
  do {
    await job.inSlice(step);
    job.progress(read, total);
  } while (read < total);
  return range(output, 0, written);
}
