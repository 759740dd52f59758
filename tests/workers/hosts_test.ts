import { Worker } from "node:worker_threads";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Cipher, CipherPool } from "../../mod.ts";
import { memberNamed, modulesOf, read } from "../../tools/workspace.ts";
import { assertSameBytes, bulk, jobOf, MIB, oneThread, WORKER_URL } from "./support.ts";

const CTR = jobOf("RC6/CTR/NoPadding", 16);

describe("CipherPool's hosts", () => {
  it("lets a script that forgets close() exit", async () => {
    const { success, stdout } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "--allow-read", import.meta.resolve("./fixtures/forgetful.ts")],
      cwd: import.meta.dirname,
      signal: AbortSignal.timeout(60_000),
    }).output();
    // The RC6 paper's first known answer begins 8f c3 a5 36.
    assertEquals([success, JSON.parse(new TextDecoder().decode(stdout))], [true, [[
      0x8f,
      0xc3,
      0xa5,
      0x36,
    ], true]]);
  });

  it("names no TypeScript file in a URL, which JSR's npm tarballs would not mend", () => {
    const member = memberNamed("@merlon/workers")!;
    const named = modulesOf(member).flatMap((file) =>
      read(member.folder, file).match(/(?<=new URL\([^"\n]*")[^"]+/g) ?? []
    );
    assertEquals(new Set(named), new Set(["./worker.js"]));
  });

  it("takes threads of node:worker_threads, and replaces one that exits", async () => {
    const workers: Worker[] = [];
    const createWorker = () => workers[workers.push(new Worker(new URL(WORKER_URL))) - 1];
    await using pool = new CipherPool({ size: 1, offload: "always", createWorker });
    const data = bulk(8 * MIB), onProgress = () => void workers[0].terminate();
    assertSameBytes(
      await pool.encrypt(CTR, data, { onProgress }),
      oneThread(Cipher.ENCRYPT_MODE, CTR, data),
    );
    assertEquals(workers.length, 2);
  });
});
