import { TEAEngine, XTEAEngine } from "@merlon/tea";
import { describeBlockEngine } from "../../contracts/block_engine.ts";

// The answers were recorded from Bouncy Castle 1.86.
describeBlockEngine("TEAEngine", {
  create: () => new TEAEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 8, 15, 32],
  vectors: [
    {
      key: "00000000000000000000000000000000",
      plain: "0000000000000000",
      cipher: "41ea3a0a94baa940",
    },
    {
      key: "0123456712345678234567893456789a",
      plain: "0102030405060708",
      cipher: "773dc179878a81c0",
    },
  ],
});

describeBlockEngine("XTEAEngine", {
  create: () => new XTEAEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 8, 15, 32],
  vectors: [
    {
      key: "00000000000000000000000000000000",
      plain: "0000000000000000",
      cipher: "dee9d4d8f7131ed9",
    },
    {
      key: "0123456712345678234567893456789a",
      plain: "0102030405060708",
      cipher: "8c67155b2ef91ead",
    },
  ],
});
