import { BlowfishEngine } from "@merlon/blowfish";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { counting } from "../../support/counting.ts";

describeBlockEngine("BlowfishEngine", {
  create: () => new BlowfishEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 3, 57],
  vectors: [
    // Eric Young's vectors, as Bouncy Castle's BlowfishTest gives them.
    { key: "0123456789abcdef", plain: "1111111111111111", cipher: "61f9c3802281b096" },
    { key: "0000000000000000", plain: "0000000000000000", cipher: "4ef997456198dd78" },
    { key: "ffffffffffffffff", plain: "ffffffffffffffff", cipher: "51866fd5b85ecb8a" },
    // Two of his vectors for other key sizes, confirmed by running Bouncy Castle 1.86.
    { key: "f0e1d2c3", plain: "fedcba9876543210", cipher: "be1e639408640f05" },
    {
      key: "f0e1d2c3b4a5968778695a4b3c2d1e0f0011223344556677",
      plain: "fedcba9876543210",
      cipher: "05044b62fa52d080",
    },
    // Recorded from Bouncy Castle 1.72: the longest key.
    { key: counting(56).toHex(), plain: counting(8).toHex(), cipher: "373c66bba50eb9cc" },
  ],
});
