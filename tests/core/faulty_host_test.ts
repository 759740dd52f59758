// A host that gives wrong answers gets no work. Each check runs once, so this needs its own file.

import { assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as host from "node:crypto";
import process from "node:process";
import * as m from "@merlon/merlon";
import { withBackends } from "../support/backends.ts";
import { flipBit, seededBytes } from "../support/data.ts";

/** Each fault is consistent, so a round trip on the host would not show it. */
const faulty = {
  ...host,
  createCipheriv: (name, key, ...rest) => host.createCipheriv(name, flipBit(key, 0), ...rest),
  createDecipheriv: (name, key, ...rest) => host.createDecipheriv(name, flipBit(key, 0), ...rest),
  createHash: (name) => host.createHash(name).update("x"),
  pbkdf2Sync: (password, salt, count, ...rest) =>
    host.pbkdf2Sync(password, salt, count + 1, ...rest),
};

const message = seededBytes(8192);

function encrypt(cipher, ivSize) {
  cipher.init(
    true,
    new m.ParametersWithIV(new m.KeyParameter(seededBytes(32)), seededBytes(ivSize)),
  );
  return cipher.processPacket(message);
}

const WORK = {
  "AES/GCM": () => encrypt(new m.GCMBlockCipher(new m.AESEngine()), 12),
  "AES/CBC": () => encrypt(new m.BufferedBlockCipher(new m.CBCBlockCipher(new m.AESEngine())), 16),
  "ChaCha20-Poly1305": () => encrypt(new m.ChaCha20Poly1305(), 12),
  "SHA-256"() {
    const digest = new m.SHA256Digest();
    digest.update(message);
    return digest.doFinal();
  },
  PBKDF2() {
    const generator = new m.PKCS5S2ParametersGenerator();
    generator.init(seededBytes(8), seededBytes(8), 2);
    return generator.generateDerivedParameters(128).getKey();
  },
};

describe("On a faulty host", () => {
  for (const [name, work] of Object.entries(WORK)) {
    it(`${name} is still right`, () => {
      const { getBuiltinModule } = process;
      let asked = 0;
      process.getBuiltinModule = (id) =>
        id === "node:crypto" ? (asked++, faulty) : getBuiltinModule(id);
      try {
        assertEquals(withBackends(["native"], work), withBackends(["js"], work));
        assertNotEquals(asked, 0);
      } finally {
        process.getBuiltinModule = getBuiltinModule;
      }
    });
  }
});
