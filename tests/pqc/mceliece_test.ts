// The parts of the conversions. Whole ciphers are tested in tests/provider/public-key/mceliece.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createHash } from "node:crypto";
import { binomial, positionsOf, rankOf, rankSize } from "../../pqc/mceliece/combinations.ts";
import { applyMask } from "../../pqc/mceliece/mask.ts";
import { join, seededBytes } from "../support/data.ts";

describe("The numbering of error patterns", () => {
  it("counts the sets in the order of their bit strings, and wraps round", () => {
    const n = 10, t = 4;
    const sets = Array.from(
      { length: 2 ** n },
      (_, bits) => [...bits.toString(2).padStart(n, "0")].flatMap((bit, at) => +bit ? [at] : []),
    ).filter((set) => set.length === t);
    assertEquals(binomial(n, t), BigInt(sets.length));
    for (let rank = 0; rank < 256; rank++) {
      const set = sets[rank % sets.length];
      assertEquals(positionsOf(Uint8Array.of(0, rank), n, t), set);
      assertEquals(rankOf(set, n, 1), { bytes: Uint8Array.of(rank % sets.length), fits: true });
    }
  });

  it("is exact at the edges of large codes", () => {
    for (const [n, t] of [[2048, 50], [8192, 2], [8192, 320]]) {
      const size = rankSize(n, t), zeros = new Uint8Array(size);
      for (const bytes of [zeros, zeros.with(-1, 1), zeros.map(() => 255), seededBytes(size)]) {
        assertEquals(rankOf(positionsOf(bytes, n, t), n, size), { bytes, fits: true });
      }
      const last = Array.from({ length: t }, (_, i) => i);
      assertEquals(positionsOf(rankOf(last, n, size + 1).bytes, n, t), last);
      assertEquals(rankOf(last, n, size).fits, false);
    }
  });
});

describe("The mask", () => {
  it("is its definition over the host's SHA-1, also once the counters pass a byte", () => {
    const sha1 = (...parts: Uint8Array[]) => createHash("sha1").update(join(parts)).digest();
    const counter = (i: number) => Uint8Array.of(i, i >> 8, 0, 0, 0, 0, 0, 0);
    const secret = seededBytes(33), blocks: Uint8Array[] = [new Uint8Array(20)];
    for (let i = 1, seed = sha1(secret, blocks[0]); i <= 2600; i++) {
      if (i % 10 === 0) seed = sha1(seed, counter(i / 10));
      blocks.push(sha1(counter(i), blocks[i - 1], seed));
    }
    const data = new Uint8Array(20 * 2600 - 7);
    applyMask(secret, data);
    assertEquals(data.toHex(), join(blocks).subarray(20, -7).toHex());
  });
});
