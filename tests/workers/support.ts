// What the pool's tests share: one thread's results to compare with, and workers to watch or kill.

import { Buffer } from "node:buffer";
import { hkdfSync } from "node:crypto";
import { assert, assertEquals } from "@std/assert";
import {
  Cipher,
  type CipherJob,
  GCMParameterSpec,
  IvParameterSpec,
  type Packet,
  type PacketJob,
  SecretKeySpec,
} from "../../mod.ts";
import { READY } from "../../workers/tasks/mod.ts";
import { seededBytes } from "../support/data.ts";

export const KIB = 1 << 10, MIB = 1 << 20;
export const WORKER_URL = import.meta.resolve("@merlon/workers/worker");

const NOISE = seededBytes(MIB + 13);

/** Like `seededBytes`, but quick enough for megabytes. */
export function bulk(length: number, seed = 0) {
  const bytes = new Uint8Array(length), source = NOISE.subarray(seed % 4099);
  for (let at = 0; at < length; at += source.length) bytes.set(source.subarray(0, length - at), at);
  return bytes;
}

export function jobOf(
  transformation: string,
  ivSize: number,
  more: Partial<CipherJob> = {},
): CipherJob {
  const key = new SecretKeySpec(seededBytes(16, 5), transformation.split(/[/-]/)[0]);
  const iv = seededBytes(ivSize, 6);
  const params = /[GC]CM/.test(transformation)
    ? new GCMParameterSpec(128, iv)
    : ivSize > 0
    ? new IvParameterSpec(iv)
    : undefined;
  return { transformation, key, params, ...more };
}

export function packetJobOf(transformation: string, more: Partial<PacketJob> = {}): PacketJob {
  return { transformation, key: jobOf(transformation, 0).key, ...more };
}

export function packetsOf(lengths: readonly number[], nonceSize = 12): Packet[] {
  return lengths.map((length, i) => {
    const nonce = new Uint8Array(nonceSize);
    new DataView(nonce.buffer).setUint32(2, i);
    return { nonce, data: bulk(length, i), aad: i % 3 === 0 ? undefined : bulk(i % 70, i + 1) };
  });
}

/** What `Cipher` gives for a job. */
export function oneThread(opmode: number, job: CipherJob, data: Uint8Array) {
  const cipher = Cipher.getInstance(job.transformation, job.provider);
  cipher.init(opmode, job.key, job.params);
  if (job.aad) cipher.updateAAD(job.aad);
  return cipher.doFinal(data);
}

/** What `Cipher` gives for a packet. */
export function onePacket(opmode: number, { tagBits = 128, ...job }: PacketJob, packet: Packet) {
  const params = new GCMParameterSpec(tagBits, packet.nonce);
  return oneThread(opmode, { ...job, params, aad: packet.aad }, packet.data);
}

/** Compares without printing megabytes. */
export function assertSameBytes(actual: Uint8Array, expected: Uint8Array, what = "") {
  assertEquals(actual.length, expected.length, `${what}: the lengths differ`);
  assert(Buffer.compare(actual, expected) === 0, `${what}: the bytes differ`);
}

/** Checks that `actual` has the class, message and cause of what `reference` throws. */
export function assertSameError(actual: unknown, reference: () => unknown) {
  const describe = (error: unknown) => {
    const { constructor, name, message, cause } = error as Error;
    return { constructor, name, message, cause };
  };
  try {
    reference();
  } catch (expected) {
    return assertEquals(describe(actual), describe(expected));
  }
  throw new Error("One thread did not fail");
}

/** The options of a pool whose two workers get all the work, whatever it costs. */
export const ON_WORKERS = { size: 2, offload: "always", idleTimeout: 60_000 } as const;

/** What a worker says once it has loaded, as a statement. */
export const SAY_READY = `postMessage(${JSON.stringify(READY)});`;

/** The name and the request of the task in a message to a worker. */
export function taskIn(message) {
  const [name, request] = message.argumentList?.map(({ value }) => value) ?? [];
  return { name, request };
}

/** Workers that are killed just after they are sent a message whose number and task `when` picks. */
export function killedWorkers(when: (count: number, task: string) => boolean) {
  let count = 0;
  return watchedWorkers((message, worker) => {
    if (when(++count, taskIn(message).name)) queueMicrotask(() => worker.terminate());
  });
}

/** A copy of `bytes` in shared memory. */
export function shared(bytes: Uint8Array) {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}

/** Options for workers that get all the work, and that show `onSend` each message before it is sent. */
export function watchedWorkers(
  onSend?: (message: unknown, worker: Worker) => void,
  url = WORKER_URL,
) {
  const createWorker = () => {
    const worker = new Worker(url, { type: "module" }), post = worker.postMessage.bind(worker);
    worker.postMessage = (message, transfer) => {
      onSend?.(message, worker);
      post(message, transfer as Transferable[]);
    };
    return worker;
  };
  return { createWorker, offload: "always" } as const;
}

/** The URL of a worker module with this source. */
export const moduleOf = (source: string) => `data:text/javascript,${encodeURIComponent(source)}`;

/** Runs `action`, and gives every byte array that this thread made meanwhile. */
export async function arraysMadeBy(action: () => Promise<unknown>) {
  const made: Uint8Array[] = [];
  const original = Uint8Array;
  globalThis.Uint8Array = new Proxy(original, {
    construct: (_, args) => made[made.push(new original(...args)) - 1],
  });
  await action().finally(() => globalThis.Uint8Array = original);
  return made;
}

/** The lengths of the arrays in which `secret` occurs. */
export function holding(arrays: Uint8Array[], secret: Uint8Array) {
  return arrays.filter((array) => array.length > 0 && Buffer.from(array).includes(secret))
    .map(({ length }) => length);
}

/** The AES key of a `StreamingAead` stream with the default hash and key size, by the host's HKDF. */
export function derivedKey(key: Uint8Array, header: Uint8Array) {
  return new Uint8Array(hkdfSync("sha256", key, header.slice(1, 33), new Uint8Array(0), 32));
}
