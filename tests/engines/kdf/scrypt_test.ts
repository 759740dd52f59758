import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { IllegalArgumentException, SCrypt } from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { unaligned } from "../../support/data.ts";
import { counting } from "../../support/hashing.ts";
import { withLimits } from "../../support/limits.ts";

// The answers were recorded from Bouncy Castle 1.86. The first is an example of RFC 7914.

const derive = (N: number, r: number, p: number, length = 5) =>
  SCrypt.generate(Int8Array.from(counting(70)), unaligned(counting(3)), N, r, p, length);

describe("SCrypt", () => {
  itOnEachBackend("gives the known answers", () => {
    assertEquals(
      SCrypt.generate(counting(0), counting(0), 16, 1, 1, 64).toHex(),
      "77d6576238657b203b19ca42c18a0497f16b4844e3074ae8dfdffa3fede21442fcd0069ded0948f8326a753a0fc81f17e8d3e0fb2e0d3628cf35e20c38d18906",
    );
    assertEquals(derive(2, 3, 5).toHex(), "cacd124a80");
  });

  it("refuses what the standard does not define, and costs past the default limits", () => {
    const refusals = [
      [[1, 1, 1], "cost N"],
      [[24, 1, 1], "power of 2"],
      [[65536, 1, 1], "to 32768"],
      [[16, 0, 1], "block size r"],
      [[16, 1, 1.5], "parallelism p"],
      [[16, 1, 1, 0], "length of the key"],
      [[2 ** 21, 8, 1], "raise derivationMemory"],
      [[2 ** 30, 2 ** 20, 1], "raise derivationMemory"],
      [[2 ** 14, 8, 257], "raise derivationWork"],
    ];
    for (const [given, message] of refusals) {
      assertThrows(() => derive(...given), IllegalArgumentException, message);
    }
  });

  itOnEachBackend("runs right up to the limits that are set", () => {
    withLimits({ derivationMemory: 128 * 3 * 5, derivationWork: 128 * 3 * 2 * 5 }, () => {
      assertEquals(derive(2, 3, 5).toHex(), "cacd124a80");
      assertThrows(() => derive(2, 3, 6), IllegalArgumentException, "derivationMemory");
      assertThrows(() => derive(4, 3, 5), IllegalArgumentException, "derivationWork");
    });
  });
});
