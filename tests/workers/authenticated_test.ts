// One authenticated message on several threads.

import { assert, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../mod.ts";
import { flipBit } from "../support/data.ts";
import {
  assertSameBytes,
  assertSameError,
  bulk,
  KIB,
  MIB,
  ON_WORKERS,
  oneThread,
  taskIn,
  watchedWorkers,
} from "./support.ts";

const ENCRYPT = m.Cipher.ENCRYPT_MODE;
const DECRYPT = m.Cipher.DECRYPT_MODE;

function aead(name: string, keySize: number, nonceSize: number, tagBits: number, aadSize: number) {
  return {
    transformation: `${name}/NoPadding`,
    key: new m.SecretKeySpec(bulk(keySize, 3), name.split(/[/-]/)[0]),
    params: new m.GCMParameterSpec(tagBits, bulk(nonceSize, 4)),
    aad: aadSize > 0 ? bulk(aadSize, 5) : undefined,
  };
}

const GCM = aead("AES/GCM", 32, 12, 128, 21);
const KCCM = aead("DSTU7624-128/CCM", 16, 16, 128, 40);
const JOBS = [
  GCM,
  aead("AES/GCM", 16, 7, 96, 0),
  aead("RC6/GCM", 16, 12, 64, 70 * KIB),
  aead("AES/CCM", 24, 9, 32, 5),
  KCCM,
  aead("DSTU7624-512/CCM", 64, 20, 256, 0),
  aead("DSTU7624-128/GCM", 16, 16, 128, 33),
  aead("DSTU7624-256/GCM", 32, 9, 64, 0),
  aead("DSTU7624-512/GCM", 64, 64, 512, 64),
];

describe("CipherPool with one long authenticated message", () => {
  for (const options of [ON_WORKERS, { size: 0 }]) {
    it(`gives one thread's bytes, and its error for any change [size ${options.size}]`, async () => {
      await using pool = new m.CipherPool(options);
      for (const job of JOBS) {
        for (const length of [64 * KIB + 1, 512 * KIB, 600 * KIB + 7]) {
          const plain = bulk(length);
          const sealed = oneThread(ENCRYPT, job, plain);
          assertSameBytes(await pool.encrypt(job, plain), sealed, job.transformation);
          assertSameBytes(await pool.decrypt(job, sealed), plain, job.transformation);
          if (length % 2 === 0) continue;
          const forged = flipBit(sealed, length > 100 * KIB ? sealed.length - 1 : length - 1);
          const error = await assertRejects(() => pool.decrypt(job, forged));
          assertSameError(error, () => oneThread(DECRYPT, job, forged));
        }
      }
    });
  }

  it("gives the same bytes on each back end, the host's hash included", async () => {
    await using pool = new m.CipherPool({ size: 0 });
    const plain = bulk(200 * KIB + 5);
    const sealed = [GCM, JOBS[6]].map((job) => oneThread(ENCRYPT, job, plain));
    try {
      for (const backends of [["native"], ["wasm"], ["js"]] as const) {
        m.setBackends(backends);
        assertSameBytes(await pool.encrypt(GCM, plain), sealed[0]);
        assertSameBytes(await pool.encrypt(JOBS[6], plain), sealed[1]);
      }
    } finally {
      m.setBackends(["native", "wasm", "js"]);
    }
  });

  it("runs the MAC beside the counter, and survives the loss of a worker at each kind of task", async () => {
    const plain = bulk(2 * MIB);
    const ready = new Set<Worker>();
    /** The worker that got the first task of each name. */
    let workers: Record<string, Worker> = {};
    let victim: string | undefined;
    await using pool = new m.CipherPool({
      size: 2,
      ...watchedWorkers((message, worker) => {
        const { name } = taskIn(message);
        // The second such task, so that the work goes on from the middle.
        if (name === victim && workers[name]) {
          queueMicrotask(() => worker.terminate());
          victim = undefined;
        }
        workers[name] ??= worker;
        if (name === "part") ready.add(worker);
      }),
    });
    // Until the second worker has loaded, the first may get both kinds of task.
    while (ready.size < 2) await pool.encrypt(GCM, plain);
    workers = {};
    const sealed = new Map([[KCCM, await pool.encrypt(KCCM, plain)], [
      GCM,
      oneThread(ENCRYPT, GCM, plain),
    ]]);
    assert(workers.chain && workers.part && workers.chain !== workers.part);
    for (
      const [job, task, encrypts] of [[GCM, "part", false], [KCCM, "part", true], [
        KCCM,
        "chain",
        false,
      ]] as const
    ) {
      delete workers[victim = task];
      if (encrypts) assertSameBytes(await pool.encrypt(job, plain), sealed.get(job)!);
      else assertSameBytes(await pool.decrypt(job, sealed.get(job)!), plain);
    }
    assertEquals(pool.stats().lostWorkers, 3);
  });
});
