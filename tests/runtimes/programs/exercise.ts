// What every runtime is put through: the cases recorded from Java, then the pool.

import * as merlon from "@merlon/merlon";
import cases from "../../fixtures/java_cases.json" with { type: "json" };
import { replay } from "../../support/replay.ts";

const { Cipher, CipherPool, IvParameterSpec, SecretKeySpec } = merlon;

/** Runs the ciphers, and tells what failed and which back end served. */
export function exerciseCiphers(): { failures: string[]; backend: string } {
  const failures = replay(merlon, cases), cipher = Cipher.getInstance("DSTU7624-128/ECB/NoPadding");
  cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(new Uint8Array(16), "DSTU7624"));
  return { failures, backend: cipher.getBackend() };
}

/** Runs a split message and a forged one through the pool, and tells how that went. */
export async function exercisePool(): Promise<object> {
  const key = new SecretKeySpec(new Uint8Array(32).fill(7), "AES");
  const params = new IvParameterSpec(new Uint8Array(16));
  const data = new Uint8Array(3 << 20).map((_, i) => i * 31 + (i >> 8));
  const cipher = Cipher.getInstance("AES/CTR/NoPadding"),
    pool = new CipherPool({ size: 2, offload: "always" });
  cipher.init(Cipher.ENCRYPT_MODE, key, params);
  try {
    const expected = cipher.doFinal(data);
    const actual = await pool.encrypt({ transformation: "AES/CTR/NoPadding", key, params }, data);
    const forged = { transformation: "AES/GCM/NoPadding", provider: "BC", key, params };
    const refusal = await pool.decrypt(forged, data).catch((error) => error);
    const { workerTasks, lostWorkers } = pool.stats();
    return {
      sameBytes: actual.length === expected.length && actual.every((x, i) => x === expected[i]),
      refusesForgery: refusal instanceof merlon.AEADBadTagException,
      onWorkers: workerTasks > 0 && lostWorkers === 0,
    };
  } finally {
    await pool.close();
  }
}
