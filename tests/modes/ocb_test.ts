import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AESEngine,
  IllegalArgumentException,
  OCBBlockCipher,
  SEEDEngine,
  XTEAEngine,
} from "../../mod.ts";
import { describeAead } from "../contracts/aead.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { fingerprintLengths } from "./aead_lengths.ts";

// The answers were recorded from Bouncy Castle 1.86. These two are examples of RFC 7253.
describeAead("OCB", {
  create: () => new OCBBlockCipher(new AESEngine(), new AESEngine()),
  over: (engine) => new OCBBlockCipher(engine, engine),
  blockSize: 16,
  badNonceSizes: [16],
  badTagBits: [56, 100, 136],
  vectors: [
    {
      key: "000102030405060708090a0b0c0d0e0f",
      nonce: "bbaa99887766554433221101",
      aad: "0001020304050607",
      plain: "0001020304050607",
      sealed: "6820b3657b6f615a5725bda0d3b4eb3a257c9af1f8f03009",
    },
    {
      key: "0f0e0d0c0b0a09080706050403020100",
      nonce: "bbaa9988776655443322110d",
      aad: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f2021222324252627",
      plain: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f2021222324252627",
      sealed:
        "1792a4e31e0755fb03e31b22116e6c2ddf9efd6e33d536f1a0124b0a55bae884ed93481529c76b6ad0c515f4d1cdd4fdac4f02aa",
    },
  ],
});

describe("OCBBlockCipher", () => {
  itOnEachBackend("agrees with Bouncy Castle at every length", () => {
    assertEquals(
      fingerprintLengths(new OCBBlockCipher(new AESEngine(), new AESEngine()), {
        key: 16,
        minNonce: 0,
        maxNonce: 15,
        tagBits: 104,
      }),
      "4397d3e5744e8bfb",
    );
    assertEquals(
      fingerprintLengths(new OCBBlockCipher(new SEEDEngine(), new SEEDEngine()), {
        key: 16,
        minNonce: 12,
        maxNonce: 12,
        tagBits: 128,
      }),
      "67639370fa9079c7",
    );
  });

  it("takes only two engines of one cipher with 16-byte blocks", () => {
    const refusals = [
      [new AESEngine(), undefined, "pass a block cipher"],
      [new AESEngine(), new SEEDEngine(), "AES and SEED"],
      [new XTEAEngine(), new XTEAEngine(), "8-byte block"],
    ];
    for (const [first, second, message] of refusals) {
      assertThrows(() => new OCBBlockCipher(first, second), IllegalArgumentException, message);
    }
  });
});
