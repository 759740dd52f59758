import { SkipjackEngine } from "@merlon/skipjack";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { counting } from "../../support/counting.ts";

describeBlockEngine("SkipjackEngine", {
  create: () => new SkipjackEngine(),
  backends: ["js"],
  badKeySizes: [0, 9],
  vectors: [
    // From Bouncy Castle's SkipjackTest.
    { key: "00998877665544332211", plain: "33221100ddccbbaa", cipher: "2587cae27a12d300" },
    // Recorded from Bouncy Castle 1.72: a long key.
    { key: counting(16).toHex(), plain: counting(8).toHex(), cipher: "f62e83484fe30190" },
  ],
});
