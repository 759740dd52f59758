import { assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { createCipheriv } from "node:crypto";
import { AESEngine, AESFastEngine, AESLightEngine } from "@merlon/aes";
import { KeyParameter } from "@merlon/core";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { checkProperty, seededBytes } from "../../support/data.ts";

// From FIPS 197 (2001), appendix C.
const key = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";
const plain = "00112233445566778899aabbccddeeff";

describeBlockEngine("AESEngine", {
  create: () => AESEngine.newInstance(),
  backends: ["native", "wasm", "js"],
  badKeySizes: [0, 15, 20, 33],
  vectors: [
    { key: key.slice(0, 32), plain, cipher: "69c4e0d86a7b0430d8cdb78070b4c55a" },
    { key: key.slice(0, 48), plain, cipher: "dda97ca4864cdfe06eaf70a0ec0d7191" },
    { key, plain, cipher: "8ea2b7ca516745bfeafc49904b496089" },
  ],
});

describe("AES", () => {
  itOnEachBackend("agrees with node:crypto for any key and number of blocks", () => {
    const sizes = fc.constantFrom(16, 24, 32);
    const counts = fc.integer({ min: 1, max: 20 });
    const property = fc.property(sizes, counts, fc.nat(), (size, count, seed) => {
      const key = seededBytes(size, seed);
      const input = seededBytes(16 * count, seed + 1);
      const engine = new AESEngine();
      const data = input.slice();
      engine.init(true, new KeyParameter(key));
      engine.processBlocks(data, 0, count, data, 0);
      const expected = createCipheriv(`aes-${8 * size}-ecb`, key, null).update(input);
      assertEquals(data, new Uint8Array(expected));
      engine.init(false, new KeyParameter(key));
      engine.processBlocks(data, 0, count, data, 0);
      assertEquals(data, input);
    });
    checkProperty(property, 200);
  });

  it("answers to Bouncy Castle's other names", () => {
    assertStrictEquals(AESFastEngine, AESEngine);
    assertStrictEquals(AESLightEngine, AESEngine);
  });
});
