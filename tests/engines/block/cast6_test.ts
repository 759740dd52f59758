import { CAST6Engine } from "@merlon/cast6";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { counting } from "../../support/counting.ts";

describeBlockEngine("CAST6Engine", {
  create: () => new CAST6Engine(),
  backends: ["js"],
  badKeySizes: [0, 65],
  vectors: [
    // RFC 2612, as Bouncy Castle's CAST6Test gives it.
    {
      key: "2342bb9efa38542c0af75647f29f615d",
      plain: "00000000000000000000000000000000",
      cipher: "c842a08972b43d20836c91d1b7530f6b",
    },
    {
      key: "2342bb9efa38542cbed0ac83940ac298bac77a7717942863",
      plain: "00000000000000000000000000000000",
      cipher: "1b386c0210dcadcbdd0e41aa08a7a7e8",
    },
    {
      key: "2342bb9efa38542cbed0ac83940ac2988d7c47ce264908461cc1b5137ae6b604",
      plain: "00000000000000000000000000000000",
      cipher: "4f6a2038286897b9c9870136553317fa",
    },
    // Recorded from Bouncy Castle 1.72: a short and a long key.
    {
      key: counting(5).toHex(),
      plain: counting(16).toHex(),
      cipher: "be1eb89bd37dd1ca95a045303f8a79ae",
    },
    {
      key: counting(40).toHex(),
      plain: counting(16).toHex(),
      cipher: "202011977916704d782f7cec871c712f",
    },
  ],
});
