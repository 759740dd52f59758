import { assert, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CipherPool, FailoverException, InvalidKeyException } from "../../../mod.ts";
import {
  assertSameBytes,
  bulk,
  KIB,
  onePacket,
  packetsOf,
  watchedWorkers,
} from "../../workers/support.ts";
import { ENCRYPT_MODE, keyFor, rig, specFor, started } from "./support.ts";

describe("CipherPool with a device", () => {
  it("runs device keys on the calling thread, and posts nothing to a worker", async () => {
    const posted: unknown[] = [], data = bulk(300 * KIB);
    using lab = rig();
    await using pool = new CipherPool({ size: 1, ...watchedWorkers((sent) => posted.push(sent)) });
    const transformation = "AES/CBC/PKCS5Padding", params = specFor(transformation)!;
    const clear = keyFor("AES"), job = { transformation, params };
    const [token, label] = [lab.device.importKey(clear), lab.device.storeKey("K", clear)];
    const sealed = started(transformation, "SunJCE", ENCRYPT_MODE).doFinal(data);

    for (const provider of [undefined, "Hybrid", "SimulatedCCA"]) {
      for (const key of [token, label, clear]) {
        assertSameBytes(await pool.encrypt({ ...job, key, provider }, data), sealed);
        assertSameBytes(await pool.decrypt({ ...job, key, provider }, sealed), data);
      }
      const packets = packetsOf([40 * KIB, 1, 100]);
      const gcm = { transformation: "AES/GCM/NoPadding", key: label, provider };
      assertEquals(
        await pool.encryptPackets(gcm, packets),
        packets.map((packet) => onePacket(1, { ...gcm, key: clear, provider: "BC" }, packet)),
      );
    }
    const inSoftware = { ...job, provider: "SunJCE" };
    await assertRejects(
      () => pool.encrypt({ ...inSoftware, key: token }, data),
      InvalidKeyException,
    );
    lab.device.setOnline(false);
    await assertRejects(() => pool.encrypt({ ...job, key: token }, data), FailoverException);
    assertSameBytes(await pool.encrypt({ ...job, key: clear }, data), sealed);
    assertEquals(posted, []);

    // The watch does see a job that goes to a worker.
    assertSameBytes(await pool.encrypt({ ...inSoftware, key: clear }, data), sealed);
    assert(posted.length > 0);
  });
});
