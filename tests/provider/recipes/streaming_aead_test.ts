import { Buffer } from "node:buffer";
import { createCipheriv, hkdfSync } from "node:crypto";
import {
  assertEquals,
  assertLess,
  assertNotEquals,
  assertRejects,
  assertThrows,
} from "@std/assert";
import { toArrayBuffer } from "@std/streams";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import {
  AEADBadTagException,
  CipherPool,
  IllegalArgumentException,
  IllegalStateException,
  InvalidKeyException,
  RejectedExecutionException,
  StreamingAead,
  type StreamingAeadOptions,
} from "../../../mod.ts";
import { flipBit, join, seededBytes, split } from "../../support/data.ts";
import { assertSameBytes, bulk, MIB } from "../../workers/support.ts";

const KEY = seededBytes(32, 3), aad = seededBytes(9, 4);
const SMALL = { hash: "SHA-256", derivedKeySize: 16, segmentSize: 64 } as const;

/** The format written out plainly over the host's HKDF and AES-GCM. */
function reference(options: Required<StreamingAeadOptions>, header: Uint8Array, plain: Uint8Array) {
  const { hash, derivedKeySize: size, segmentSize } = options, parts = [header];
  const key = new Uint8Array(
    hkdfSync(hash.replace("-", "").toLowerCase(), KEY, header.slice(1, 1 + size), aad, size),
  );
  for (let index = 0, at = 0; index === 0 || at < plain.length; index++) {
    const segment = plain.subarray(at, at += segmentSize - 16 - (index === 0 ? header.length : 0));
    const nonce = Buffer.concat([header.slice(1 + size), new Uint8Array(5)]);
    nonce.writeUInt32BE(index, 7);
    nonce[11] = at >= plain.length ? 1 : 0;
    const gcm = createCipheriv(size === 16 ? "aes-128-gcm" : "aes-256-gcm", key, nonce);
    parts.push(gcm.update(segment), gcm.final(), gcm.getAuthTag());
  }
  return new Uint8Array(Buffer.concat(parts));
}

const collect = async (stream: ReadableStream<Uint8Array>) =>
  new Uint8Array(await toArrayBuffer(stream));
const through = (stream: TransformStream, chunks: Iterable<Uint8Array>) =>
  collect(ReadableStream.from(chunks).pipeThrough(stream));

describe("StreamingAead", () => {
  const aead = new StreamingAead(KEY, SMALL), plain = seededBytes(200);
  const sealed = reference(SMALL, Uint8Array.of(24, ...seededBytes(23)), plain);

  it("writes and reads the format for any options, length and chunks", async () => {
    const options = fc.record({
      hash: fc.constantFrom("SHA-1", "SHA-256", "SHA-384", "SHA-512"),
      derivedKeySize: fc.constantFrom(16, 32),
      segmentSize: fc.integer({ min: 57, max: 90 }),
    });
    const cases = fc.tuple(
      options,
      fc.nat(3),
      fc.integer({ min: -1, max: 2 }),
      fc.array(fc.nat(90)),
    );
    for (
      const [chosen, segments, offset, sizes] of await fc.sample(cases, {
        seed: 7624,
        numRuns: 150,
      })
    ) {
      const aead = new StreamingAead(KEY, chosen), headerSize = chosen.derivedKeySize + 8;
      const plain = seededBytes(
        Math.max(0, segments * (chosen.segmentSize - 16) - headerSize + offset),
      );
      const sealed = await through(aead.encryptStream({ aad }), split(plain, sizes));
      assertEquals(
        sealed,
        reference(chosen, Uint8Array.of(headerSize, ...sealed.slice(1, headerSize)), plain),
      );
      assertEquals(await through(aead.decryptStream({ aad }), split(sealed, sizes)), plain);
      assertEquals([aead.ciphertextSize(plain.length), aead.plaintextSize(sealed.length)], [
        sealed.length,
        plain.length,
      ]);
    }
  });

  it("draws a new header for each stream", async () => {
    assertNotEquals(
      await through(aead.encryptStream(), []),
      await through(aead.encryptStream(), []),
    );
  });

  it("refuses every truncation and changed byte, and moved, repeated or added segments", async () => {
    const [a, b, c, d, e] = split(sealed, [64, 64, 64, 64]);
    const forgeries = [
      ...Array.from(sealed, (_, at) => [sealed.slice(0, at), flipBit(sealed, at)]).flat(),
      ...[[a, c, b, d, e], [a, b, b, c, d, e], [a, b, d, e], [sealed, e], [sealed, bulk(1)]].map(
        join,
      ),
    ];
    const messages = new Set<string>();
    for (const forged of forgeries) {
      for (
        const open of [
          () => through(aead.decryptStream({ aad }), [forged]),
          () => collect(aead.decryptRange(forged, { aad })),
        ]
      ) {
        messages.add((await assertRejects(open, AEADBadTagException)).message);
      }
    }
    await assertRejects(() => through(aead.decryptStream(), [sealed]), AEADBadTagException);
    assertEquals(messages.size, 1);
  });

  it("decrypts any range from the header and the segments that hold it", async () => {
    for (let start = 0; start < 210; start += 3) {
      for (const end of [start, start + 1, start + 48, start + 100]) {
        let bytesRead = 0;
        const read = (
          at: number,
          length: number,
        ) => (bytesRead += length, sealed.slice(at, at + length));
        const range = aead.decryptRange({ size: sealed.length, read }, { start, end, aad });
        assertEquals(await collect(range), plain.slice(start, end));
        assertLess(bytesRead, 24 + 64 * (Math.ceil((end - start) / 48) + 1) + 1);
      }
    }
    assertEquals(
      await collect(aead.decryptRange(new Blob([sealed]), { start: 72, aad })),
      plain.slice(72),
    );
  });

  it("does not take a cut at a segment's end, or a short read, for the end of a range", async () => {
    const cut = sealed.slice(0, 128), read = (at: number) => sealed.slice(at, at + 24);
    for (
      const range of [
        aead.decryptRange(cut, { start: 150, aad }),
        aead.decryptRange(cut, { start: 70, end: 80, aad }),
        aead.decryptRange({ size: sealed.length, read }, { aad }),
      ]
    ) await assertRejects(() => collect(range), AEADBadTagException);
  });

  it("takes single bytes from one reused array", async () => {
    function* bytes(all: Uint8Array) {
      for (const byte of all) yield Uint8Array.of(byte);
    }
    const { readable, writable } = new StreamingAead(KEY).encryptStream(),
      writer = writable.getWriter();
    const output = collect(readable), cell = new Uint8Array(1), plain = bulk(20_000);
    for (const byte of plain) await writer.write(cell.fill(byte));
    await writer.close();
    assertSameBytes(
      await through(new StreamingAead(KEY).decryptStream(), bytes(await output)),
      plain,
    );
  });

  it("refuses bad keys, options and use after destroy", () => {
    assertThrows(() => new StreamingAead(KEY.slice(1)), InvalidKeyException, "32 bytes");
    for (
      const options of [{ hash: "MD5" }, { derivedKeySize: 24 }, { segmentSize: 56 }, { size: 1 }]
    ) {
      assertThrows(() => new StreamingAead(KEY, options as never), IllegalArgumentException);
    }
    for (
      const options of [{ aad: "text" }, { pool: {} }, { pool: null }, { start: 2, end: 1 }, {
        offset: 1,
      }]
    ) {
      assertThrows(() => aead.decryptRange(sealed, options as never), IllegalArgumentException);
    }
    assertThrows(() => aead.plaintextSize(64 + 15), AEADBadTagException);
    const destroyed = new StreamingAead(KEY);
    destroyed.destroy();
    assertThrows(() => destroyed.encryptStream(), IllegalStateException);
  });
});

describe("StreamingAead on a pool", () => {
  it("writes and reads the same format", async () => {
    await using pool = new CipherPool({ size: 2, offload: "always" });
    for (const segmentSize of [4096, MIB]) {
      const options = { hash: "SHA-256", derivedKeySize: 32, segmentSize } as const;
      const aead = new StreamingAead(KEY, options),
        plain = bulk(6 * MIB + 1),
        sizes = [1, 70_000, 3 * MIB];
      const sealed = await through(aead.encryptStream({ aad, pool }), split(plain, sizes));
      assertSameBytes(sealed, reference(options, sealed.slice(0, 40), plain));
      assertSameBytes(
        await through(aead.decryptStream({ aad, pool }), split(sealed, sizes)),
        plain,
      );
      assertSameBytes(
        await collect(aead.decryptRange(sealed, { start: 5, aad, pool })),
        plain.slice(5),
      );
      sealed[2 * MIB] ^= 1;
      await assertRejects(
        () => through(aead.decryptStream({ aad, pool }), [sealed]),
        AEADBadTagException,
      );
      await assertRejects(
        () => collect(aead.decryptRange(sealed, { aad, pool })),
        AEADBadTagException,
      );
    }
    assertLess(24, pool.stats().workerTasks);
  });

  it("reports a bad segment although no more input comes", async () => {
    await using pool = new CipherPool({ size: 0 });
    const { readable, writable } = new StreamingAead(KEY).decryptStream({ pool });
    writable.getWriter().write(bulk(MIB + 1).fill(40, 0, 1)).catch(() => {});
    await assertRejects(() => collect(readable), AEADBadTagException);
  });

  it("holds a bounded number of segments, and leaves no job behind when cancelled", async () => {
    await using pool = new CipherPool({ size: 0 });
    let pulls = 0;
    const chunk = bulk(MIB), cancelled = Promise.withResolvers();
    const endless = new ReadableStream({
      pull: (c) => (pulls++, c.enqueue(chunk)),
      cancel: cancelled.resolve,
    });
    const reader = endless.pipeThrough(new StreamingAead(KEY).encryptStream({ pool })).getReader();
    for (let i = 0; i < 4; i++) await reader.read();
    await new Promise((resolve) => setTimeout(resolve, 50));
    assertLess(pulls, 12);
    await reader.cancel();
    await cancelled.promise;
    assertEquals(pool.stats().runningJobs, 0);
  });

  it("passes the pool's refusal on", async () => {
    const pool = new CipherPool();
    await pool.close();
    await assertRejects(
      () => through(new StreamingAead(KEY).encryptStream({ pool }), [bulk(9)]),
      RejectedExecutionException,
    );
  });
});
