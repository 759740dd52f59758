// Output buffers, shared memory, and what is wiped.

import { assert, assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../mod.ts";
import { BufferCache } from "../../workers/buffer_cache.ts";
import { flipBit } from "../support/data.ts";
import {
  arraysMadeBy,
  assertSameBytes,
  bulk,
  holding,
  jobOf,
  KIB,
  killedWorkers,
  MIB,
  ON_WORKERS,
  oneThread,
  packetJobOf,
  packetsOf,
  shared,
  taskIn,
  watchedWorkers,
} from "./support.ts";

const ENCRYPT = m.Cipher.ENCRYPT_MODE;
const CTR = jobOf("RC6/CTR/NoPadding", 16);
const CBC = jobOf("AES/CBC/PKCS5Padding", 16);
const GCM = jobOf("AES/GCM/NoPadding", 12);
const CCM = jobOf("AES/CCM/NoPadding", 11);
const isZero = (bytes: Uint8Array) => !bytes.some(Boolean);

describe("CipherPool's output buffers", () => {
  for (const options of [ON_WORKERS, { size: 0 }]) {
    it(`take the result, shared or not, and nothing of a forgery [size ${options.size}]`, async () => {
      await using pool = new m.CipherPool(options);
      for (const job of [CTR, CBC, GCM, CCM, jobOf("AES/EAX/NoPadding", 12)]) {
        for (
          const [length, memory] of [[50, shared], [300 * KIB + 1, shared], [MIB + 5, (x) => x]]
        ) {
          const plain = bulk(length);
          const sealed = oneThread(ENCRYPT, job, plain);
          const output = memory(new Uint8Array(sealed.length + 9).fill(7)).subarray(3);
          const result = await pool.encrypt(job, memory(plain), { output });
          assertSameBytes(result, sealed, job.transformation);
          assertStrictEquals(result.buffer, output.buffer);
          assertEquals([result.byteOffset, output.at(-6)], [3, 7]);

          const exact = memory(new Uint8Array(length).fill(7));
          if (job !== CTR && job !== CBC) {
            const forged = flipBit(sealed, 0);
            await assertRejects(
              () => pool.decrypt(job, forged, { output: exact }),
              m.AEADBadTagException,
            );
            assertSameBytes(exact, new Uint8Array(length).fill(7));
          }
          await pool.decrypt(job, memory(sealed), { output: exact });
          assertSameBytes(exact, plain, job.transformation);
          const short = { output: new Uint8Array(length - 1) };
          await assertRejects(() => pool.decrypt(job, sealed, short), m.ShortBufferException);
          assert(isZero(short.output));
        }
      }
    });
  }

  it("may be the input, even if a worker is lost after it wrote", async () => {
    await using pool = new m.CipherPool({ size: 1, ...killedWorkers((count) => count === 3) });
    for (const length of [5 * MIB, MIB]) {
      const data = shared(bulk(length));
      await pool.encrypt(CTR, data, { output: data });
      assertSameBytes(data, oneThread(ENCRYPT, CTR, bulk(length)));
    }
  });

  it("are not written once an aborted job has settled", async () => {
    await using pool = new m.CipherPool(ON_WORKERS);
    const job = jobOf("DESede/CTR/NoPadding", 8, { provider: "BC" });
    const stop = new AbortController();
    const output = shared(new Uint8Array(3 * MIB));
    const options = { output, signal: stop.signal, onProgress: () => stop.abort() };
    await assertRejects(() => pool.encrypt(job, bulk(3 * MIB), options));
    output.fill(0);
    await pool.encrypt(job, bulk(MIB));
    assert(isZero(output));
  });
});

describe("CipherPool's shared input", () => {
  it("is read by the workers themselves", async () => {
    const requests = [];
    await using pool = new m.CipherPool({
      size: 1,
      ...watchedWorkers((sent) => requests.push(taskIn(sent).request)),
    });
    const data = shared(bulk(5 * MIB));
    await pool.encrypt(GCM, data);
    assert(requests.length > 0 && requests.every(({ source }) => source.buffer === data.buffer));
  });

  it("is read once, so that a tag is always that of the bytes which were used", async () => {
    const data = shared(bulk(4 * MIB + 99));
    // Between the MAC's task and the counter's, and late enough for the first to have read its piece.
    const scribble = () => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
      for (let at = 0; at < data.length; at += 32 * KIB) data[at]++;
    };
    await using pool = new m.CipherPool({
      size: 1,
      ...watchedWorkers((sent) => taskIn(sent).name === "part" && scribble()),
    });
    const sealed = await pool.encrypt(CCM, data);
    assertEquals(oneThread(m.Cipher.DECRYPT_MODE, CCM, sealed).length, data.length);
  });

  it("cannot change a nonce after its check", async () => {
    await using pool = new m.CipherPool({ size: 0 });
    const packets = packetsOf([9, 9]);
    const job = packetJobOf("AES/GCM/NoPadding");
    const expected = await pool.encryptPackets(job, packets);
    const getEncoded = () => (packets[1].nonce.set(packets[0].nonce), job.key.getEncoded());
    const key = { getAlgorithm: () => "AES", getFormat: () => "RAW", getEncoded };
    assertEquals(await pool.encryptPackets({ ...job, key }, packets), expected);
  });
});

describe("CipherPool's wiping", () => {
  it("clears a buffer that it uses again, slack and all", () => {
    const cache = new BufferCache(MIB);
    const buffer = cache.take(100 * KIB).fill(1, 0, 100 * KIB + 64);
    cache.put(buffer, 100 * KIB);
    assertStrictEquals(cache.take(90 * KIB), buffer);
    assert(isZero(buffer));
  });

  it("keeps no more spare buffers than its limit", () => {
    const cache = new BufferCache(MIB + MIB / 2);
    const buffers = [cache.take(MIB), cache.take(MIB)];
    for (const buffer of buffers) cache.put(buffer, MIB);
    assertEquals([cache.take(MIB), cache.take(MIB)].map((next) => buffers.includes(next)), [
      true,
      false,
    ]);
  });

  for (const options of [ON_WORKERS, { size: 0 }]) {
    it(`leaves no key and no plaintext in its own memory [size ${options.size}]`, async () => {
      const secret = (length: number) => new Uint8Array(length).fill(0xa7);
      const bytes = new Uint8Array(16).fill(0xa7);
      const key = {
        getAlgorithm: () => "AES",
        getFormat: () => "RAW",
        getEncoded: () => new Uint8Array(bytes),
      };
      const job = { ...GCM, key };
      const plain = secret(300 * KIB);
      const sealed = oneThread(ENCRYPT, job, plain);
      const forged = flipBit(sealed, sealed.length - 1);
      const packets = packetsOf([1, 1]).map((packet) => ({ ...packet, data: secret(200 * KIB) }));
      const short = secret(KIB);
      const output = secret(plain.length);
      await using pool = new m.CipherPool(options);
      const made = await arraysMadeBy(async () => {
        await pool.encrypt(job, plain);
        await assertRejects(() => pool.decrypt(job, forged));
        await pool.decrypt(job, sealed, { output });
        await pool.encryptPackets({ transformation: job.transformation, key }, packets);
        await Promise.all([1, 2, 3].map(() => pool.encrypt(job, short)));
        await new Promise((resolve) => setTimeout(resolve));
      });
      const callers = [plain, short, output, ...packets.map(({ data }) => data)].map(({ buffer }) =>
        buffer
      );
      assertEquals(holding(made.filter(({ buffer }) => !callers.includes(buffer)), bytes), []);
    });
  }
});
