// Prints this runtime's table: the pool beside one thread, two bare workers and the cost model.

import { once } from "node:events";
import process from "node:process";
import { Worker } from "node:worker_threads";
import { CipherPool } from "../../mod.ts";
import { BATCH, CHUNK_BYTES, forecast, paysOnWorkers } from "../../workers/scheduler/policy.ts";
import { OVERHEADS } from "../../workers/scheduler/scheduler.ts";
import { type Case, CASES } from "./cases.ts";

const ROUNDS = 6;
const ROUND_MS = 150;
const CORES = [2, 8, 32];

async function timeOf(call: () => unknown): Promise<number> {
  const start = performance.now();
  for (let calls = 1;; calls++) {
    await call();
    const elapsed = performance.now() - start;
    if (elapsed >= ROUND_MS) return elapsed / calls;
  }
}

/** The speed-up that the model gives a pool with a worker for each core, from one thread's time. */
function modelled({ count, size, ways }: Case, alone: number, cores: number): number {
  const machine = { workers: cores, cores, ...OVERHEADS };
  const bytes = count * size;
  const overheads = {
    time: 0,
    resultBytes: bytes,
    copiedBytes: 3 * bytes,
    tasks: Math.max(bytes / CHUNK_BYTES, size < CHUNK_BYTES ? alone / BATCH : 0),
    items: count,
    ways,
    unbroken: 0,
    crowded: false,
  };
  const work = { ...overheads, time: Math.max(0, alone - forecast(overheads, machine).alone) };
  return paysOnWorkers(work, machine) ? alone / forecast(work, machine).shared : 1;
}

const extension = import.meta.url.slice(-3);
const bare = [0, 1].map(() => new Worker(new URL(`./bare_worker${extension}`, import.meta.url)));
const row = (cells: string[]) => console.log(`| ${cells.join(" | ")} |`);
const heads = ["Work", "One thread", "Pool of 2", "On workers", "Two bare workers"]
  .concat(CORES.map((cores) => `Model, ${cores} cores`));
row(heads);
row(heads.map(() => "---"));

for (const [index, entry] of CASES.entries()) {
  if (!entry.name.includes(process.argv[2] ?? "")) continue;
  const pool = new CipherPool({ size: 2, idleTimeout: 60_000 });
  const onBare = () =>
    Promise.all(bare.map((worker) => (worker.postMessage(index), once(worker, "message"))));
  const calls = [entry.prepare(), entry.prepare(pool), onBare];
  const best = calls.map(() => Infinity);
  // The three take turns, so that a slow spell of the machine hits all.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, call] of calls.entries()) best[i] = Math.min(best[i], await timeOf(call));
  }
  const [alone, pooled, doubled] = best;
  const { workerBytes, callerBytes } = pool.stats();
  const times = (ratio: number) => `${ratio.toFixed(2)}×`;
  row([
    entry.name,
    `${alone.toFixed(1)} ms`,
    times(alone / pooled),
    `${Math.round(100 * workerBytes / (workerBytes + callerBytes))}%`,
    times(2 * alone / doubled),
    ...CORES.map((cores) => times(modelled(entry, alone, cores))),
  ]);
  await pool.close();
}
await Promise.all(bare.map((worker) => worker.terminate()));
