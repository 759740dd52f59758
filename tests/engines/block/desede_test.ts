import { DESedeEngine } from "@merlon/desede";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { counting } from "../../support/counting.ts";

describeBlockEngine("DESedeEngine", {
  create: () => new DESedeEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 8, 17, 32],
  vectors: [
    // The example of NIST SP 800-67, confirmed by running Bouncy Castle 1.86.
    {
      key: "0123456789abcdef23456789abcdef01456789abcdef0123",
      plain: "54686520717566636b2062726f776e20666f78206a756d70",
      cipher: "a826fd8ce53b855fcce21c8112256fe668d5c05dd9b6b900",
    },
    // Recorded from Bouncy Castle 1.72: two keys.
    { key: counting(16).toHex(), plain: counting(8).toHex(), cipher: "df0b6c9c31cd0ce4" },
  ],
});
