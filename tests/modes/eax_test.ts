import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AESEngine,
  DSTU7624Engine,
  EAXBlockCipher,
  KeyParameter,
  ParametersWithIV,
  XTEAEngine,
} from "../../mod.ts";
import { describeAead } from "../contracts/aead.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { counting } from "../support/hashing.ts";
import { fingerprintLengths } from "./aead_lengths.ts";

// The answers were recorded from Bouncy Castle 1.86. Those for AES are examples of the EAX paper.
describeAead("EAX over AES", {
  create: () => new EAXBlockCipher(new AESEngine()),
  blockSize: 16,
  badNonceSizes: [],
  badTagBits: [24, 100, 136],
  vectors: [
    {
      key: "91945d3f4dcbee0bf45ef52255f095a4",
      nonce: "becaf043b0a23d843194ba972c66debd",
      aad: "fa3bfd4806eb53fa",
      plain: "f7fb",
      sealed: "19dd5c4c9331049d0bdab0277408f67967e5",
    },
    {
      key: "8395fcf1e95bebd697bd010bc766aac3",
      nonce: "22e7add93cfc6393c57ec0b3c17d6b44",
      aad: "126735fcc320d25a",
      plain: "ca40d7446e545ffaed3bd12a740a659ffbbb3ceab7",
      sealed: "cb8920f87a6c75cff39627b56e3ed197c552d295a7cfc46afc253b4652b1af3795b124ab6e",
    },
  ],
});

describeAead("EAX over XTEA", {
  create: () => new EAXBlockCipher(new XTEAEngine()),
  blockSize: 8,
  badNonceSizes: [],
  badTagBits: [24, 72],
  vectors: [
    {
      key: "000102030405060708090a0b0c0d0e0f",
      nonce: "0001020304050607",
      aad: "000102030405060708",
      plain: "000102030405060708090a0b0c0d0e0f10",
      sealed: "932fc55f674566cdcfbe9429ab9f8af5957057ab7ec9c1a799",
    },
  ],
});

describe("EAXBlockCipher", () => {
  itOnEachBackend("agrees with Bouncy Castle at every length", () => {
    assertEquals(
      fingerprintLengths(new EAXBlockCipher(new AESEngine()), {
        key: 16,
        minNonce: 0,
        maxNonce: 200,
        tagBits: 128,
      }),
      "cc1e89adb7566148",
    );
    assertEquals(
      fingerprintLengths(new EAXBlockCipher(new DSTU7624Engine(256)), {
        key: 32,
        minNonce: 0,
        maxNonce: 200,
        tagBits: 256,
      }),
      "aa8e10015d62e5b3",
    );
  });

  it("has a tag of half a block by default", () => {
    const cipher = new EAXBlockCipher(new AESEngine());
    cipher.init(true, new ParametersWithIV(new KeyParameter(counting(16)), counting(16)));
    assertEquals([cipher.getAlgorithmName(), cipher.getBlockSize(), cipher.doFinal().length], [
      "AES/EAX",
      16,
      8,
    ]);
  });
});
