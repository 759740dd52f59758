import { it } from "@std/testing/bdd";
import { type Backend, getBackends, setBackends } from "@merlon/core";

export const BACKEND_SETS: Backend[][] = [["native", "wasm", "js"], ["wasm", "js"], ["js"]];

/** Runs synchronous code with only `backends` allowed. */
export function withBackends<T>(backends: Backend[], action: () => T): T {
  const before = getBackends();
  setBackends(backends);
  try {
    return action();
  } finally {
    setBackends(before);
  }
}

/** Declares a synchronous test once for each back end, with the faster ones switched off. */
export function itOnEachBackend(name: string, test: (best: Backend) => void) {
  for (const backends of BACKEND_SETS) {
    it(`${name} [${backends[0]}]`, () => withBackends(backends, () => test(backends[0])));
  }
}
