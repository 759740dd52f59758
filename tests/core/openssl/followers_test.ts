import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { Cipher, CipherPool, useOpenSsl } from "@merlon/merlon";
import { bulk, jobOf, KIB, oneThread } from "../../workers/support.ts";
import { options, PATH } from "./support.ts";

describe("OpenSSL is also loaded", options, () => {
  it("by a pool's worker that was running before the call", async () => {
    const channel = new BroadcastChannel("openssl");
    const heard = new Promise((resolve) => channel.onmessage = ({ data }) => resolve(data));
    const createWorker = () =>
      new Worker(new URL("./reporting_worker.ts", import.meta.url), { type: "module" });
    await using pool = new CipherPool({ size: 1, offload: "always", createWorker });
    const job = jobOf("AES/GCM/NoPadding", 12);
    const data = bulk(64 * KIB);
    const sealed = await pool.encrypt(job, data);
    assert(useOpenSsl());
    assertEquals(await pool.decrypt(job, sealed), oneThread(Cipher.DECRYPT_MODE, job, sealed));
    const timeout = setTimeout(() => channel.onmessage({ data: "nothing" }), 30_000);
    assertEquals(await heard, PATH);
    clearTimeout(timeout);
    channel.close();
  });

  it("by the command, if it has the permission", async () => {
    const spy = `const { dlopen } = Deno;
      Deno.dlopen = (...args) => (console.error("opened"), dlopen(...args));`;
    const outputs = await Promise.all([["-A"], ["-RWE", "--allow-sys"]].map(async (flags) => {
      const { success, stderr } = await new Deno.Command(Deno.execPath(), {
        args: [
          "run",
          "--quiet",
          ...flags,
          `--preload=data:text/javascript,${encodeURIComponent(spy)}`,
          fileURLToPath(new URL("../../../cli/mod.ts", import.meta.url)),
          "encrypt",
          "--help",
        ],
      }).output();
      return [success, new TextDecoder().decode(stderr).includes("opened")];
    }));
    assertEquals(outputs, [[true, true], [true, false]]);
  });
});
