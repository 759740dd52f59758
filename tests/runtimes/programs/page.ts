import { exerciseCiphers, exercisePool } from "./exercise.ts";
import { exerciseStreams } from "./streams.ts";

const report = await exercisePool()
  .then(async (pool) => ({ ciphers: exerciseCiphers(), pool, streams: await exerciseStreams() }))
  .catch((error) => ({ error: String(error?.stack ?? error) }));
await fetch("/report", { method: "POST", body: JSON.stringify(report) });
