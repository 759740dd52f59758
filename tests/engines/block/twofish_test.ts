import { TwofishEngine } from "@merlon/twofish";
import { describeBlockEngine } from "../../contracts/block_engine.ts";

// From "Twofish: A 128-Bit Block Cipher", confirmed by running Bouncy Castle 1.72.
const plain = "00".repeat(16);
const key = "0123456789abcdeffedcba987654321000112233445566778899aabbccddeeff";
const vectors = [
  { key, plain, cipher: "37527be0052334b89f0cfccae87cfa20" },
  { key: key.slice(0, 48), plain, cipher: "cfd1d2e5a9be9cdf501f13b892bd2248" },
  { key: "00".repeat(16), plain, cipher: "9f589f5cf6122c32b6bfec2f2ae8c35a" },
];

describeBlockEngine("TwofishEngine", {
  create: () => new TwofishEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 8, 15, 20, 33, 40],
  vectors,
});
