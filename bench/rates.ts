// Timing that works on Deno, Bun and Node alike.

const ROUNDS = 6;
const ROUND_MS = 150;

async function rate(call: () => unknown): Promise<number> {
  const start = performance.now();
  for (let calls = 1;; calls++) {
    const result = call();
    if (result instanceof Promise) await result;
    const elapsed = performance.now() - start;
    if (elapsed >= ROUND_MS) return 1000 * calls / elapsed;
  }
}

/** The best calls a second of each. They take turns, so that a slow spell of the machine hits all. */
export async function bestRates(calls: readonly (() => unknown)[]): Promise<number[]> {
  const best = calls.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, call] of calls.entries()) best[i] = Math.max(best[i], await rate(call));
  }
  return best;
}
