// Many short calls at once, which the pool gathers into batches.

import { assert, assertEquals, assertGreater, assertLess, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../mod.ts";
import {
  assertSameError,
  bulk,
  jobOf,
  KIB,
  killedWorkers,
  ON_WORKERS,
  oneThread,
} from "./support.ts";

const ENCRYPT = m.Cipher.ENCRYPT_MODE;
const DECRYPT = m.Cipher.DECRYPT_MODE;
const GCM = jobOf("AES/GCM/NoPadding", 12);
const CBC = jobOf("AES/CBC/PKCS5Padding", 16);
const times = (length: number, make) => Array.from({ length }, (_, i) => make(i));

/** Checks that each call settles as it would alone on one thread. */
async function assertAsAlone(pool: m.CipherPool, calls) {
  const outcomes = await Promise.allSettled(
    calls.map(([opmode, job, data]) => pool[opmode === ENCRYPT ? "encrypt" : "decrypt"](job, data)),
  );
  outcomes.forEach((outcome, i) => {
    if (outcome.status === "rejected") {
      return assertSameError(outcome.reason, () => oneThread(...calls[i]));
    }
    assertEquals(outcome.value, oneThread(...calls[i]));
    assertEquals(outcome.value.buffer.byteLength, outcome.value.length);
  });
}

const MIXED = [
  [ENCRYPT, { ...GCM, aad: bulk(7) }, bulk(KIB)],
  // The same nonce again, which only a cipher that both calls shared would refuse.
  [ENCRYPT, GCM, bulk(0)],
  [ENCRYPT, { ...GCM, key: new m.SecretKeySpec(bulk(32), "AES") }, bulk(50)],
  [ENCRYPT, { ...GCM, key: new m.SecretKeySpec(bulk(15), "AES") }, bulk(50)],
  // BC takes these two, with its own errors, and SunJCE must have the next again.
  [ENCRYPT, { ...GCM, params: new m.GCMParameterSpec(64, bulk(12)) }, bulk(50)],
  [ENCRYPT, { ...GCM, params: new m.AEADParameterSpec(bulk(9), 96, bulk(4)) }, bulk(50)],
  [ENCRYPT, { ...GCM, params: new m.GCMParameterSpec(8, bulk(12)) }, bulk(50)],
  [ENCRYPT, { ...GCM, provider: "SunJCE", params: new m.GCMParameterSpec(64, bulk(12)) }, bulk(5)],
  [DECRYPT, GCM, bulk(99)],
  [DECRYPT, GCM, oneThread(ENCRYPT, GCM, bulk(99))],
  [ENCRYPT, CBC, bulk(31)],
  [DECRYPT, CBC, bulk(31)],
  [ENCRYPT, { ...CBC, aad: bulk(1) }, bulk(5)],
  [ENCRYPT, jobOf("AES/CBC/PKCS5Pading", 16), bulk(5)],
  [ENCRYPT, jobOf("AES", 0), bulk(17)],
  [
    ENCRYPT,
    jobOf("RC2/CBC/PKCS5Padding", 8, { params: new m.RC2ParameterSpec(40, bulk(8)) }),
    bulk(9),
  ],
];

describe("CipherPool's concurrent calls", () => {
  for (const options of [ON_WORKERS, { size: 0 }]) {
    it(`each fare as they would alone [size ${options.size}]`, async () => {
      await using pool = new m.CipherPool(options);
      // The long calls use up the slice, so that the calling thread gathers too.
      const long = times(
        12,
        () => [ENCRYPT, jobOf("DESede/CBC/NoPadding", 8, { provider: "BC" }), bulk(32 * KIB)],
      );
      await assertAsAlone(pool, [...MIXED, ...long, ...MIXED]);
      const { completedJobs, failedJobs, runningJobs } = pool.stats();
      assertEquals([completedJobs, failedJobs, runningJobs], [30, 14, 0]);
      const lost = [GCM, { ...GCM, params: null }].map((job) => pool.encrypt(job, bulk(1)));
      await assertRejects(() => lost[1], m.InvalidAlgorithmParameterException, "would be lost");
    });
  }

  it("go to workers in few tasks, unasked, when they are costly", async () => {
    await using pool = new m.CipherPool({ size: 2 });
    const job = jobOf("DESede/CBC/NoPadding", 8, { provider: "BC" });
    const data = bulk(2 * KIB);
    const results = await Promise.all(times(3000, () => pool.encrypt(job, data)));
    assertEquals(
      new Set(results.map((bytes) => bytes.toHex())),
      new Set([oneThread(ENCRYPT, job, data).toHex()]),
    );
    const { batchedCalls, workerTasks } = pool.stats();
    assertGreater(batchedCalls, 1000);
    assertLess(workerTasks, batchedCalls / 2);
  });

  it("abort alone, and have read their arguments when they return", async () => {
    await using pool = new m.CipherPool(ON_WORKERS);
    const stop = new AbortController();
    const job = { ...GCM, key: new m.SecretKeySpec(GCM.key.getEncoded(), "AES"), aad: bulk(5) };
    const data = bulk(40);
    const output = new Uint8Array(56);
    const reports: number[][] = [];
    const calls = [
      pool.encrypt(job, data, { signal: stop.signal, output }),
      pool.encrypt(job, data, { onProgress: () => assert(false) }),
      pool.encrypt(job, data, { onProgress: (...report) => reports.push(report) }),
    ];
    job.key.destroy();
    job.aad.fill(0);
    data.fill(0);
    stop.abort("enough");
    const [aborted, failed, fine] = await Promise.allSettled(calls);
    assertEquals([aborted.reason, failed.status, reports], ["enough", "rejected", [[40, 40]]]);
    assertEquals(fine.value, oneThread(ENCRYPT, { ...GCM, aad: bulk(5) }, bulk(40)));
    assertEquals([output.some(Boolean), pool.stats().workerTasks], [false, 1]);
  });

  it("read a key of another class anew for each call", async () => {
    await using pool = new m.CipherPool(ON_WORKERS);
    const bytes = bulk(16);
    const key = {
      getAlgorithm: () => "AES",
      getFormat: () => "RAW",
      getEncoded: () => bytes.slice(),
    };
    const expected: Uint8Array[] = [];
    const results = times(2, (i) => {
      bytes[0] = i;
      expected.push(oneThread(ENCRYPT, { ...GCM, key }, bulk(9)));
      return pool.encrypt({ ...GCM, key }, bulk(9));
    });
    assertEquals(await Promise.all(results), expected);
  });

  it("follow the order of the providers, and a policy that is set between two of them", async () => {
    await using pool = new m.CipherPool(ON_WORKERS);
    const sun = m.Security.getProvider("SunJCE")!;
    const job = { ...GCM, params: new m.GCMParameterSpec(8, bulk(12)) };
    try {
      m.Security.removeProvider("SunJCE");
      await assertAsAlone(pool, [[ENCRYPT, job, bulk(1)]]);
    } finally {
      m.Security.insertProviderAt(sun, 1);
    }
    const allowed = pool.encrypt(jobOf("AES", 0), bulk(1));
    m.Security.setPolicy({ allowEcb: false });
    const refused = pool.encrypt(jobOf("AES", 0), bulk(1));
    m.Security.setPolicy({});
    await assertRejects(() => refused, m.NoSuchAlgorithmException, "policy");
    assertEquals((await allowed).length, 16);
  });

  it("are done again when their worker is killed, and fail if it is twice", async () => {
    await using pool = new m.CipherPool({ size: 1, ...killedWorkers((count) => count !== 2) });
    await assertAsAlone(pool, times(5, (i) => [ENCRYPT, GCM, bulk(50, i)]));
    await Promise.all(
      times(5, () => assertRejects(() => pool.encrypt(GCM, bulk(9)), m.WorkerException)),
    );
  });

  it("are never refused by a full queue, and are waited for at close", async () => {
    const pool = new m.CipherPool({ ...ON_WORKERS, maxRunningBytes: 0, maxWaitingBytes: 0 });
    const results = times(200, () => pool.encrypt(CBC, bulk(KIB)));
    await pool.close();
    assertEquals(pool.stats().completedJobs, 200);
    assertEquals((await Promise.all(results)).at(-1), oneThread(ENCRYPT, CBC, bulk(KIB)));
  });
});
