import {
  assert,
  assertEquals,
  assertGreater,
  assertInstanceOf,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Cipher, CipherPool, WorkerException } from "../../mod.ts";
import { seededBytes } from "../support/data.ts";
import {
  assertSameBytes,
  bulk,
  jobOf,
  KIB,
  killedWorkers,
  MIB,
  moduleOf,
  ON_WORKERS,
  onePacket,
  oneThread,
  packetJobOf,
  packetsOf,
  SAY_READY,
  watchedWorkers,
} from "./support.ts";

const ENCRYPT = Cipher.ENCRYPT_MODE, DECRYPT = Cipher.DECRYPT_MODE;
const CTR = jobOf("RC6/CTR/NoPadding", 16), CBC = jobOf("RC6/CBC/PKCS5Padding", 16);
const GCM = jobOf("AES/GCM/NoPadding", 12), PACKETS = packetJobOf("AES/GCM/NoPadding");

describe("CipherPool under faults", () => {
  it("loses no result of 600 mixed jobs while its workers are killed", async () => {
    const dice = seededBytes(600, 9);
    await using pool = new CipherPool({ size: 2, ...killedWorkers((count) => count % 61 === 0) });
    const jobs = [CTR, CBC, GCM];
    const run = async (index: number) => {
      const job = jobs[index % 3], roll = dice[index];
      const plain = bulk(roll < 3 ? 2 * MIB + roll : 24 * KIB + 200 * roll, index);
      if (index % 10 === 0) {
        const packets = packetsOf(Array(20).fill(2 * KIB + roll));
        const sealed = await pool.encryptPackets(PACKETS, packets);
        return packets.forEach((p, i) =>
          assertSameBytes(sealed[i], onePacket(ENCRYPT, PACKETS, p))
        );
      }
      const sealed = oneThread(ENCRYPT, job, plain);
      if (index % 2 === 0) assertSameBytes(await pool.encrypt(job, plain), sealed);
      else assertSameBytes(await pool.decrypt(job, sealed), plain);
    };
    let next = 0;
    await Promise.all(Array.from({ length: 12 }, async () => {
      while (next < dice.length) await run(next++);
    }));
    const { completedJobs, lostWorkers, runningJobs } = pool.stats();
    assertEquals([completedJobs, runningJobs], [600, 0]);
    assertGreater(lostWorkers, 2);
  });

  it("does the work again from intact input, even input that was given to it", async () => {
    const plain = bulk(6 * MIB);
    for (
      const [opmode, job] of [[DECRYPT, jobOf("RC6/CBC/NoPadding", 16)], [ENCRYPT, CBC]] as const
    ) {
      await using pool = new CipherPool({ size: 1, ...killedWorkers((count) => count === 5) });
      const reports: number[] = [],
        options = { transfer: true, onProgress: (done: number) => reports.push(done) };
      const output = await pool[opmode === ENCRYPT ? "encrypt" : "decrypt"](
        job,
        plain.slice(),
        options,
      );
      assertSameBytes(output, oneThread(opmode, job, plain));
      assertEquals(reports, [...new Set(reports)].sort((a, b) => a - b));
      assertEquals(pool.stats().lostWorkers, 1);
    }
  });

  it("rejects a job that loses its worker twice, and carries on", async () => {
    await using pool = new CipherPool({ size: 1, ...killedWorkers((count) => count <= 2) });
    const plain = bulk(100 * KIB);
    await assertRejects(() => pool.encrypt(GCM, plain), WorkerException, "worker was lost");
    assertSameBytes(await pool.encrypt(GCM, plain), oneThread(ENCRYPT, GCM, plain));
  });

  it("reports why a worker crashed", async () => {
    const url = moduleOf(`onmessage = () => { throw new Error("out of cheese"); }; ${SAY_READY}`);
    await using pool = new CipherPool({ size: 1, ...watchedWorkers(undefined, url) });
    const error = await assertRejects(() => pool.encrypt(GCM, bulk(MIB)), WorkerException);
    assertInstanceOf(error.cause, Error);
    assertStringIncludes(error.cause.message, "out of cheese");
    assertEquals(pool.stats().lostWorkers, 2);
  });

  it("gives up on a worker that ends without a word", async () => {
    const { createWorker } = watchedWorkers(
      undefined,
      moduleOf(`onmessage = () => close(); ${SAY_READY}`),
    );
    await using pool = new CipherPool({
      size: 1,
      offload: "always",
      createWorker,
      stallTimeout: 40,
    });
    await assertRejects(() => pool.encrypt(GCM, bulk(MIB)), WorkerException);
  });

  it("rejects all waiting jobs when no worker starts", async () => {
    const factories = [
      watchedWorkers(undefined, moduleOf("onmessage = () => {};")).createWorker,
      watchedWorkers(undefined, import.meta.resolve("./no_such_worker.ts")).createWorker,
      () => null as never,
      () => {
        throw new Error("no threads left");
      },
    ];
    for (const createWorker of factories) {
      await using pool = new CipherPool({ ...ON_WORKERS, createWorker, startTimeout: 100 });
      await Promise.all(
        Array.from({ length: 20 }, (_, i) =>
          assertRejects(
            () => pool.encrypt(i % 2 ? GCM : CTR, bulk(MIB + i)),
            WorkerException,
            "Cannot start a worker",
          )),
      );
      assert(pool.stats().lostWorkers <= 8, "It starts no worker for each job");
    }
  });

  it("makes do with the workers that did start", async () => {
    let tries = 0;
    const createWorker = () => tries++ === 0 ? watchedWorkers().createWorker() : null as never;
    await using pool = new CipherPool({ size: 3, offload: "always", createWorker });
    assertSameBytes(await pool.encrypt(CTR, bulk(3 * MIB)), oneThread(ENCRYPT, CTR, bulk(3 * MIB)));
  });
});
