// `sign` and `verify`: checks the job on the calling thread, and shares the messages out.

import type { Bytes } from "@merlon/core";
import { checkBytes, checkOptions, EMPTY } from "@merlon/core/internal";
import { checkKey } from "@merlon/jce/internal";
import { Signature } from "@merlon/providers";
import { GUESSES } from "../scheduler/estimates.ts";
import { COPIED_BYTES } from "../scheduler/policy.ts";
import { signerOf } from "../tasks/signatures.ts";
import type { SignatureJob, SignedMessage } from "../types.ts";
import { CallWriter } from "../wire/calls.ts";
import { packKey } from "../wire/keys.ts";
import { packProvider } from "../wire/providers.ts";
import { packSpec } from "../wire/specs.ts";
import {
  checkArray,
  copyEach,
  itemsRunAtOnce,
  offloadsItems,
  runItemsAtOnce,
  runItemsHere,
  runItemsOnWorkers,
} from "./items.ts";
import { checkIntact, type Job } from "./job.ts";

function readMessage(signs: boolean, given: unknown) {
  const signed = given as Partial<SignedMessage> | undefined;
  const data = signs
    ? checkBytes(given, "a message")
    : checkBytes(signed?.data, "a message's data");
  const signature = signs ? EMPTY : checkBytes(signed?.signature, "a message's signature");
  return { data, signature, dataLength: data.length, signatureLength: signature.length };
}

/** Gives each message's signature, or whether its signature is right, in order. */
export function runSignatures(
  job: Job,
  signs: boolean,
  description: SignatureJob,
  given: readonly unknown[],
): (Bytes | boolean)[] | Promise<(Bytes | boolean)[]> {
  checkOptions(description, ["algorithm", "key", "params", "provider"], "a signature job");
  const { algorithm } = description;
  const service = Signature.getInstance(algorithm, description.provider);
  job.defer(() => service.destroy());
  const signer = signerOf(service, signs, checkKey(description.key), description.params);
  const messages = Array.from(
    checkArray(given, "the messages", signs ? "Uint8Array" : "{ data, signature }"),
    (message) => readMessage(signs, message),
  );
  const intact = (index: number) => {
    const { data, signature, dataLength, signatureLength } = messages[index];
    checkIntact(data, dataLength);
    checkIntact(signature, signatureLength);
    return [data, signature] as const;
  };
  const run = (index: number) => signer(...intact(index));

  const provider = packProvider(service.getProvider());
  const params = provider ? packSpec(description.params) : undefined;
  const key = params ? packKey(description.key) : undefined;
  job.defer(() => key?.bytes.fill(0));
  // The encoding's length stands for the size of the key, within a few bytes.
  const name = `${signs} ${algorithm} ${Math.round(Math.log2(key?.bytes.length ?? 1) * 2)}`;
  const sizeOf = (index: number) => messages[index].dataLength + messages[index].signatureLength;
  const bytes = messages.reduce((sum, _, index) => sum + sizeOf(index), 0);
  const cost = job.costOf(name, signs ? GUESSES.signing : GUESSES.publicKey);
  const items = { cost, count: messages.length, bytes, sizeOf };
  const offloads = key && offloadsItems(job, items);
  if (!offloads && itemsRunAtOnce(job, items)) return runItemsAtOnce(job, items, run, cost);

  const admitted = job.admit(bytes);
  if (bytes <= COPIED_BYTES) {
    for (const name of ["data", "signature"] as const) {
      copyEach(messages, name, (length) => job.borrow(length));
    }
  }
  if (!offloads) return admitted.then(() => runItemsHere(job, items, run));
  const recipe = { signs, algorithm, provider: provider!, key, params: params! };
  return admitted.then(() =>
    runItemsOnWorkers(job, items, async (share, long) => {
      const pack = () => {
        const writer = new CallWriter(job.buffers.take(share.bytes));
        for (let i = share.first; i < share.end; i++) {
          intact(i).forEach((part) => writer.bytes(part));
        }
        return { ...recipe, buffer: writer.buffer, fields: writer.fields };
      };
      const { buffer, outputs } = await job.task("signatures", pack, share, { long });
      job.buffers.put(buffer, share.bytes);
      return outputs;
    })
  );
}
