import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  ARIAEngine,
  GCMSIVBlockCipher,
  IllegalArgumentException,
  KeyParameter,
  ParametersWithIV,
  XTEAEngine,
} from "../../mod.ts";
import { describeAead } from "../contracts/aead.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { counting } from "../support/hashing.ts";
import { fingerprintLengths } from "./aead_lengths.ts";

// The answers were recorded from Bouncy Castle 1.86. These two are examples of RFC 8452, and the
// counter of the second wraps around.
describeAead("GCM-SIV", {
  create: () => new GCMSIVBlockCipher(),
  blockSize: 16,
  badNonceSizes: [0, 11, 13],
  badTagBits: [96, 136],
  allowsRepeatedNonce: true,
  vectors: [
    {
      key: "01000000000000000000000000000000",
      nonce: "030000000000000000000000",
      aad: "01",
      plain: "0200000000000000",
      sealed: "1e6daba35669f4273b0a1a2560969cdf790d99759abd1508",
    },
    {
      key: "0000000000000000000000000000000000000000000000000000000000000000",
      nonce: "000000000000000000000000",
      aad: "",
      plain: "000000000000000000000000000000004db923dc793ee6497c76dcc03a98e108",
      sealed:
        "f3f80f2cf0cb2dd9c5984fcda908456cc537703b5ba70324a6793a7bf218d3eaffffffff000000000000000000000000",
    },
  ],
});

describe("GCMSIVBlockCipher", () => {
  itOnEachBackend("agrees with Bouncy Castle at every length", () => {
    assertEquals(
      fingerprintLengths(new GCMSIVBlockCipher(), {
        key: 32,
        minNonce: 12,
        maxNonce: 12,
        tagBits: 128,
      }),
      "aec5ddefe86e3328",
    );
    assertEquals(
      fingerprintLengths(new GCMSIVBlockCipher(new ARIAEngine()), {
        key: 16,
        minNonce: 12,
        maxNonce: 12,
        tagBits: 128,
      }),
      "1da63ef658e187a0",
    );
  });

  it("refuses a 24-byte key, an 8-byte block and a multiplier", () => {
    const parameters = new ParametersWithIV(new KeyParameter(counting(24)), counting(12));
    assertThrows(
      () => new GCMSIVBlockCipher().init(true, parameters),
      IllegalArgumentException,
      "16 or 32",
    );
    assertThrows(
      () => new GCMSIVBlockCipher(new XTEAEngine()),
      IllegalArgumentException,
      "8-byte block",
    );
    assertThrows(
      () => new GCMSIVBlockCipher(new ARIAEngine(), {}),
      IllegalArgumentException,
      "multiplier",
    );
  });
});
