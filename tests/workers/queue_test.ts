import { setImmediate } from "node:timers";
import { assert, assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Cipher, CipherPool, RejectedExecutionException } from "../../mod.ts";
import { assertSameBytes, bulk, jobOf, KIB, MIB, oneThread, watchedWorkers } from "./support.ts";

const CTR = jobOf("RC6/CTR/NoPadding", 16), CBC = jobOf("RC6/CBC/NoPadding", 16);

describe("CipherPool's queue", () => {
  it("makes callers wait, and past the limit refuses them", async () => {
    await using pool = new CipherPool({ size: 0, maxRunningBytes: MIB, maxWaitingBytes: 2 * MIB });
    const data = bulk(MIB), taken = Array.from({ length: 4 }, () => pool.encrypt(CTR, data));
    const { runningJobs, runningBytes, waitingJobs, waitingBytes } = pool.stats();
    assertEquals([runningJobs, runningBytes, waitingJobs, waitingBytes], [2, 2 * MIB, 2, 2 * MIB]);
    await assertRejects(
      () => pool.encrypt(CTR, data),
      RejectedExecutionException,
      "maxWaitingBytes",
    );
    assertEquals(pool.stats().completedJobs, 0);
    for (const output of await Promise.all(taken)) {
      assertSameBytes(output, oneThread(Cipher.ENCRYPT_MODE, CTR, data));
    }
    assertEquals([pool.stats().runningBytes, pool.stats().waitingBytes], [0, 0]);
  });

  it("lets small jobs pass a huge one, split or chained", async () => {
    await using pool = new CipherPool({ size: 1, offload: "always", maxRunningBytes: MIB });
    for (const job of [CTR, CBC]) {
      let hugeIsDone = false;
      const huge = pool.encrypt(job, new Uint8Array(24 * MIB)).then(() => hugeIsDone = true);
      for (let i = 0; i < 3; i++) await pool.encrypt(CBC, bulk(100 * KIB));
      assert(!hugeIsDone);
      await huge;
    }
  });

  it("gives two chained jobs a worker each", async () => {
    const busy = new Set<Worker>(),
      { createWorker } = watchedWorkers((_, worker) => busy.add(worker));
    await using pool = new CipherPool({ size: 2, offload: "always", createWorker });
    await Promise.all(
      [0, 1].map(() =>
        pool.encrypt(CBC, new Uint8Array(48 * MIB), stopAfter(() => busy.size === 2)).catch(
          () => {},
        )
      ),
    );
    assertEquals(busy.size, 2);
  });

  it("aborts jobs before, while they wait and while they run", async () => {
    await using pool = new CipherPool({ size: 1, offload: "always", maxRunningBytes: 0 });
    const reason = new Error("enough"), data = bulk(8 * MIB);
    const early = pool.encrypt(CTR, bulk(16), { signal: AbortSignal.abort(reason) });
    assertStrictEquals(await assertRejects(() => early), reason);
    for (const job of [CTR, CBC]) {
      const stop = new AbortController(), { signal } = stop;
      let reports = 0;
      const running = pool.encrypt(job, data, {
        signal,
        onProgress: () => (reports++, stop.abort(reason)),
      });
      const waiting = pool.encrypt(job, data, { signal });
      assertEquals(pool.stats().waitingJobs, 1);
      for (
        const error of await Promise.all([running, waiting].map((p) => assertRejects(() => p)))
      ) {
        assertStrictEquals(error, reason);
      }
      assertSameBytes(await pool.encrypt(job, data), oneThread(Cipher.ENCRYPT_MODE, job, data));
      assertEquals([reports, pool.stats().runningJobs, pool.stats().waitingJobs], [1, 0, 0]);
    }
  });

  it("fails a job whose onProgress throws", async () => {
    await using pool = new CipherPool({ size: 0 });
    await assertRejects(() => pool.encrypt(CTR, bulk(MIB), stopAfter(() => true)), RangeError);
  });

  it("drains at close, and then refuses", async () => {
    const pool = new CipherPool({ size: 2, offload: "always", maxRunningBytes: 0 });
    for (const job of [CTR, CBC, CTR]) pool.encrypt(job, bulk(2 * MIB));
    const closing = pool.close();
    await assertRejects(() => pool.encrypt(CTR, bulk(16)), RejectedExecutionException, "closed");
    await Promise.all([closing, pool.close()]);
    assertEquals([pool.stats().completedJobs, pool.stats().workers], [3, 0]);
  });

  it("starts one worker in each turn of the event loop", async () => {
    const watched = watchedWorkers(() => {});
    let turn = 0;
    const turns: number[] = [];
    const createWorker = () => {
      turns.push(turn);
      setImmediate(() => turn++);
      return watched.createWorker();
    };
    await using pool = new CipherPool({ size: 3, offload: "always", createWorker });
    await pool.encrypt(CTR, bulk(MIB));
    assertEquals(turns, [0, 1, 2]);
  });

  it("ends idle workers, and starts new ones on demand", async () => {
    const used = new Set<Worker>(),
      { createWorker } = watchedWorkers((_, worker) => used.add(worker));
    await using pool = new CipherPool({ size: 4, offload: "always", createWorker, idleTimeout: 0 });
    for (const started of [1, 2]) {
      await pool.encrypt(CBC, bulk(100 * KIB));
      while (pool.stats().workers > 0) await new Promise((resolve) => setTimeout(resolve, 1));
      assertEquals([used.size, pool.stats().lostWorkers], [started, 0]);
    }
  });
});

/** Options that make a job fail as soon as `condition` holds. */
function stopAfter(condition: () => boolean) {
  return {
    onProgress() {
      if (condition()) throw new RangeError("stop");
    },
  };
}
