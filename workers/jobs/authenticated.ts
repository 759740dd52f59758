// One authenticated message on several threads. GCM and KGCM run in pieces whose hashes are joined.
// In CCM and KCCM one worker runs the counter while another runs the MAC.

import { constantTimeEqual, copyOf, isShared, range } from "@merlon/core/internal";
import {
  badTag,
  type ChainedParts,
  type HashedParts,
  type MessageParts,
} from "@merlon/mode-base/aead";
import { Cipher } from "@merlon/providers";
import { processingError } from "@merlon/symmetric";
import { cryptAndHash, type PartRecipe } from "../tasks/parts.ts";
import { checkIntact } from "./job.ts";
import {
  type Message,
  pieceOf,
  runHere,
  runOnWorkers,
  sendPiece,
  taskSize,
  type Text,
} from "./pieces.ts";

/** The speed-up from running the counter beside the MAC, which is the slower and cannot be shared. */
export const WAYS_BESIDE_MAC = 1.5;

/** How many pieces the counter may be ahead of the MAC. */
const MAX_LEAD = 4;

/** A message whose text is being worked through. */
interface Run extends Message {
  readonly text: Text;
  /** The state of the authentication. */
  readonly state: Uint8Array;
  /** What a worker needs, which the associated data is not. */
  request(): PartRecipe;
  /** Hears that the output up to `end` may be written. */
  reach(end: number): void;
}

async function runHashed(run: Run, parts: HashedParts): Promise<void> {
  const { job, cost, opmode, text, state } = run;
  const early = new Map<number, [hash: Uint8Array, length: number]>();
  job.defer(() => early.forEach(([hash]) => hash.fill(0)));
  let joined = 0;
  const join = (offset: number, hash: Uint8Array, length: number) => {
    early.set(offset, [hash, length]);
    for (let next; (next = early.get(joined)); joined += next[1]) {
      early.delete(joined);
      parts.append(state, ...next);
      next[0].fill(0);
    }
  };
  const done = await runHere(run, text, Infinity, (offset, input, output) => {
    run.reach(offset + input.length);
    join(offset, cryptAndHash(parts, opmode, offset, input, output)!, input.length);
  });
  await runOnWorkers(run, text, done, async (offset, arrays) => {
    const { length } = arrays[0];
    run.reach(offset + length);
    const { hash } = await sendPiece(
      run.job,
      arrays,
      (memory) =>
        job.task("part", () => ({ ...run.request(), offset, ...memory() }), {
          cost,
          bytes: length,
        }),
    );
    join(offset, hash!, length);
  });
}

async function runChained(run: Run, parts: ChainedParts): Promise<void> {
  const { job, cost, opmode, text, state } = run;
  const encrypt = opmode === Cipher.ENCRYPT_MODE;
  let offset = await runHere(run, text, WAYS_BESIDE_MAC, (offset, input, output) => {
    run.reach(offset + input.length);
    if (encrypt) parts.chain(state, input);
    parts.crypt(offset, input, output);
    if (!encrypt) parts.chain(state, output);
  });

  const chain = async (plaintext: Uint8Array) => {
    const reply = await sendPiece(
      job,
      [plaintext],
      (memory) =>
        job.task("chain", () => ({ ...run.request(), state: copyOf(state), ...memory() })),
    );
    state.set(reply.state);
    reply.state.fill(0);
    cost.record(WAYS_BESIDE_MAC * reply.time, plaintext.length, 1, true);
  };
  const crypt = (offset: number, arrays: [Uint8Array, Uint8Array]) =>
    sendPiece(
      job,
      arrays,
      (memory) =>
        job.task("part", () => ({ ...run.request(), offset, ...memory() }), {
          bytes: arrays[0].length,
        }),
    );

  // Each of the two has one task at a time, and so a worker to itself. The counter may run ahead.
  const macs: Promise<void>[] = [];
  const addToMac = (plaintext: Uint8Array) => {
    const done = Promise.resolve(macs.at(-1)).then(() => chain(plaintext));
    done.catch(() => {}); // It is awaited below, unless the counter fails first.
    macs.push(done);
    return done;
  };
  // In decryption the MAC waits for the first piece, so that is a short one.
  const fullSize = taskSize(run, text.length, text.unit);
  let size = encrypt ? fullSize : taskSize(run, 0, text.unit);
  for (; offset < text.length; size = Math.min(fullSize, 2 * size)) {
    const [given, output] = pieceOf(text, offset, size);
    // Both workers must see the same plaintext.
    const input = encrypt && isShared(given) ? copyOf(given) : given;
    run.reach(offset + input.length);
    const steps = [encrypt && addToMac(input), crypt(offset, [input, output])];
    if (input !== given) Promise.allSettled(steps).then(() => input.fill(0));
    await steps[1];
    if (!encrypt) addToMac(output);
    if (macs.length > MAX_LEAD) await macs.shift();
    if ((offset += input.length) < text.length) job.progress(offset, run.data.length);
  }
  await macs.at(-1);
}

/** Runs an authenticated message in parts. Plaintext stays in private memory until it is verified. */
export async function runAuthenticated(message: Message, parts: MessageParts): Promise<Uint8Array> {
  const { job, cipher, opmode, recipe } = message;
  const encrypt = opmode === Cipher.ENCRYPT_MODE;
  const total = message.data.length;
  const size = cipher.getOutputSize(total);
  const length = encrypt ? total : size;
  const admitted = job.admit(total);
  const data = job.hold(message.data);
  const givenTag = copyOf(range(data, length));
  const input = range(data, 0, length);
  const state = parts.start();
  job.defer(() => state.fill(0));
  await admitted;

  const target = encrypt ? message.target : undefined;
  const result = target ? range(target, 0, size) : new Uint8Array(size);
  let unverified = 0;
  job.defer(() => result.fill(0, 0, unverified));
  const run: Run = {
    ...message,
    data,
    target,
    text: { input, output: range(result, 0, length), length, unit: parts.unit, fresh: !target },
    state,
    request: () => ({ ...recipe!, aad: undefined, total }),
    reach: (end) => unverified = encrypt ? 0 : end,
  };
  await ("chain" in parts ? runChained(run, parts) : runHashed(run, parts));

  job.checkLive();
  const tag = parts.tag(state);
  if (encrypt) {
    checkIntact(result, size);
    result.set(tag, length);
  } else {
    const authentic = constantTimeEqual(tag, givenTag);
    tag.fill(0); // It would be a forgery.
    if (!authentic) throw processingError(badTag(), true);
  }
  job.progress(total, total);
  job.checkLive();
  unverified = 0;
  return result;
}
