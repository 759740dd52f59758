import { SEEDEngine } from "@merlon/seed";
import { describeBlockEngine } from "../../contracts/block_engine.ts";

// The examples of RFC 4269, as recorded from Bouncy Castle 1.86.
describeBlockEngine("SEEDEngine", {
  create: () => new SEEDEngine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 15, 24, 32],
  vectors: [
    {
      key: "00000000000000000000000000000000",
      plain: "000102030405060708090a0b0c0d0e0f",
      cipher: "5ebac6e0054e166819aff1cc6d346cdb",
    },
    {
      key: "000102030405060708090a0b0c0d0e0f",
      plain: "00000000000000000000000000000000",
      cipher: "c11f22f20140505084483597e4370f43",
    },
    {
      key: "4706480851e61be85d74bfb3fd956185",
      plain: "83a2f8a288641fb9a4e9a5cc2f131c7d",
      cipher: "ee54d13ebcae706d226bc3142cd40d4a",
    },
  ],
});
