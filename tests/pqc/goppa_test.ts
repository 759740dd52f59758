import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as goppa from "@merlon/mceliece/goppa";
import { Field, leastFieldPolynomial } from "@merlon/mceliece/goppa";
import { itOnEachBackend } from "../support/backends.ts";
import { seededRandom } from "../support/data.ts";

const upTo = (n: number) => Array.from({ length: n }, (_, i) => i);

describe("GF(2^m)", () => {
  it("multiplies as FIPS 197, 4.2, does in a field that x does not generate", () => {
    const field = new Field(leastFieldPolynomial(8));
    assertEquals([field.multiply(0x57, 0x83), field.multiply(0x57, 0x13)], [0xc1, 0xfe]);
    for (const a of upTo(256)) {
      assertEquals([field.squareRoot(field.multiply(a, a)), field.multiply(a, 0)], [a, 0]);
      if (a > 0) assertEquals(field.multiply(a, field.invert(a)), 1);
    }
  });

  it("finds as many irreducible polynomials as Gauss's formula counts", () => {
    assertEquals(upTo(1024).filter((it) => goppa.isFieldPolynomial(it, 8)).length, (256 - 16) / 8);
    const field = new Field(0b111);
    const count = (degree: number) =>
      upTo(4 ** degree).filter((digits) =>
        goppa.isIrreducible(field, [...upTo(degree).map((i) => digits >> 2 * i & 3), 1])
      ).length;
    assertEquals([2, 3, 4, 5, 6].map(count), [6, 20, 60, 204, 670]);
  });
});

describe("A matrix of bits", () => {
  itOnEachBackend("multiplies as the definition says", (best) => {
    const random = seededRandom();
    for (const [rows, columns] of [[1, 1], [70, 257], [1792, 2048], [1793, 2048], [65, 8192]]) {
      const matrix = new goppa.BitMatrix(rows, columns);
      for (const i of upTo(rows)) matrix.row(i).set(goppa.randomBits(columns, random));
      assertEquals(goppa.backendFor(matrix), best === "js" || rows === 1793 ? "js" : "wasm");
      for (const length of [0, rows >> 1, rows]) {
        const vector = goppa.randomBits(length, random), sum = new Uint8Array(matrix.row(0).length);
        for (const i of upTo(length).filter((i) => goppa.bitAt(vector, i))) {
          matrix.row(i).forEach((byte, j) => sum[j] ^= byte);
        }
        assertEquals([matrix.multiply(vector), goppa.multiplyPublic(matrix, vector)], [sum, sum]);
      }
    }
  });
});

describe("Sampling", () => {
  it("gives each set and each order about equally often", () => {
    const random = seededRandom();
    const draws = [
      [10, () => goppa.randomPositions(5, 3, random).sort()],
      [6, () => goppa.randomPermutation(3, random)],
    ] as const;
    for (const [outcomes, draw] of draws) {
      const groups = Object.values(Object.groupBy(upTo(400 * outcomes), () => draw().join()));
      assertEquals(groups.length, outcomes);
      assert(groups.every((group) => Math.abs(group!.length - 400) < 80));
    }
  });
});

describe("Patterson's decoder", () => {
  it("locates any number of errors up to t, and t only where they give a codeword", () => {
    const random = seededRandom();
    for (const [m, t] of [[4, 2], [4, 3], [5, 4], [7, 9], [9, 20]]) {
      const { code, redundancy } = goppa.generateCode(
        new Field(leastFieldPolynomial(m)),
        t,
        random,
      );
      const n = 2 ** m,
        encode = (bits: Uint8Array) => {
          const word = new Uint8Array(n / 8);
          word.set(redundancy.multiply(bits));
          goppa.addBitsFrom(word, m * t, bits);
          return word;
        };
      for (const round of upTo(200)) {
        const word = encode(goppa.randomBits(redundancy.rows, random));
        const errors = goppa.randomPositions(n, round % (t + 3), random).sort((a, b) => a - b);
        goppa.flipBits(word, errors);
        const found = code.locateErrors(word);
        if (errors.length <= t) assertEquals(found, errors);
        goppa.flipBits(word, found);
        if (found.length === t) assertEquals(encode(goppa.bitsFrom(word, m * t)), word);
      }
    }
  });
});
