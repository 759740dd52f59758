import { assert, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Cipher,
  CipherPool,
  IllegalArgumentException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  SecretKeySpec,
} from "../../mod.ts";
import { flipBit } from "../support/data.ts";
import {
  assertSameBytes,
  assertSameError,
  bulk,
  KIB,
  MIB,
  onePacket,
  packetJobOf,
  packetsOf,
} from "./support.ts";

const ENCRYPT = Cipher.ENCRYPT_MODE, DECRYPT = Cipher.DECRYPT_MODE;
const GCM = packetJobOf("AES/GCM/NoPadding"), KCCM = packetJobOf("DSTU7624-128/CCM/NoPadding");
const MIXED = [...Array.from({ length: 1100 }, (_, i) => i * 37 % 700), 64 * KIB, MIB + 1, 0, 5];

describe("CipherPool's packets", () => {
  for (const size of [2, 0]) {
    it(`equal one thread's, in order and in buffers of their own [size ${size}]`, async () => {
      await using pool = new CipherPool({ size, offload: "always" });
      for (const job of [GCM, KCCM, packetJobOf("AES/CCM/NoPadding", { tagBits: 64 })]) {
        for (const lengths of [[], [3, 0], MIXED]) {
          const packets = packetsOf(lengths), sealed = await pool.encryptPackets(job, packets);
          const opened = await pool.decryptPackets(
            job,
            packets.map((packet, i) => ({ ...packet, data: sealed[i] })),
          );
          assertEquals([sealed.length, opened.length], [packets.length, packets.length]);
          opened.forEach((result, i) => {
            assertSameBytes(sealed[i], onePacket(ENCRYPT, job, packets[i]));
            assert(result.ok);
            assertSameBytes(result.data, bulk(lengths[i], i));
            for (const bytes of [sealed[i], result.data]) {
              assertEquals(bytes.buffer.byteLength, bytes.length);
            }
          });
        }
      }
    });
  }

  it("take every authenticated mode, and signed bytes", async () => {
    const key = new SecretKeySpec(bulk(32), "AES");
    const chacha = new SecretKeySpec(bulk(32), "ChaCha20");
    const signed = (bytes?: Uint8Array) => bytes && new Int8Array(bytes);
    await using pool = new CipherPool({ size: 1, offload: "always" });
    for (
      const [job, nonceSize] of [
        [{ transformation: "AES/EAX/NoPadding", key, tagBits: 96 }, 16],
        [{ transformation: "AES/OCB/NoPadding", key }, 15],
        [{ transformation: "AES/GCM-SIV/NoPadding", key }, 12],
        [{ transformation: "XChaCha20-Poly1305", key: chacha }, 24],
        [{ transformation: "ChaCha20-Poly1305", key: chacha, provider: "SunJCE" }, 12],
        [{ transformation: "ChaCha20-Poly1305", key: chacha, provider: "BC" }, 12],
      ] as const
    ) {
      const packets = packetsOf([0, 33, 70 * KIB], nonceSize);
      const sealed = await pool.encryptPackets(
        job,
        packets.map(({ nonce, data, aad }) => ({
          nonce: signed(nonce),
          data: signed(data),
          aad: signed(aad),
        })),
      );
      const inBc = { ...job, provider: "BC" };
      assertEquals(sealed, packets.map((packet) => onePacket(ENCRYPT, inBc, packet)));
      sealed[1][0] ^= 1;
      const opened = await pool.decryptPackets(
        job,
        packets.map((packet, i) => ({ ...packet, data: sealed[i] })),
      );
      assertEquals(opened.map((result) => result.data), [
        packets[0].data,
        undefined,
        packets[2].data,
      ]);
    }
  });

  it("go to workers in mid-job, once the first have shown what they cost", async () => {
    await using pool = new CipherPool({ size: 2 });
    const job = packetJobOf("IDEA/EAX/NoPadding", { tagBits: 64 });
    const packets = packetsOf(Array(3000).fill(KIB));
    const sealed = await pool.encryptPackets(job, packets);
    for (let i = 0; i < packets.length; i += 37) {
      assertSameBytes(sealed[i], onePacket(ENCRYPT, job, packets[i]));
    }
    const { callerBytes, workerBytes } = pool.stats();
    assert(callerBytes > 0 && workerBytes > callerBytes);
  });

  it("fail alone, with one thread's errors", async () => {
    await using pool = new CipherPool({ size: 2, offload: "always" });
    const job = packetJobOf("AES/CCM/NoPadding");
    for (const count of [6, 400]) {
      const packets = packetsOf(Array(count).fill(500))
        .map((packet) => ({ ...packet, data: onePacket(ENCRYPT, job, packet) }));
      packets[0].nonce = bulk(3);
      packets[2].data = flipBit(packets[2].data, 7) as never;
      packets[3].data = bulk(2);
      packets[count - 1].aad = bulk(99);
      (await pool.decryptPackets(job, packets)).forEach((result, i) => {
        assertEquals(result.ok, ![0, 2, 3, count - 1].includes(i));
        if (result.ok) assertSameBytes(result.data, bulk(500, i));
        else assertSameError(result.error, () => onePacket(DECRYPT, job, packets[i]));
      });
    }
  });

  it("are refused together for a fault of the job, or the first fault in encryption", async () => {
    await using pool = new CipherPool({ size: 2, offload: "always" });
    const packets = packetsOf(Array(400).fill(KIB)), key = new SecretKeySpec(bulk(5), "AES");
    await assertRejects(() => pool.decryptPackets({ ...GCM, key }, packets), InvalidKeyException);
    for (const job of [{ ...GCM, tagBits: 12 }, packetJobOf("AES/CTR/NoPadding")]) {
      await assertRejects(
        () => pool.decryptPackets(job, packets),
        InvalidAlgorithmParameterException,
      );
    }
    for (const bad of [null, [null], [{ nonce: bulk(12), data: "text" }]]) {
      await assertRejects(() => pool.encryptPackets(GCM, bad as never), IllegalArgumentException);
    }
    const ccm = packetJobOf("AES/CCM/NoPadding"),
      long = packetsOf([KIB, 70 * KIB, 200 * KIB, 80 * KIB], 13);
    const error = await assertRejects(() => pool.encryptPackets(ccm, long));
    assertSameError(error, () => onePacket(ENCRYPT, ccm, long[1]));
  });

  it("never repeat a nonce, however far apart", async () => {
    await using pool = new CipherPool({ size: 2, offload: "always" });
    const packets = packetsOf(Array(5000).fill(100), 16), [first] = packets;
    const refuses = (job: typeof GCM, nonce: Uint8Array) =>
      assertRejects(
        () => pool.encryptPackets(job, [...packets, { ...first, nonce }]),
        InvalidAlgorithmParameterException,
        "same key and nonce",
      );
    await refuses(GCM, first.nonce.slice());
    // KCCM fills a short nonce with zeros. To GCM, it is another nonce.
    await refuses(KCCM, first.nonce.slice(0, 12));
    assertEquals(pool.stats().workerTasks, 0);
    await pool.encryptPackets(GCM, [...packets, { ...first, nonce: first.nonce.slice(0, 12) }]);
  });

  it("keep the nonces of the call, and its data up to 4 MiB", async () => {
    for (const [count, size] of [[40, 2], [600, 2], [500, 0], [600, 0]]) {
      await using pool = new CipherPool({ size, offload: "always" });
      const lengths = Array(count).fill(8 * KIB), packets = packetsOf(lengths);
      const pending = pool.encryptPackets(GCM, packets);
      for (const { nonce, data } of packets.splice(0)) {
        nonce.fill(0);
        if (count < 600) data.fill(0);
      }
      const sealed = await pending;
      packetsOf(lengths).forEach((packet, i) =>
        assertSameBytes(sealed[i], onePacket(ENCRYPT, GCM, packet))
      );
    }
  });
});
