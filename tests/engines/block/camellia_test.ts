import { CamelliaEngine } from "@merlon/camellia";
import { describeBlockEngine } from "../../contracts/block_engine.ts";

// From RFC 3713, appendix A.
const plain = "0123456789abcdeffedcba9876543210";
const vectors = [
  { key: plain, plain, cipher: "67673138549669730857065648eabe43" },
  { key: plain + "0011223344556677", plain, cipher: "b4993401b3e996f84ee5cee7d79b09b9" },
  {
    key: plain + "00112233445566778899aabbccddeeff",
    plain,
    cipher: "9acc237dff16d76c20ef7c919e3a7509",
  },
];

describeBlockEngine("CamelliaEngine", {
  create: () => new CamelliaEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 8, 15, 20, 33],
  vectors,
});
