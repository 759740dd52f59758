// Chooses the back end of a message by its length.

import type { Backend } from "@merlon/core";
import { copyOf, HOST_CALL_LIMIT, range } from "@merlon/core/internal";
import type { HashFunction, HashObject, HashRun } from "./hash_function.ts";
import { WasmHash } from "./kernel.ts";
import { MD5, SM3 } from "./layout.ts";

/** The length from which the host's speed makes up for the cost of calling it, against Wasm. */
export const LONG_MESSAGE = 1024;
/** The same against plain JavaScript. */
const LONG_FOR_JS = 128;

function objectRun<T extends HashObject>(backend: Backend, hash: T, copy: (hash: T) => T): HashRun {
  return {
    backend,
    absorb(blocks) {
      for (let at = 0; at < blocks.length; at += HOST_CALL_LIMIT) {
        hash.update(range(blocks, at, at + HOST_CALL_LIMIT));
      }
    },
    finish(rest) {
      hash.update(rest);
      const digest = hash.digest(), result = copyOf(digest);
      digest.fill(0);
      return result;
    },
    copy: () => objectRun(backend, copy(hash), copy),
  };
}

/** Starts a message of about `length` bytes on the fastest back end that is allowed. */
export function startRun(hash: HashFunction, length: number): HashRun {
  const wasm = WasmHash.of(hash);
  // Common processors have no instructions for MD5 or SM3, so the host has nothing to gain on the kernel.
  const hostPays = wasm
    ? length >= LONG_MESSAGE && hash.wasm?.family !== MD5 && hash.wasm?.family !== SM3
    : length >= LONG_FOR_JS;
  const host = hostPays && hash.host();
  if (host) return objectRun("native", host.createHash(hash.hostName), (it) => it.copy());
  return wasm?.run() ?? objectRun("js", hash.js(), (it) => it.clone());
}
