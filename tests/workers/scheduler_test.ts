import { setImmediate } from "node:timers";
import { assert, assertEquals, assertGreater, assertLess } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CipherPool } from "../../mod.ts";
import { CallerQueue } from "../../workers/scheduler/caller_queue.ts";
import { Cost, RecentMinimum } from "../../workers/scheduler/estimates.ts";
import {
  forecast,
  paysOnWorkers,
  pieceSize,
  repaysStart,
  runsAtOnce,
  SLICE,
} from "../../workers/scheduler/policy.ts";
import { bulk, jobOf, KIB, MIB } from "./support.ts";

const TWO = { workers: 2, cores: 2, dispatch: 0.1, copy: 0.1 / MIB };

/** A message of `mebibytes` in a cipher that takes `rate` milliseconds for each. */
const message = (mebibytes: number, rate: number, more = {}) => ({
  time: mebibytes * rate,
  resultBytes: mebibytes * MIB,
  copiedBytes: 3 * mebibytes * MIB,
  tasks: Math.ceil(mebibytes),
  items: 0,
  ways: Infinity,
  unbroken: 0,
  crowded: false,
  ...more,
});

function speedUp(work, machine): number {
  const { alone, shared } = forecast(work, machine);
  return alone / shared;
}

describe("the policy", () => {
  it("decides by cost, not by size", () => {
    assertEquals([0.2, 3, 20].map((rate) => paysOnWorkers(message(64, rate), TWO)), [
      false,
      true,
      true,
    ]);
    const short = (rate) => message(1 / 64, rate, { ways: 1, items: 1, crowded: true, tasks: 0.1 });
    assertEquals([0.2, 20].map((rate) => paysOnWorkers(short(rate), TWO)), [false, true]);
  });

  it("keeps a lone short message, and sends the same among others", () => {
    const work = message(1 / 32, 20, { ways: 1 });
    assertEquals([false, true].map((crowded) => paysOnWorkers({ ...work, crowded }, TWO)), [
      false,
      true,
    ]);
  });

  it("frees the calling thread of serial work only if that costs next to nothing", () => {
    const serial = (rate) => message(1, rate, { ways: 1 });
    assertEquals([1, 30].map((rate) => paysOnWorkers(serial(rate), TWO)), [false, true]);
  });

  it("sends work that would stall the caller, unless there are no workers", () => {
    const work = message(64, 0.2, { ways: 1, unbroken: 12.8 });
    assertEquals([2, 0].map((workers) => paysOnWorkers(work, { ...TWO, workers })), [true, false]);
    assert(repaysStart(work, 0, 0));
  });

  it("is bound by the cores, by the ways of the work, and by the calling thread", () => {
    const machine = (cores) => ({ ...TWO, workers: cores, cores });
    assertLess(speedUp(message(64, 20), { ...TWO, workers: 8 }), 2);
    assertGreater(speedUp(message(64, 20), machine(8)), 7);
    assertLess(speedUp(message(64, 20, { ways: 1.5 }), machine(32)), 1.6);
    assertLess(speedUp(message(64, 3), machine(32)), 4);
    assert(!paysOnWorkers(message(64, 3), { ...TWO, cores: 1 }));
  });

  it("starts workers for much work, or after much that they could have done", () => {
    const small = message(1, 5);
    const answers = [[0, 0], [50, 0], [0, 200]].map((past) => repaysStart(small, ...past));
    assertEquals([...answers, repaysStart(message(16, 5), 0, 0)], [false, true, true, true]);
  });

  it("puts work off past a spent slice, unless copying its input would take as long", () => {
    assertEquals(
      [runsAtOnce(2, MIB / 8, false), runsAtOnce(2, MIB / 8, true), runsAtOnce(0.5, MIB, true)],
      [true, false, true],
    );
    assert(!runsAtOnce(SLICE + 1, 0, false));
  });

  it("cuts pieces of whole units within bounds", () => {
    const sizes = [
      pieceSize(1, 16 * KIB, 16),
      pieceSize(100 * KIB, KIB, 240),
      pieceSize(Infinity, KIB, 16),
    ];
    assertEquals(sizes, [16 * KIB, 65520, MIB]);
  });
});

describe("the estimates", () => {
  it("trust a guess over the first samples, ignore outliers and a still clock, and follow a change", () => {
    const estimate = new RecentMinimum(5);
    const after = (
      ...samples: number[]
    ) => (samples.forEach((x) => estimate.add(x)), estimate.value);
    assertEquals([after(90, 0, 8), after(7), after(400), after(...Array(8).fill(9))], [5, 7, 7, 9]);
    // A worker's times include fetching its input, so they do not displace the calling thread's.
    for (let i = 0; i < 20; i++) estimate.add(12, true);
    assertEquals(estimate.value, 9);
  });

  it("keep short and long messages apart", () => {
    const cost = new Cost({ byte: 1, item: 0 });
    for (let i = 0; i < 3; i++) cost.record(64, 10 * 256, 10);
    assertEquals([cost.time(256), cost.isKnown(256), cost.isKnown(MIB)], [6.4, true, false]);
    assertEquals(cost.time(MIB), MIB + 256);
  });
});

describe("the calling thread's queue", () => {
  it("lets the event loop turn after each slice, and keeps the order", async () => {
    const queue = new CallerQueue();
    const log: unknown[] = [];
    const work = (name: number) =>
      queue.run(() => {
        log.push(name);
        if (name % 2 === 1) setImmediate(() => log.push("turn"));
        queue.charge(performance.now() - SLICE * (name % 2 ? 1 : 0.001), 0);
      });
    await Promise.all([1, 2, 3, 4].map(work));
    assertEquals(log.filter((entry) => entry !== "turn"), [1, 2, 3, 4]);
    assertEquals(log.slice(-2), ["turn", 4]);
  });
});

describe("CipherPool's statistics", () => {
  it("tell that a lone short call ran at once, and that a costly message ran on workers", async () => {
    await using pool = new CipherPool({ size: 2 });
    const pending = pool.encrypt(jobOf("AES/GCM/NoPadding", 12), bulk(KIB));
    const { callerTasks, callerBytes, workers } = pool.stats();
    assertEquals([callerTasks, callerBytes, workers], [1, KIB, 0]);
    await pending;
    await pool.encrypt(jobOf("DESede/CTR/NoPadding", 8, { provider: "BC" }), bulk(6 * MIB));
    const after = pool.stats();
    assertGreater(after.workerBytes, 5 * MIB);
    // The last block runs apart.
    assertEquals(after.workerBytes + after.callerBytes, KIB + 6 * MIB - 8);
  });

  it("show timers running during a long loop of calls on the calling thread", async () => {
    await using pool = new CipherPool({ size: 0 });
    const job = jobOf("RC6/CTR/NoPadding", 16);
    const data = bulk(16 * KIB);
    let fired = false;
    setTimeout(() => fired = true);
    while (!fired && pool.stats().callerTasks < 20_000) await pool.encrypt(job, data);
    assert(fired);
  });
});
