import { ARIAEngine } from "@merlon/aria";
import { describeBlockEngine } from "../../contracts/block_engine.ts";

// The examples of RFC 5794, as recorded from Bouncy Castle 1.86.
describeBlockEngine("ARIAEngine", {
  create: () => new ARIAEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 15, 20, 33],
  vectors: [
    {
      key: "000102030405060708090a0b0c0d0e0f",
      plain: "00112233445566778899aabbccddeeff",
      cipher: "d718fbd6ab644c739da95f3be6451778",
    },
    {
      key: "000102030405060708090a0b0c0d0e0f1011121314151617",
      plain: "00112233445566778899aabbccddeeff",
      cipher: "26449c1805dbe7aa25a468ce263a9e79",
    },
    {
      key: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f",
      plain: "00112233445566778899aabbccddeeff",
      cipher: "f92bd7c79fb72e2f2b8f80c1972d24fc",
    },
  ],
});
