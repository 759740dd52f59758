// Streams on hosts whose `TransformStream` is not the standard's. The runtime tests meet the real ones.

import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CipherPool, StreamingAead, UnsupportedOperationException } from "../../../mod.ts";
import { seededBytes } from "../../support/data.ts";
import { arraysMadeBy, derivedKey, holding, shared } from "../../workers/support.ts";

const Standard = TransformStream;
const SECRET = new Uint8Array(32).fill(0xa7);
const SMALL = { segmentSize: 64 };

/** As on workerd before 2022-11-30. */
class Identity extends Standard {
  constructor() {
    super();
  }
}

/** As in Chromium. */
class SilentCancel extends Standard {
  constructor({ start, transform, flush }: Transformer) {
    super({ start, transform, flush });
  }
}

function madeWith(host: typeof Standard, make: () => TransformStream) {
  globalThis.TransformStream = host;
  try {
    return make();
  } finally {
    globalThis.TransformStream = Standard;
  }
}

const through = (stream: TransformStream, bytes) =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream)).bytes();

describe("StreamingAead on odd hosts", () => {
  const aead = new StreamingAead(SECRET, SMALL);

  it("refuses a stream that would pass its input through", () => {
    for (const make of [() => aead.encryptStream(), () => aead.decryptStream()]) {
      assertThrows(() => madeWith(Identity, make), UnsupportedOperationException, "2022-11-30");
    }
  });

  it("works, and passes errors on, where a cancel is not told", async () => {
    const sealed = await through(
      madeWith(SilentCancel, () => aead.encryptStream()),
      seededBytes(99),
    );
    const open = (bytes) => through(madeWith(SilentCancel, () => aead.decryptStream()), bytes);
    assertEquals(await open(sealed), seededBytes(99));
    await assertRejects(() => open(sealed.subarray(1)), Error, "Authentication failed");
  });

  for (const host of [Standard, SilentCancel]) {
    it(`wipes its key and its input when either end gives up [${host.name}]`, async () => {
      const big = new StreamingAead(SECRET);
      for (const method of ["encryptStream", "decryptStream"]) {
        for (const end of ["reader", "writer"]) {
          let writer, reader;
          const made = await arraysMadeBy(async () => {
            const stream = madeWith(host, () => big[method]());
            [writer, reader] = [stream.writable.getWriter(), stream.readable.getReader()];
            if (method === "encryptStream") await reader.read();
            reader.read().catch(() => {});
            // Less than a header, so that decryption still has the main key.
            await writer.write(method === "encryptStream" ? SECRET : SECRET.subarray(0, 1));
          });
          assert(holding(made, SECRET).length > 0);
          await (end === "reader" ? reader.cancel("enough") : writer.abort("enough"));
          assertEquals(await writer.closed.catch((reason) => reason), "enough");
          assertEquals(holding(made, SECRET), []);
        }
      }
    });
  }

  it("wipes a stream's own key at its end, with a pool or without", async () => {
    await using pool = new CipherPool({ size: 0 });
    for (const options of [{}, { pool }]) {
      let sealed;
      const made = await arraysMadeBy(async () =>
        sealed = await through(aead.encryptStream(options), SECRET)
      );
      assertEquals(holding(made, derivedKey(SECRET, sealed)), []);
    }
  });

  it("verifies and decrypts a private copy of a segment in shared memory", async () => {
    const sealed = shared(await through(aead.encryptStream(), seededBytes(8)));
    const made = await arraysMadeBy(() => new Response(aead.decryptRange(sealed)).bytes());
    const own = made.filter(({ buffer }) => buffer !== sealed.buffer);
    assertEquals(holding(own, sealed.slice(40)), [24]);
  });

  it("reads the header of a range in shared memory once", async () => {
    const sealed = shared(await through(aead.encryptStream(), seededBytes(99)));
    const read = (at: number, length: number) => {
      if (at > 0) sealed.fill(0, 0, 40);
      return sealed.subarray(at, at + length);
    };
    const range = aead.decryptRange({ size: sealed.length, read }, { start: 1n });
    assertEquals(await new Response(range).bytes(), seededBytes(99).slice(1));
  });
});
