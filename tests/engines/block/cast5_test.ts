import { CAST5Engine } from "@merlon/cast5";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { counting } from "../../support/counting.ts";

describeBlockEngine("CAST5Engine", {
  create: () => new CAST5Engine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 17],
  vectors: [
    // RFC 2144, B.1, as Nettle's and Bouncy Castle's tests give it.
    {
      key: "0123456712345678234567893456789a",
      plain: "0123456789abcdef",
      cipher: "238b4fe5847e44b2",
    },
    { key: "01234567123456782345", plain: "0123456789abcdef", cipher: "eb6a711a2c02271b" },
    { key: "0123456712", plain: "0123456789abcdef", cipher: "7ac816d16e9b302e" },
    // Recorded from Bouncy Castle 1.72: a key below the standard's range, and the shortest with 16 rounds.
    { key: counting(3).toHex(), plain: counting(8).toHex(), cipher: "7cb9cca1b943b0fe" },
    { key: counting(11).toHex(), plain: counting(8).toHex(), cipher: "7538b949fc1232ad" },
  ],
});
