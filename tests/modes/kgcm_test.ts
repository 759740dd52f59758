import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { AEADParameters, IllegalArgumentException, KeyParameter } from "@merlon/core";
import { DESEngine } from "@merlon/des";
import { DSTU7624Engine } from "@merlon/kalyna";
import { KGCMBlockCipher } from "@merlon/kgcm";
import { describeAead } from "../contracts/aead.ts";
import { countingHex } from "../support/counting.ts";
import { hex, seededBytes } from "../support/data.ts";

// The first of each list is an example of DSTU 7624:2014, as Bouncy Castle's tests give it. The
// others were recorded from Bouncy Castle 1.86.
const VECTORS = {
  128: [
    {
      key: countingHex(0, 16),
      nonce: countingHex(16, 16),
      aad: countingHex(32, 16),
      plain: countingHex(48, 32),
      sealed: `b91a7b8790bbcfcfe65d04e5538e98e216ac209da33122fda596e8928070be51
        c8310571cd60f9584b45c1b4ece179af`,
    },
    {
      key: countingHex(0, 32),
      nonce: countingHex(32, 12),
      aad: countingHex(48, 21),
      plain: countingHex(80, 17),
      sealed: "27fd6740d5ec40772de7ddb9ae537e01ccd2f64859202b66b8d3",
    },
    {
      key: countingHex(0, 16),
      nonce: countingHex(16, 16),
      aad: "",
      plain: "",
      sealed: "ea4597a6de4c4012f150277ca1a6cf3a",
    },
  ],
  256: [
    {
      key: countingHex(0, 32),
      nonce: countingHex(32, 32),
      aad: countingHex(64, 32),
      plain: countingHex(96, 64),
      sealed: `7ec15c54bb553cb1437be0efdd2e810f6058497ebce4408a08a73fadf3f459d5
        6b0103702d13ab73acd2eb33a8b5e9cfff5eb21865a6b499c10c810c4baebe80
        1d61b0a3018f6b849cba20af1ddda245b1b296258ac0352a52d3f372e72224ce`,
    },
    {
      key: countingHex(0, 64),
      nonce: countingHex(64, 12),
      aad: countingHex(96, 33),
      plain: countingHex(160, 21),
      sealed: "fefe4744e221b0c9d9efb6dc0f91a3995724e8bb097a3a765add343db04d8f4d3af4f92de5",
    },
  ],
  512: [
    {
      key: countingHex(0, 64),
      nonce: countingHex(64, 64),
      aad: countingHex(128, 64),
      plain: countingHex(192, 64),
      sealed: `220642d7277d104788cf97b10210984f506435512f7bf153c5cdabfecc10afb4
        a2e2fc51f616af80ffdd0607fad4f542b8ef0667717ce3eaaa8fbc303ce76c99
        78a77e5948f5dc05f551486fdbb44898c9ab1bd439d7519841ae31007c09e1b3
        12e5ea5929f952f6a3eef5cbeaef262b8ec1884dfcf4baaf7b5c9291a22489e1`,
    },
    {
      key: countingHex(0, 64),
      nonce: countingHex(64, 12),
      aad: countingHex(96, 70),
      plain: countingHex(200, 3),
      sealed: "05fc3b6b8e4116b2bca29582553efd3f9764ebfb3b5b7faeb0eb0075892504d6b3aea2",
    },
  ],
};

for (const bits of [128, 256, 512]) {
  describeAead(`KGCMBlockCipher, ${bits}-bit blocks`, {
    create: () => new KGCMBlockCipher(new DSTU7624Engine(bits)),
    blockSize: bits / 8,
    badNonceSizes: [bits / 8 + 1],
    badTagBits: [56, 100, bits + 8],
    tagIgnoresNonce: true,
    vectors: VECTORS[bits],
  });
}

describe("KGCMBlockCipher", () => {
  const key = new KeyParameter(seededBytes(16));
  const plain = seededBytes(20);
  const start = (forEncryption: boolean, nonce: string) => {
    const cipher = new KGCMBlockCipher(new DSTU7624Engine(128));
    cipher.init(forEncryption, new AEADParameters(key, 128, hex(nonce)));
    return cipher;
  };

  it("has the documented weakness: under another nonce, a message opens to noise", () => {
    const opened = start(false, "02").processPacket(start(true, "01").processPacket(plain));
    assertEquals(opened.length, plain.length);
    assertNotEquals(opened, plain);
  });

  it("counts a nonce with more zeros before it as the same nonce", () => {
    const cipher = start(true, "01");
    assertEquals(cipher.processPacket(plain), start(true, "000001").processPacket(plain));
    const again = new AEADParameters(key, 128, hex("000001"));
    assertThrows(() => cipher.init(true, again), IllegalArgumentException, "new nonce");
  });

  it("takes associated data after the text, as Bouncy Castle does", () => {
    const early = start(true, "01");
    const late = start(true, "01");
    early.processAADBytes(plain);
    late.processBytes(plain);
    late.processAADBytes(plain);
    assertEquals(late.doFinal(), early.processPacket(plain));
  });

  it("refuses an engine whose blocks have no field", () => {
    const create = () => new KGCMBlockCipher(new DESEngine());
    assertThrows(create, IllegalArgumentException, "16, 32 or 64 bytes");
  });
});
