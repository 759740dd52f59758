// Chooses the back end of a message by its length.

import type { Backend } from "@merlon/core";
import { copyOf, dataView, HOST_CALL_LIMIT, range } from "@merlon/core/internal";
import type { HashFunction, HashObject, HashRun, JsHash } from "./hash_function.ts";
import { WasmHash } from "./kernel.ts";
import { MD5, SM3 } from "./layout.ts";
import type { SavedState } from "./saved_state.ts";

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
      const digest = hash.digest();
      const result = copyOf(digest);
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
  const hostIsFaster = wasm
    ? length >= LONG_MESSAGE && hash.wasm?.family !== MD5 && hash.wasm?.family !== SM3
    : length >= LONG_FOR_JS;
  const host = hostIsFaster && hash.host();
  if (host) return objectRun("native", host.createHash(hash.hostName), (it) => it.copy());
  return wasm?.run() ?? objectRun("js", hash.js(), (it) => it.clone());
}

/** Members that are protected in noble's types. Its version is pinned, and a test tries each hash. */
interface NobleState {
  length: number;
  /** MD5 and SHA-1 have this. */
  set?(...words: number[]): void;
  /** For SHA-2, the chaining value itself. */
  get(): Int32Array;
}

/** Goes on from a saved chaining value, which the host has no way to take. */
export function resumeRun(hash: HashFunction, { words, length }: SavedState): HashRun {
  const wasm = WasmHash.of(hash);
  if (wasm) {
    const state = new Uint8Array(4 * words.length);
    words.forEach((word, i) => dataView(state).setInt32(4 * i, word, hash.wasm!.family === MD5));
    return wasm.run(state, length);
  }
  const js = hash.js() as JsHash & NobleState;
  if (js.set) js.set(...words);
  else js.get().set(words);
  js.length = length;
  return objectRun<JsHash>("js", js, (it) => it.clone());
}
