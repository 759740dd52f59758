import { exerciseCiphers, exercisePool } from "./exercise.ts";

const report = await exercisePool()
  .then((pool) => ({ ciphers: exerciseCiphers(), pool }))
  .catch((error) => ({ error: String(error?.stack ?? error) }));
await fetch("/report", { method: "POST", body: JSON.stringify(report) });
