import { assertEquals, assertGreater } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as merlon from "../../mod.ts";
import { Cipher, CipherPool } from "../../mod.ts";
import { packSpec, unpackSpec } from "../../workers/wire/specs.ts";
import { assertSameBytes, bulk, oneThread } from "./support.ts";

const PLAIN = new merlon.McElieceKeyGenParameterSpec(8, 10, 0x11d);
const CCA2 = new merlon.McElieceCCA2KeyGenParameterSpec(8, 10, 0x11d, "SHA-384");

describe("CipherPool with McEliece", () => {
  it("carries the field polynomial and the digest to a worker", () => {
    const [plain, cca2] = [PLAIN, CCA2].map((spec) =>
      unpackSpec<typeof CCA2>(structuredClone(packSpec(spec)!))
    );
    assertEquals([plain.getFieldPoly(), cca2.getFieldPoly()], [0x11d, 0x11d]);
    assertEquals(cca2.getDigest(), "SHA-384");
  });

  it("makes key pairs on a worker, and uses them", async () => {
    await using pool = new CipherPool({ size: 1, offload: "always" });
    for (
      const [transformation, spec] of [["McEliece", PLAIN], ["McElieceKobaraImai", CCA2]] as const
    ) {
      const before = pool.stats().workerTasks, plain = bulk(20);
      const pair = await pool.generateKeyPair(transformation, spec, { provider: "BCPQC" });
      assertGreater(pool.stats().workerTasks, before);
      const key = pair.getPublic() as merlon.McEliecePublicKey;
      assertEquals([key.getN(), key.getT()], [256, 10]);
      const sender = { transformation, key }, receiver = { transformation, key: pair.getPrivate() };
      const sealed = await pool.encrypt(sender, plain);
      assertSameBytes(oneThread(Cipher.DECRYPT_MODE, receiver, sealed), plain);
      assertSameBytes(await pool.decrypt(receiver, sealed), plain);
    }
  });
});
