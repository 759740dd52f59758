import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { KeyParameter } from "@merlon/core";
import { DESEngine } from "@merlon/des";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { hex } from "../../support/data.ts";

describeBlockEngine("DESEngine", {
  create: () => new DESEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 7, 9, 16, 24],
  vectors: [
    // FIPS 81, as Bouncy Castle's FIPSDESTest gives it.
    { key: "0123456789abcdef", plain: "4e6f772069732074", cipher: "3fa40e8a984d4815" },
    // From TestData/descert.dat of Crypto++.
    { key: "0101010101010101", plain: "8000000000000000", cipher: "95f8a5e5dd31d900" },
    { key: "8001010101010101", plain: "0000000000000000", cipher: "95a8d72813daa94d" },
    // The first again, with every parity bit wrong.
    { key: "0022446688aaccee", plain: "4e6f772069732074", cipher: "3fa40e8a984d4815" },
  ],
});

describe("DES", () => {
  itOnEachBackend("passes Rivest's iterated test", () => {
    // From "Testing Implementations of DES" (1985): each value is the next one's key and input.
    const engine = new DESEngine();
    const block = hex("9474b8e8c73bca7d");
    for (let i = 0; i < 16; i++) {
      engine.init(i % 2 === 0, new KeyParameter(block));
      engine.processBlock(block, 0, block, 0);
    }
    assertEquals(block, hex("1b1a2ddb4c642438"));
  });
});
