import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { AEADParameters, IllegalArgumentException, KeyParameter } from "@merlon/core";
import { DSTU7624Engine } from "@merlon/kalyna";
import { KCCMBlockCipher } from "@merlon/kccm";
import { describeAead } from "../contracts/aead.ts";
import { countingHex } from "../support/counting.ts";
import { hex, seededBytes } from "../support/data.ts";

// The first of each list is an example of DSTU 7624:2014, as Bouncy Castle's tests give it. The
// others were recorded from Bouncy Castle 1.86.
const SUITES = [
  {
    bits: 128,
    nB: 4,
    vectors: [
      {
        key: countingHex(0, 16),
        nonce: countingHex(16, 16),
        aad: countingHex(32, 16),
        plain: countingHex(48, 16),
        sealed: "b91a7b8790bbcfcfe65d04e5538e98e2704454c9dd39adace0b19d03f6aab07e",
      },
      {
        key: countingHex(0, 32),
        nonce: countingHex(32, 12),
        aad: "",
        plain: countingHex(48, 17),
        sealed: "83d2f3ee18f5db1cecf21dcc98401f297beccd34ca64855e8b",
      },
      {
        key: countingHex(0, 16),
        nonce: countingHex(16, 16),
        aad: countingHex(32, 12),
        plain: countingHex(48, 5),
        sealed: "b91a7b879033a8129f43a0250bc7fe997b",
      },
      {
        key: countingHex(0, 16),
        nonce: countingHex(16, 16),
        aad: countingHex(32, 13),
        plain: "",
        sealed: "453cdb65dff1b52f8312d93cee47e307",
      },
    ],
  },
  {
    bits: 256,
    nB: 6,
    vectors: [
      {
        key: countingHex(0, 64),
        nonce: countingHex(64, 32),
        aad: countingHex(96, 32),
        plain: countingHex(128, 64),
        sealed: `3ebdb4584b5169a26fbeba0295b4223f58d5d8a031f2950a1d7764fab97ba058
        e9e2dab90ff0c519aa88435155a71b7b53bb100f5d20affac0552f5f2813dee8
        dd3653491737b9615a5ccd83db32f1e479bf227c050325bbbff60bca9558d7fe`,
      },
      {
        key: countingHex(0, 32),
        nonce: countingHex(32, 32),
        aad: countingHex(64, 26),
        plain: countingHex(96, 20),
        sealed: "7ec15c54bb553cb1437be0efdd2e810f6058497eb62170052812069f12ef37ae727a2388",
      },
    ],
  },
  {
    bits: 512,
    nB: 8,
    vectors: [
      {
        key: countingHex(0, 64),
        nonce: countingHex(64, 64),
        aad: countingHex(128, 64),
        plain: countingHex(192, 64),
        sealed: `220642d7277d104788cf97b10210984f506435512f7bf153c5cdabfecc10afb4
        a2e2fc51f616af80ffdd0607fad4f542b8ef0667717ce3eaaa8fbc303ce76c99
        bd8f80ce149143c04fc2490272a31b029ddada82f055fe4abef452a7d438b21e
        59c1d8b3dd4606bad66a6f36300ef3ce0e5f3bb59f11416e80b7fc5a8e8b057a`,
      },
      {
        key: countingHex(0, 64),
        nonce: countingHex(64, 7),
        aad: countingHex(128, 70),
        plain: countingHex(200, 3),
        sealed: `e556dbf81a7cb51e4b0db86514ac1608881db4850fa7738b2d2b383a878fe09e
        772c92dde13de87fcce8e62b64350484609513`,
      },
    ],
  },
];

for (const { bits, nB, vectors } of SUITES) {
  describeAead(`KCCMBlockCipher, ${bits}-bit blocks, Nb = ${nB}`, {
    create: () => new KCCMBlockCipher(new DSTU7624Engine(bits), nB),
    blockSize: bits / 8,
    badNonceSizes: [bits / 8 + 1],
    badTagBits: [56, 100, bits + 8],
    vectors,
  });
}

describe("KCCMBlockCipher", () => {
  const key = new KeyParameter(hex(countingHex(0, 16)));
  const start = (nonce: string, aad?: Uint8Array) => {
    const cipher = new KCCMBlockCipher(new DSTU7624Engine(128));
    cipher.init(true, new AEADParameters(key, 128, hex(nonce), aad));
    return cipher;
  };

  it("reports the standard's MAC, which is the tag before its encryption", () => {
    const cipher = start(countingHex(16, 16), hex(countingHex(32, 16)));
    cipher.processPacket(hex(countingHex(48, 16)));
    assertEquals(cipher.getMac(), hex("26a936173a4dc9160d6e3fda3a974060"));
  });

  it("does not repeat its keystream after 256 blocks", () => {
    const keystream = start("01").processPacket(new Uint8Array(16 * 257));
    assertNotEquals(keystream.slice(0, 16), keystream.slice(4096, 4112));
  });

  it("counts a nonce with more zeros after it as the same nonce", () => {
    const cipher = start("01");
    const plain = seededBytes(20);
    assertEquals(cipher.processPacket(plain), start("010000").processPacket(plain));
    const again = new AEADParameters(key, 128, hex("010000"));
    assertThrows(() => cipher.init(true, again), IllegalArgumentException, "new nonce");
  });

  it("refuses other values of Nb, and what is no block cipher", () => {
    for (const nB of [0, 5, "4", null]) {
      const create = () => new KCCMBlockCipher(new DSTU7624Engine(128), nB);
      assertThrows(create, IllegalArgumentException, "4, 6 or 8");
    }
    assertThrows(() => new KCCMBlockCipher(128), IllegalArgumentException, "block cipher");
  });
});
