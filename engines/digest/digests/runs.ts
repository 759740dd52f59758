// Chooses the back end of a message by its length.

import type { Backend } from "@merlon/core";
import { copyOf, dataView, HOST_CALL_LIMIT, lazy, range } from "@merlon/core/internal";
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

/** Common processors have no instructions for MD5 or SM3, so the host has nothing to gain on the kernel. */
function gainsOnHost({ wasm }: HashFunction): boolean {
  return wasm?.family !== MD5 && wasm?.family !== SM3;
}

/** The length from which a call of the host is quicker than the kernel, once the host is loaded. */
const hostFrom = /* @__PURE__ */ lazy(() =>
  "Bun" in globalThis ? 56 : "Deno" in globalThis ? LONG_MESSAGE : 384
);
/** Loading and checking the host takes as long as it saves on about this many short messages. */
let patience = 1000;

/** A run on the host for a message under `LONG_MESSAGE`, if that beats the kernel by now. */
export function shortHostRun(hash: HashFunction, length: number): HashRun | undefined {
  if (length < hostFrom() || !gainsOnHost(hash)) return undefined;
  if (patience === 0) return hostRun(hash);
  patience--;
}

function hostRun(hash: HashFunction): HashRun | undefined {
  const host = hash.host();
  return host && objectRun("native", host.createHash(hash.hostName), (it) => it.copy());
}

/** Starts a message of about `length` bytes on the fastest back end that is allowed. */
export function startRun(hash: HashFunction, length: number): HashRun {
  const wasm = WasmHash.of(hash);
  const hostIsFaster = wasm ? length >= LONG_MESSAGE && gainsOnHost(hash) : length >= LONG_FOR_JS;
  const onHost = hostIsFaster && hostRun(hash);
  if (onHost) return onHost;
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
