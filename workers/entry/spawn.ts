// How each runtime starts a worker. In a bundle, "worker.js" lies beside the code of this file.

import type * as NodeThreads from "node:worker_threads";
import { builtinModule } from "@merlon/core/internal";
import type { PoolWorker } from "../types.ts";

function webWorker(): PoolWorker {
  // `deno compile` and `deno cache` take in what is imported, even by code that never runs.
  // deno-lint-ignore no-constant-condition
  if (false) import("./worker.js");
  // Bundlers find the worker by exactly this form.
  return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
}

/**
 * Threads inherit Node's flags and `NODE_OPTIONS`, and under `--input-type` they refuse to start
 * from a file. A script that imports the file runs under every setting.
 */
function nodeWorker(threads: typeof NodeThreads): PoolWorker {
  const url = new URL(/* @vite-ignore */ "./worker.js", import.meta.url);
  return new threads.Worker(`import(${JSON.stringify(url.href)})`, { eval: true });
}

/** The runtime's own way to start a worker, if it has one. */
export function hostSpawner(): (() => PoolWorker) | undefined {
  if (typeof Worker === "function") return webWorker;
  // workerd's `node:worker_threads` is a stand-in that cannot start anything.
  if (globalThis.navigator?.userAgent === "Cloudflare-Workers") return undefined;
  const threads = builtinModule<typeof NodeThreads>("node:worker_threads");
  return threads && (() => nodeWorker(threads));
}
