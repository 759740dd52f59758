import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  DataLengthException,
  DSTU7624Engine,
  IllegalArgumentException,
  KeyParameter,
  KXTSBlockCipher,
  ParametersWithIV,
  XTEAEngine,
} from "../../mod.ts";
import { describeMessageCipher } from "../contracts/message_cipher.ts";
import { cipherSteps, describeSharing } from "../contracts/sharing.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { counting, fingerprint } from "../support/hashing.ts";

// By block size: the first two blocks, and the fingerprint of all, of a message of 70,016 bytes. They
// were recorded from Bouncy Castle 1.86.
const ANSWERS = [
  [16, "b3e431b3fbaf31108c302669ee7116d1cf518b6d329d30618df5628e426bdef1", "3db0ed66a380f22d"],
  [
    32,
    "e0e51eaea6a3134600758ea7f87e88025d8b82897c8db099b843054c3a51883756913571530ba8fa23003e337627e698674b807e847ec6b2292627736562f9f6",
    "c42a0652ebd07ccb",
  ],
  [
    64,
    "5c6250bd2e40aae27e1e57512cd38e6a51d0c2b04f0d6a50e0cb43358b8c4e8ba361331436c6ffd38d77bbbbf5fec56a234108a6cc8cb298360943e849e5bd64d26eca2fa8aead070656c3777ba412bcaf3d2f08c26cf86ca8f0921043a15d709ae1112611e22d4396e582ccb661e0f778b6f38561bc338afd5d1036ed8b322d",
    "3df80aaf3b622633",
  ],
];

const from = (start: number, length: number) => counting(length).map((byte) => byte + start);
const create = (size: number) => new KXTSBlockCipher(new DSTU7624Engine(8 * size));
const parameters = (size: number) =>
  new ParametersWithIV(new KeyParameter(counting(size)), from(size, size));

describeMessageCipher("KXTS", {
  create: () => create(32),
  parameters: () => parameters(32),
  blockSize: 32,
  accepts: (length) => length % 32 === 0,
});

describeSharing("KXTS", {
  engine: () => new DSTU7624Engine(128),
  keySize: 16,
  create: (engine) => new KXTSBlockCipher(engine),
  init: (cipher, key, n) => cipher.init(false, new ParametersWithIV(key, from(n, 16))),
  steps: cipherSteps,
});

describe("KXTSBlockCipher", () => {
  itOnEachBackend("gives the known answers", () => {
    for (const [size, start, all] of ANSWERS) {
      const cipher = create(size);
      const plain = from(2 * size, 70016);
      cipher.init(true, parameters(size));
      const sealed = cipher.processPacket(plain);
      assertEquals([sealed.subarray(0, 2 * size).toHex(), fingerprint([sealed], 16)], [start, all]);
      cipher.init(false, parameters(size));
      assertEquals(cipher.processPacket(sealed).toHex(), plain.toHex());
    }
  });

  it("refuses a partial block, a missing or short IV, and an 8-byte block", () => {
    const cipher = create(16);
    const key = new KeyParameter(counting(16));
    cipher.init(true, parameters(16));
    assertThrows(() => cipher.processPacket(counting(17)), DataLengthException, "whole blocks");
    assertThrows(() => cipher.init(true, key), IllegalArgumentException, "ParametersWithIV");
    assertThrows(
      () => cipher.init(true, new ParametersWithIV(key, counting(8))),
      IllegalArgumentException,
      "8-byte IV",
    );
    assertThrows(
      () => new KXTSBlockCipher(new XTEAEngine()),
      IllegalArgumentException,
      "8-byte block",
    );
  });
});
