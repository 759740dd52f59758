import { assertEquals, assertGreater, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../mod.ts";
import { assertSameError, bulk, killedWorkers, ON_WORKERS } from "./support.ts";

const MESSAGES = [bulk(0), bulk(100), bulk(3000, 1), bulk(70, 2)];

function pairOf(algorithm: string, request?) {
  const generator = m.KeyPairGenerator.getInstance(algorithm);
  if (request) generator.initialize(request);
  return generator.generateKeyPair();
}

function verifiesHere({ algorithm, params }, key, data, signature) {
  const verifier = m.Signature.getInstance(algorithm);
  if (params) verifier.setParameter(params);
  verifier.initVerify(key);
  verifier.update(data);
  return verifier.verify(signature);
}

describe("CipherPool's signatures", () => {
  for (const options of [ON_WORKERS, { size: 0 }]) {
    it(`agree with Signature for every kind of key [size ${options.size}]`, async () => {
      await using pool = new m.CipherPool(options);
      const rsa = pairOf("RSA", 768);
      const pss = new m.PSSParameterSpec("SHA-256", "MGF1", m.MGF1ParameterSpec.SHA1, 9, 1);
      const cases = [
        ["SHA256withRSA", rsa],
        ["RSASSA-PSS", rsa, pss],
        ["SHA256withECDSA", pairOf("EC", new m.ECGenParameterSpec("P-256"))],
        ["SHA256withDSA", pairOf("DSA", 1024)],
        ["Ed25519", pairOf("Ed25519"), new m.EdDSAParameterSpec(false, bulk(4))],
        ["ML-DSA", pairOf("ML-DSA", m.MLDSAParameterSpec.ml_dsa_44)],
      ] as const;
      for (const [algorithm, pair, params] of cases) {
        const job = { algorithm, params };
        const before = pool.stats().workerTasks;
        const signatures = await pool.sign({ ...job, key: pair.getPrivate() }, MESSAGES);
        const between = pool.stats().workerTasks;
        const signed = MESSAGES.map((data, i) => ({ data, signature: signatures[i] }));
        for (const { data, signature } of signed) {
          assertEquals(verifiesHere(job, pair.getPublic(), data, signature), true, algorithm);
        }
        const mixed = [
          { ...signed[1], signature: bulk(3) },
          signed[1],
          { ...signed[2], signature: signatures[3] },
          signed[0],
        ];
        const verdicts = await pool.verify({ ...job, key: pair.getPublic() }, mixed);
        assertEquals(verdicts, [false, true, false, true], algorithm);
        const crossed = [between > before, pool.stats().workerTasks > between];
        assertEquals(crossed, Array(2).fill(options.size > 0), algorithm);
      }
    });
  }

  it("are of the messages at the call, and survive a lost worker", async () => {
    await using pool = new m.CipherPool({ size: 1, ...killedWorkers((count) => count === 1) });
    const job = { algorithm: "Ed25519", key: pairOf("Ed25519").getPrivate() };
    await using here = new m.CipherPool({ size: 0 });
    const expected = await here.sign(job, MESSAGES);
    const messages = MESSAGES.map((data) => data.slice());
    const pending = pool.sign(job, messages);
    for (const data of messages) data.fill(0);
    assertEquals(await pending, expected);
    assertGreater(pool.stats().lostWorkers, 0);
  });

  it("refuse a bad job as one thread does, and bad messages", async () => {
    await using pool = new m.CipherPool(ON_WORKERS);
    const pair = pairOf("Ed25519");
    const job = { algorithm: "Ed25519", key: pair.getPublic() };
    assertSameError(
      await assertRejects(() => pool.sign(job, MESSAGES)),
      () => m.Signature.getInstance("Ed25519").initSign(job.key),
    );
    for (const bad of [bulk(3), [bulk(3)], [{ data: bulk(3) }], [null]]) {
      await assertRejects(() => pool.verify(job, bad), m.IllegalArgumentException);
    }
    assertEquals(await pool.verify(job, []), []);
  });
});
