import { assert, assertEquals, assertLess, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  IllegalArgumentException,
  SecureRandom,
  UnsupportedOperationException,
} from "@merlon/merlon";
import { assertAsJava } from "../../support/java_library.ts";

function seeded() {
  const random = SecureRandom.getInstance("SHA1PRNG");
  random.setSeed(42n);
  return random;
}

const bitsOf = (value) => new BigInt64Array(Float64Array.of(value).buffer)[0];

describe("SecureRandom", () => {
  const calls = [
    ["nextInt", -3, 7],
    ["nextInt", 5, 21],
    ["nextInt", 0, 1100000000],
    ["nextInt", -1073741824, 1073741824],
    ["nextInt", -1100000000, 1100000000],
    ["nextInt", 1100000000],
    ["nextLong", 1000],
    ["nextLong", 1024n],
    ["nextLong", -5n, 5000000000000000000n],
    ["nextLong", -5000000000000000000n, 5000000000000000000n],
    ["nextDouble", 100],
    ["nextDouble", -0.1, 7.3],
    ["nextDouble", -1.0000000000000002, -1],
    ["nextFloat"],
    ["nextFloat", 0.3],
    ["nextFloat", -0.1, 7.3],
    ["nextFloat", 1, 1.0000001],
    ["nextGaussian"],
    ["ints", 3],
    ["ints", 3n, 0, 62],
    ["ints", 0, 62],
    ["longs", 3, 0, 62],
    ["doubles"],
  ];

  it("gives Java's numbers from each overload", () => {
    for (const [method, ...given] of calls) {
      const shown = given.map((value) => typeof value === "bigint" ? `${value}n` : value);
      assertAsJava(`${method}(${shown.join(", ")})`, Array(50).fill(seeded()), (random) => {
        const result = random[method](...given);
        const value = typeof result === "object" ? result.drop(2).next().value : result;
        return /int|long/i.test(method) ? value : bitsOf(value);
      });
    }
  });

  it("ends a stream after its count", () => {
    assertEquals([0, 3n].map((count) => seeded().ints(count).toArray().length), [0, 3]);
  });

  it("refuses an empty or malformed range at once", () => {
    const wrong = [
      ["nextInt", 0],
      ["nextInt", 7, 7],
      ["nextInt", 0, 2 ** 31],
      ["nextInt", 1, undefined],
      ["nextLong", 0n],
      ["nextLong", 2n ** 63n],
      ["nextLong", 2 ** 53],
      ["nextDouble", Infinity],
      ["nextDouble", "1"],
      ["nextFloat", 1, 1 + 2 ** -30],
      ["nextGaussian", 1],
      ["nextGaussian", 0, -1],
      ["ints", -1],
      ["doubles", 1, 2, 1],
    ];
    for (const [method, ...given] of wrong) {
      assertThrows(() => new SecureRandom()[method](...given), IllegalArgumentException);
    }
  });

  it("draws other distributions from the host, and refuses to pass them off as a seed's", () => {
    const random = new SecureRandom();
    // Each bound is some ten standard errors wide.
    const mean = (draw) => Array.from({ length: 1000 }, draw).reduce((a, b) => a + b) / 1000;
    assertLess(Math.abs(mean(() => (random.nextGaussian(50, 3) - 50) ** 2) - 9), 4);
    assertLess(Math.abs(mean(() => random.nextExponential()) - 1), 0.33);
    random.reseed();
    for (const [method, ...given] of [["nextGaussian", 0, 1], ["nextExponential"], ["reseed"]]) {
      assertThrows(() => seeded()[method](...given), UnsupportedOperationException);
    }
  });

  it("makes seeds that no seed fixes", () => {
    assertEquals(SecureRandom.getSeed(20).length, 20);
    assert(seeded().generateSeed(16).toHex() !== seeded().generateSeed(16).toHex());
  });
});
