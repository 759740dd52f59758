import { describeType } from "./checks.ts";
import { IllegalArgumentException } from "./errors.ts";

/** Where an algorithm runs: `node:crypto` or OpenSSL, a WebAssembly kernel, or plain TypeScript. */
export type Backend = "native" | "wasm" | "js";

const ALL: readonly Backend[] = ["native", "wasm", "js"];
const enabled = { native: true, wasm: true };

/**
 * Limits the back ends that Merlon chooses from. The order does not matter, and `js` always stays
 * as the fallback. Every back end gives the same bytes and the same errors.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getBackends, setBackends } from "@merlon/core";
 *
 * setBackends(["wasm", "js"]);
 * assertEquals(getBackends(), ["wasm", "js"]);
 * setBackends(["native", "wasm", "js"]);
 * ```
 */
export function setBackends(backends: readonly Backend[]): void {
  const advice = 'pass an array of one or more of "native", "wasm" and "js"';
  if (!Array.isArray(backends) || backends.length === 0) {
    const received = Array.isArray(backends) ? "an empty array" : describeType(backends);
    throw new IllegalArgumentException(`Cannot use ${received} as the back ends: ${advice}`);
  }
  for (const name of backends) {
    if (!ALL.includes(name)) {
      throw new IllegalArgumentException(`No back end "${String(name)}": ${advice}`);
    }
  }
  enabled.native = backends.includes("native");
  enabled.wasm = backends.includes("wasm");
}

/** The back ends that Merlon may choose from. */
export function getBackends(): Backend[] {
  return ALL.filter(isEnabled);
}

/** Whether {@linkcode setBackends} allows `backend`. */
export function isEnabled(backend: Backend): boolean {
  // Asked several times for each message, and a computed key is slow.
  return backend === "js" || (backend === "wasm" ? enabled.wasm : enabled.native);
}
