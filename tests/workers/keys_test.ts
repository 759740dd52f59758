// Jobs with keys that are no RAW secret keys, and the jobs that make keys.

import { assertEquals, assertGreater, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as merlon from "../../mod.ts";
import { Cipher, CipherPool, KEM, KeyPairGenerator } from "../../mod.ts";
import { assertSameBytes, assertSameError, bulk, KIB, MIB, oneThread } from "./support.ts";

const ENCRYPT = Cipher.ENCRYPT_MODE, DECRYPT = Cipher.DECRYPT_MODE;
const OAEP = new merlon.OAEPParameterSpec(
  "SHA-256",
  "MGF1",
  merlon.MGF1ParameterSpec.SHA1,
  new merlon.PSource.PSpecified(bulk(5)),
);
const IES = new merlon.IESParameterSpec(bulk(3), null, 128, 128, bulk(16), true);
const CODE = new merlon.McElieceCCA2KeyGenParameterSpec(9, 20, "SHA-384");

describe("CipherPool with other keys", () => {
  it("makes key pairs on a worker, and uses both halves there", async () => {
    await using pool = new CipherPool({ size: 1, offload: "always" });
    const cases = [
      ["RSA", new merlon.RSAKeyGenParameterSpec(1024, 3n), "RSA/ECB/OAEPPadding", OAEP, 30],
      ["RSA", 768, "RSA", undefined, 30],
      ["McEliece", new merlon.McElieceKeyGenParameterSpec(9, 20), "McEliece", undefined, 30],
      ["McEliece-CCA2", CODE, "McElieceFujisaki", undefined, 300],
      ["ML-KEM", undefined, "Kyber", undefined, 300],
      ["EC", new merlon.ECGenParameterSpec("P-256"), "ECIESwithAES-CBC", IES, MIB + 5],
    ] as const;
    for (const [algorithm, request, transformation, params, length] of cases) {
      const before = pool.stats().workerTasks, plain = bulk(length);
      const pair = await pool.generateKeyPair(algorithm, request);
      const sender = { transformation, key: pair.getPublic(), params },
        receiver = { ...sender, key: pair.getPrivate() };
      assertSameBytes(oneThread(DECRYPT, receiver, await pool.encrypt(sender, plain)), plain);
      const sealed = oneThread(ENCRYPT, sender, plain);
      assertSameBytes(await pool.decrypt(receiver, sealed), plain);
      sealed.forEach((byte, i) => sealed[i] = i < sealed.length - 30 ? byte : ~byte);
      assertSameError(
        await assertRejects(() => pool.decrypt(receiver, sealed)),
        () => oneThread(DECRYPT, receiver, sealed),
      );
      assertGreater(pool.stats().workerTasks, before + 3);
    }
  });

  it("refuses a bad request for a key pair as one thread does", async () => {
    await using pool = new CipherPool({ size: 1, offload: "always" });
    for (const [algorithm, bits] of [["RSA", 8], ["RAS", 2048]] as const) {
      const error = await assertRejects(() => pool.generateKeyPair(algorithm, bits));
      assertSameError(error, () => KeyPairGenerator.getInstance(algorithm).initialize(bits));
    }
  });

  it("ends the worker of an aborted key generation", async () => {
    await using pool = new CipherPool({ size: 1, offload: "always" });
    await pool.generateKeyPair("ML-KEM");
    const stop = new AbortController(),
      slow = pool.generateKeyPair("RSA", 8192, { signal: stop.signal });
    setTimeout(() => stop.abort());
    await assertRejects(() => slow, DOMException);
    assertEquals([pool.stats().workers, pool.stats().lostWorkers], [0, 0]);
  });

  it("makes batches of encapsulations that the private key opens", async () => {
    await using pool = new CipherPool({ size: 2, offload: "always" });
    for (const spec of [merlon.MLKEMParameterSpec.ml_kem_512, merlon.KyberParameterSpec.kyber768]) {
      const name = spec instanceof merlon.MLKEMParameterSpec ? "ML-KEM" : "Kyber";
      const pair = await pool.generateKeyPair(name, spec);
      const receiver = KEM.getInstance(name).newDecapsulator(pair.getPrivate());
      for (const count of [0, 3, 250]) {
        const results = await pool.encapsulate(pair.getPublic(), count);
        const secrets = results.map((result) => result.key().getEncoded().toHex());
        assertEquals(new Set(secrets).size, count);
        assertEquals(
          results.map((result) =>
            receiver.decapsulate(result.encapsulation()).getEncoded().toHex()
          ),
          secrets,
        );
      }
      await assertRejects(
        () => pool.encapsulate(pair.getPrivate(), 99),
        merlon.InvalidKeyException,
      );
      await assertRejects(
        () => pool.encapsulate(pair.getPublic(), -1),
        merlon.IllegalArgumentException,
      );
    }
    assertGreater(pool.stats().workerTasks, 6);
  });

  it("runs a password's job on this thread in turns, and never under a lost salt", async () => {
    await using pool = new CipherPool({ size: 2, offload: "always" });
    for (const transformation of ["PBEWithMD5AndDES", "PBEWithSHA256And128BitAES-CBC-BC"]) {
      const key = merlon.SecretKeyFactory.getInstance(transformation).generateSecret(
        new merlon.PBEKeySpec("sesame"),
      );
      const job = { transformation, key, params: new merlon.PBEParameterSpec(bulk(8), 10) };
      const plain = bulk(200 * KIB);
      let reports = 0;
      const sealed = await pool.encrypt(job, plain, { onProgress: () => reports++ });
      assertSameBytes(sealed, oneThread(ENCRYPT, job, plain));
      assertSameBytes(await pool.decrypt(job, sealed), plain);
      assertEquals([reports > 0, pool.stats().workers], [true, 0]);
      await assertRejects(
        () => pool.encrypt({ transformation, key }, plain),
        merlon.GeneralSecurityException,
      );
    }
  });
});
