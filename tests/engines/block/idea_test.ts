import { IDEAEngine } from "@merlon/idea";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { counting } from "../../support/counting.ts";

describeBlockEngine("IDEAEngine", {
  create: () => new IDEAEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0],
  vectors: [
    // From TestData/ideaval.dat of Crypto++.
    {
      key: "00010002000300040005000600070008",
      plain: "0000000100020003",
      cipher: "11fbed2b01986de5",
    },
    // NESSIE's vector 0 of sets 1 and 3, confirmed by running Bouncy Castle 1.86.
    // Most subkeys are the 0 that stands for 2¹⁶.
    {
      key: "80000000000000000000000000000000",
      plain: "0000000000000000",
      cipher: "b1f5f7f87901370f",
    },
    {
      key: "00000000000000000000000000000000",
      plain: "0000000000000000",
      cipher: "0001000100000000",
    },
    // Recorded from Bouncy Castle 1.72: a short and a long key.
    { key: counting(5).toHex(), plain: counting(8).toHex(), cipher: "f2015b1e358d0ef4" },
    { key: counting(20).toHex(), plain: counting(8).toHex(), cipher: "864c9d7d208a0e65" },
  ],
});
