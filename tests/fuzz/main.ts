// Fuzzes the decoders and the call sequences of `Cipher` and `Mac`.
//
//   deno task fuzz [--minutes 1] [--runs N] [--seed 1] [--only pattern]
//
// Each run has a seed of its own, counted up from `--seed`, so `--runs 1` repeats any one of them.

import { parseArgs } from "node:util";
import { TARGETS } from "./targets.ts";

/** A run that takes longer than this counts as a hang. */
const PATIENCE_MS = 20_000;

const { values: options } = parseArgs({
  options: {
    minutes: { type: "string" },
    runs: { type: "string" },
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
  },
});
const runs = Number(options.runs ?? Infinity);
const minutes = Number(options.minutes ?? (options.runs ? Infinity : 1));
const tallies = Object.keys(TARGETS).filter((target) => new RegExp(options.only, "i").test(target))
  .map((target) => ({ target, runs: 0, faults: 0, spent: 0, slowestMs: 0, slowestSeed: 0 }));
if (!(runs > 0 && minutes > 0 && Number.isInteger(Number(options.seed)) && tallies.length > 0)) {
  console.error(`Pass numbers, and for --only one of ${Object.keys(TARGETS).join(", ")}`);
  Deno.exit(2);
}

const worker = new Worker(import.meta.resolve("./worker.ts"), { type: "module" });
const kinds = new Set<string>();

function report(target: string, seed: number, fault: string): void {
  const kind = target + fault.split("\n")[0].replace(/[\da-f]*\d[\da-f]*/g, "");
  if (!kinds.has(kind)) console.error(`\n--only ${target} --seed ${seed} --runs 1\n${fault}`);
  kinds.add(kind);
}

function run(target: string, seed: number): Promise<string | undefined> {
  const watchdog = setTimeout(() => {
    report(target, seed, `No result after ${PATIENCE_MS / 1000} s`);
    Deno.exit(1);
  }, PATIENCE_MS);
  worker.postMessage({ target, seed });
  return new Promise((resolve) => {
    worker.onmessage = ({ data }) => (clearTimeout(watchdog), resolve(data));
  });
}

for (let done = 0; done < runs && performance.now() < 60_000 * minutes; done++) {
  const tally = tallies.reduce((least, other) => other.spent < least.spent ? other : least);
  const seed = Number(options.seed) + tally.runs++, start = performance.now();
  const fault = await run(tally.target, seed), ms = performance.now() - start;
  // The targets get equal time, but for the one with thousands of names.
  tally.spent += tally.target === "cipherCalls" ? ms / 8 : ms;
  if (ms > tally.slowestMs) Object.assign(tally, { slowestMs: Math.ceil(ms), slowestSeed: seed });
  if (!fault) continue;
  tally.faults++;
  report(tally.target, seed, fault);
}

console.table(tallies, ["target", "runs", "faults", "slowestMs", "slowestSeed"]);
const total = tallies.reduce((sum, tally) => sum + tally.runs, 0);
console.log(`${total} runs in ${(performance.now() / 60_000).toFixed(1)} minutes`);
Deno.exit(kinds.size > 0 ? 1 : 0);
