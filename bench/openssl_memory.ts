// Resident memory over a million short messages on OpenSSL, in a loop that never yields, so that no
// finalizer could help. One in ten is a forgery.

import process from "node:process";
import { AEADBadTagException, seal, unseal, useOpenSsl } from "../mod.ts";
import { noise } from "./support.ts";

const WARM_UP = 200_000;
const CALLS = 1_000_000;
/** The least that the library could leak in a call is 32 bytes. */
const MAX_BYTES_PER_CALL = 16;

const key = noise(32);
const message = noise(256);
const forged = noise(256);

/** The resident bytes after `calls` more calls. */
function residentAfter(calls: number): number {
  for (let done = 0; done < calls; done += 10) {
    for (let i = 0; i < 3; i++) unseal(key, seal(key, message));
    for (let i = 0; i < 3; i++) seal(key, message);
    try {
      unseal(key, forged);
    } catch (error) {
      if (!(error instanceof AEADBadTagException)) throw error;
    }
  }
  return process.memoryUsage.rss();
}

if (!useOpenSsl()) throw new Error("No libcrypto 3, or no --allow-ffi");
const before = residentAfter(WARM_UP);
const after = residentAfter(CALLS);
const growth = (after - before) / CALLS;
console.log(`${before >> 20} MiB, then ${after >> 20} MiB: ${growth.toFixed(1)} bytes a call`);
if (growth > MAX_BYTES_PER_CALL) Deno.exit(1);
