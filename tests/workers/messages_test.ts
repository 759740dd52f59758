import {
  assert,
  assertEquals,
  assertGreater,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AEADParameterSpec,
  Cipher,
  CipherPool,
  IllegalArgumentException,
  IllegalStateException,
  InlineIvParameterSpec,
  InvalidAlgorithmParameterException,
  RC2ParameterSpec,
  SecretKeySpec,
} from "../../mod.ts";
import { seededBytes, unaligned } from "../support/data.ts";
import { assertSameBytes, assertSameError, bulk, jobOf, KIB, MIB, oneThread } from "./support.ts";

const ENCRYPT = Cipher.ENCRYPT_MODE, DECRYPT = Cipher.DECRYPT_MODE;
const CTR = jobOf("RC6/CTR/NoPadding", 16), CBC = jobOf("AES/CBC/PKCS5Padding", 16);
const GCM = jobOf("AES/GCM/NoPadding", 12, { aad: seededBytes(21) });

for (const size of [2, 0]) {
  describe(`CipherPool of size ${size}`, () => {
    it("gives one thread's bytes in every kind of mode", async () => {
      await using pool = new CipherPool({ size, offload: "always" });
      const jobs = [
        CTR,
        CBC,
        GCM,
        jobOf("AES", 0),
        jobOf("RC6/CTR/PKCS7Padding", 12),
        jobOf("RC6/CFB/NoPadding", 16),
        jobOf("RC6/CFB120/NoPadding", 16),
        jobOf("RC6/OFB/PKCS5Padding", 16),
        jobOf("RC6/CBC/WithCTS", 16),
        jobOf("AES/PCBC/PKCS5Padding", 16),
        jobOf("DSTU7624-128/CTR/NoPadding", 16),
        jobOf("AES/CCM/NoPadding", 11, { params: new AEADParameterSpec(bulk(11), 64, bulk(5)) }),
        jobOf("RC2/CBC/PKCS5Padding", 8, { params: new RC2ParameterSpec(40, bulk(8)) }),
      ];
      for (const job of jobs) {
        for (const length of [17, 32 * KIB, 128 * KIB + 1, MIB + 16]) {
          const what = `${job.transformation}, ${length}`, plain = unaligned(bulk(length));
          const sealed = await pool.encrypt(job, plain);
          assertSameBytes(sealed, oneThread(ENCRYPT, job, plain), what);
          assertSameBytes(await pool.decrypt(job, unaligned(sealed)), plain, what);
          assertSameBytes(plain, bulk(length), `the input of ${what}`);
        }
      }
    });

    it("handles input too large to copy, and reports rising progress", async () => {
      await using pool = new CipherPool({ size, offload: "always" });
      const plain = bulk(5 * MIB + 3);
      for (const job of [CTR, CBC, GCM, jobOf("AES/CCM/NoPadding", 11)]) {
        const reports: number[][] = [];
        const sealed = await pool.encrypt(job, plain, {
          onProgress: (...report) => reports.push(report),
        });
        assertSameBytes(sealed, oneThread(ENCRYPT, job, plain));
        assertSameBytes(await pool.decrypt(job, sealed), plain);
        assertGreater(reports.length, 4);
        assert(reports.every(([done], i) => i === 0 || done > reports[i - 1][0]));
        assertEquals(reports.at(-1), [plain.length, plain.length]);
      }
    });

    it("gives one thread's errors", async () => {
      await using pool = new CipherPool({ size, offload: "always" });
      const cases = [
        [DECRYPT, CBC, 2 * MIB],
        [DECRYPT, CBC, 2 * MIB + 1],
        [DECRYPT, GCM, 100 * KIB],
        [DECRYPT, GCM, 2 * MIB],
        [DECRYPT, jobOf("AES/PCBC/PKCS5Padding", 16), 2 * MIB],
        [ENCRYPT, jobOf("AES/CBC/NoPadding", 16), 2 * MIB + 1],
        [ENCRYPT, jobOf("AES/CCM/NoPadding", 13), 2 * MIB],
        [ENCRYPT, jobOf("RC6/CTR/NoPadding", 14), 2 * MIB + 5],
        [ENCRYPT, jobOf("AES/CBC/NoPadding", 15), MIB],
        [ENCRYPT, jobOf("AES/CBC/PKCS5Pading", 16), MIB],
        [ENCRYPT, { ...CBC, key: new SecretKeySpec(bulk(15), "AES") }, MIB],
        [ENCRYPT, { ...CBC, aad: bulk(1) }, MIB],
        [DECRYPT, { ...CBC, params: undefined }, MIB],
      ] as const;
      for (const [opmode, job, length] of cases) {
        const data = bulk(length), method = opmode === ENCRYPT ? "encrypt" : "decrypt";
        const error = await assertRejects(() => pool[method](job, data));
        assertSameError(error, () => oneThread(opmode, job, data));
      }
    });

    it("lets the event loop turn during a job", async () => {
      await using pool = new CipherPool({ size, offload: "always" });
      let turned = false, turnedBeforeTheEnd = false;
      const onProgress = (done: number, total: number) => {
        if (done < total) turnedBeforeTheEnd ||= turned;
        setTimeout(() => turned = true);
      };
      await pool.encrypt(jobOf("RC6/CBC/NoPadding", 16), bulk(8 * MIB), { onProgress });
      await new Promise((resolve) => setTimeout(resolve));
      assert(turnedBeforeTheEnd);
    });
  });
}

describe("CipherPool's arguments", () => {
  it("refuses to encrypt under an IV that would be lost, at any size", async () => {
    await using pool = new CipherPool({ size: 0 });
    const rc2 = jobOf("RC2/CBC/PKCS5Padding", 0, { params: new RC2ParameterSpec(64) });
    for (const job of [{ ...GCM, params: null }, { ...CBC, params: undefined }, rc2]) {
      for (const length of [16, MIB]) {
        await assertRejects(
          () => pool.encrypt(job, bulk(length)),
          InvalidAlgorithmParameterException,
          "would be lost",
        );
      }
    }
  });

  it("takes an IV that travels in the message, and parameters from getParameters", async () => {
    await using pool = new CipherPool({ size: 1, offload: "always" });
    const inline = { ...CBC, params: new InlineIvParameterSpec() }, plain = bulk(2 * MIB);
    const sealed = await pool.encrypt(inline, plain);
    assertSameBytes(oneThread(DECRYPT, inline, sealed), plain);
    assertSameBytes(await pool.decrypt(inline, sealed), plain);

    const cipher = Cipher.getInstance(CBC.transformation);
    cipher.init(ENCRYPT, CBC.key);
    assertSameBytes(
      await pool.encrypt({ ...CBC, params: cipher.getParameters() }, plain),
      cipher.doFinal(plain),
    );
  });

  it("has read the key, the associated data and 4 MiB of input when the call returns", async () => {
    await using pool = new CipherPool({ size: 1, offload: "always" });
    for (const model of [CTR, GCM]) {
      const key = new SecretKeySpec(model.key.getEncoded(), model.key.getAlgorithm());
      const job = { ...model, key, aad: model.aad?.slice() }, data = bulk(4 * MIB);
      const pending = pool.encrypt(job, data);
      key.destroy();
      job.aad?.fill(0);
      data.fill(0);
      assertSameBytes(await pending, oneThread(ENCRYPT, model, bulk(4 * MIB)));
    }
  });

  it("fails if large input is detached under it", async () => {
    await using pool = new CipherPool({ size: 0 });
    for (const job of [CTR, GCM]) {
      const data = bulk(5 * MIB), pending = pool.encrypt(job, data);
      data.buffer.transfer();
      await assertRejects(() => pending, IllegalStateException, "detached");
    }
  });

  it("takes a whole buffer on request, but never a part of one", async () => {
    await using pool = new CipherPool({ size: 2, offload: "always" });
    const job = jobOf("RC6/CBC/NoPadding", 16), plain = bulk(5 * MIB);
    const sealed = oneThread(ENCRYPT, job, plain), part = unaligned(sealed);
    assertSameBytes(await pool.decrypt(job, part, { transfer: true }), plain);
    assertSameBytes(part, sealed);
    assertSameBytes(await pool.decrypt(job, sealed, { transfer: true }), plain);
    assertStrictEquals(sealed.length, 0);
  });

  it("refuses wrong types and unknown options by rejecting", async () => {
    await using pool = new CipherPool({ size: 0 });
    const calls = [
      () => pool.encrypt(CTR, "text" as never),
      () => pool.encrypt(null as never, bulk(1)),
      () => pool.encrypt({ ...CTR, iv: bulk(16) } as never, bulk(1)),
      () => pool.encrypt(CTR, bulk(1), { timeout: 1 } as never),
      () => pool.encrypt(CTR, bulk(1), { signal: {} as never }),
      () => pool.encrypt(CTR, bulk(1), { onProgress: 1 as never }),
      () => pool.encrypt(CTR, bulk(1), { transfer: 1 as never }),
      () => pool.encrypt(CTR, bulk(1), { output: [] as never }),
      () => pool.encrypt(CTR, bulk(1), null as never),
    ];
    for (const call of calls) await assertRejects(call, IllegalArgumentException);
    for (
      const options of [{ size: -1 }, { size: 1.5 }, { workers: 2 }, { offload: "never" }, {
        createWorker: "w.js",
      }]
    ) {
      assertThrows(() => new CipherPool(options as never), IllegalArgumentException);
    }
  });
});
