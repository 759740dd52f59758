// `encrypt` and `decrypt`: checks a job on the calling thread, and chooses the way to run it.

import { type ByteArray, ShortBufferException } from "@merlon/core";
import { checkBytes, copyOf, outputRange, range } from "@merlon/core/internal";
import { spiOf } from "@merlon/jce/internal";
import { Cipher } from "@merlon/providers";
import { checkCipherJob, cipherCost, packParams, startCipher } from "../ciphers.ts";
import { CHUNK_BYTES, COPIED_BYTES, PROBE_BYTES } from "../scheduler/policy.ts";
import type { Recipe } from "../tasks/messages.ts";
import { partsOf } from "../tasks/parts.ts";
import type { CipherJob } from "../types.ts";
import { packKey } from "../wire/keys.ts";
import { packProvider } from "../wire/providers.ts";
import { runAuthenticated, WAYS_BESIDE_MAC } from "./authenticated.ts";
import { runChained } from "./chained.ts";
import { checkIntact, type Job } from "./job.ts";
import { runAtOnce, runInSlices } from "./local.ts";
import { type Message, workOf } from "./pieces.ts";
import { runSplit } from "./split.ts";

/** A full queue refuses no secret-key message below this size: the caller runs it. */
const NEVER_REFUSED_BYTES = 32 << 10;

/** The checked options that concern memory. */
export interface Memory {
  readonly transfer: boolean;
  readonly output: Uint8Array | undefined;
}

/** The job as a worker would get it, if workers can make its parameters and its key again. */
function recipeOf(
  job: Job,
  provider: string,
  opmode: number,
  from: CipherJob<ByteArray>,
): Recipe | undefined {
  const params = packParams(from.params);
  const key = params && packKey(from.key);
  if (!key) return undefined;
  job.defer(() => key.bytes.fill(0));
  const aad = from.aad && copyOf(checkBytes(from.aad, "the associated data"));
  return { transformation: from.transformation, provider, opmode, key, params, aad };
}

function overlaps(a: Uint8Array, b: Uint8Array): boolean {
  return a.buffer === b.buffer && a.byteOffset < b.byteOffset + b.length &&
    b.byteOffset < a.byteOffset + a.length;
}

/** Moves a result that had to be made in private memory into the caller's buffer. */
async function deliver(job: Job, result: Uint8Array, output: Uint8Array): Promise<Uint8Array> {
  const { length } = result;
  job.defer(() => result.fill(0, done));
  let done = 0;
  const target = outputRange(output, 0, length, ShortBufferException);
  while (done < length) {
    await job.inSlice(() => {
      const start = performance.now();
      const part = range(result, done, done + CHUNK_BYTES);
      checkIntact(target, length);
      target.set(part, done);
      done += part.fill(0).length;
      job.charge(start);
    });
  }
  return target;
}

/** Chooses where a message runs, and how. */
function run(
  message: Message,
  description: CipherJob<ByteArray>,
  provider: string,
  transfer: boolean,
) {
  const { job, cipher, cost, data, opmode } = message;
  const { length } = data;
  const spi = spiOf(cipher);
  const time = cost.time(length);
  // One task serves a short message better than pieces do, and a medium one if others keep the workers busy.
  const divides = length > (job.crowded && job.canPlace(cost, length) ? CHUNK_BYTES : PROBE_BYTES);
  const pieces = divides ? spi.engineGetPieces() : undefined;
  const parts = divides && (description.aad?.length ?? 0) <= CHUNK_BYTES
    ? partsOf(cipher, opmode, length)
    : undefined;
  if (parts && "destroy" in parts) job.defer(() => parts.destroy());
  const ways = parts && "chain" in parts ? WAYS_BESIDE_MAC : pieces || parts ? Infinity : 1;
  const unbroken = ways > 1 || (divides && spi.engineStreams()) ? 0 : time;

  const known = job.canPlace(cost, length);
  const offloads = known || ways === 1
    ? job.offloads({ ...workOf(message, length, ways), unbroken })
    : undefined;
  const recipe = offloads === false ? undefined : recipeOf(job, provider, opmode, description);
  if (!recipe && known && job.runsAtOnce(time, length)) return undefined;
  const placed = { ...message, recipe, offloads };
  if (pieces) return runSplit(placed, pieces, transfer);
  if (parts) return runAuthenticated(placed, parts);
  return recipe ? runChained(placed, recipe) : runInSlices(placed);
}

/** Encrypts or decrypts one message. All that it needs of `description` is read before it waits. */
export function runMessage(
  job: Job,
  opmode: number,
  description: CipherJob<ByteArray>,
  input: unknown,
  { transfer, output }: Memory,
): Uint8Array | Promise<Uint8Array> {
  const { transformation, key } = checkCipherJob(description);
  const cipher = Cipher.getInstance(transformation, description.provider);
  job.defer(() => cipher.destroy());
  startCipher(cipher, opmode, description);
  const data = checkBytes(input, "the input");
  const { length } = data;
  const provider = packProvider(cipher.getProvider());
  const format = key.getFormat();
  // Another's provider may not take a message in parts.
  if (!provider || (format === "RAW" && length < NEVER_REFUSED_BYTES && !job.hasRoom)) {
    return runAtOnce(job, cipher, data, output);
  }

  const bound = cipher.getOutputSize(length);
  // Only padding, and an IV in the message, make a secret key's result shorter than its bound.
  const least = format === "RAW" ? bound - 2 * cipher.getBlockSize() : bound;
  if (output && output.length < least) outputRange(output, 0, bound, ShortBufferException);
  // Work that is done again needs its input intact.
  const direct = output && output.length >= bound &&
    (length <= COPIED_BYTES || !overlaps(data, output));
  const cost = cipherCost(job, opmode, transformation, format);
  const message = { job, cipher, opmode, cost, data, target: direct ? output : undefined };
  const result = run(message, description, provider, transfer && !output);
  if (!result) return runAtOnce(job, cipher, data, output, cost);
  if (!output) return result;
  return result.then((bytes) =>
    bytes.buffer === output.buffer ? bytes : deliver(job, bytes, output)
  );
}
