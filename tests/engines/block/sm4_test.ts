import { SM4Engine } from "@merlon/sm4";
import { describeBlockEngine } from "../../contracts/block_engine.ts";

// The example of GB/T 32907-2016, confirmed by running Bouncy Castle 1.72.
const plain = "0123456789abcdeffedcba9876543210";
const vectors = [{ key: plain, plain, cipher: "681edf34d206965e86b3e94f536e4246" }];

describeBlockEngine("SM4Engine", {
  create: () => new SM4Engine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 15, 24, 32],
  vectors,
});
