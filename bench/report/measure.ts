// Prints, as JSON, the calls a second of Merlon and of each JavaScript peer on this runtime.

import process from "node:process";
import { noise } from "../support.ts";
import { TABLES } from "./cases.ts";

const ROUNDS = 6, ROUND_MS = 150;

async function rate(call: () => unknown): Promise<number> {
  const start = performance.now();
  for (let calls = 1;; calls++) {
    const result = call();
    if (result instanceof Promise) await result;
    const elapsed = performance.now() - start;
    if (elapsed >= ROUND_MS) return 1000 * calls / elapsed;
  }
}

const results: number[][] = [];
for (const { size, merlon, peer } of Object.values(TABLES).flat()) {
  const message = noise(size),
    calls = [merlon, peer].filter((side) => typeof side === "function").map((side) =>
      side(message)
    );
  const best = calls.map(() => 0);
  // The two take turns, so that a slow spell of the machine hits both.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, call] of calls.entries()) best[i] = Math.max(best[i], await rate(call));
  }
  results.push(best);
}
const { deno, bun, node } = process.versions;
console.log(JSON.stringify({ version: deno ?? bun ?? node, results }));
