// A new cipher's first message takes a quick way. It must be no different from the general one.

import { assert, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { SymmetricSpi } from "@merlon/symmetric";
import * as m from "@merlon/merlon";
import { itOnEachBackend, withBackends } from "../../support/backends.ts";
import { flipBit, seededBytes } from "../../support/data.ts";

const { ENCRYPT_MODE, DECRYPT_MODE } = m.Cipher;
const GCM = "AES/GCM/NoPadding";
const CBC = "AES/CBC/PKCS5Padding";
const CTR = "AES/CTR/NoPadding";
const CHACHA = "ChaCha20-Poly1305";
const SPECS = {
  [GCM]: new m.GCMParameterSpec(128, seededBytes(12)),
  [CBC]: new m.IvParameterSpec(seededBytes(16)),
  [CTR]: new m.IvParameterSpec(seededBytes(16)),
  [CHACHA]: new m.IvParameterSpec(seededBytes(12)),
  AES: null,
};
const LENGTHS = [
  0,
  1,
  15,
  16,
  17,
  48,
  63,
  64,
  112,
  113,
  128,
  193,
  256,
  512,
  1000,
  4080,
  4096,
  4097,
];
const message = seededBytes(45, 3);

function keyFor(name, size = 32) {
  return new m.SecretKeySpec(seededBytes(size, 5), name.split(/[/-]/)[0]);
}

function started(name, opmode, { provider, key = keyFor(name), spec = SPECS[name], aad } = {}) {
  const cipher = m.Cipher.getInstance(name, provider);
  cipher.init(opmode, key, spec);
  if (aad) cipher.updateAAD(aad);
  return cipher;
}

/** The result or the exception of a first `doFinal`, and then those of a second. */
function outcomes(cipher, input) {
  return [1, 2].map(() => {
    try {
      return cipher.doFinal(input).toHex();
    } catch (error) {
      return String(error);
    }
  });
}

/** Compares the two ways. Asking for a size puts a cipher on the general one. */
function assertAlike(name, opmode, options, input) {
  const general = started(name, opmode, options);
  general.getOutputSize(0);
  const expected = outcomes(general, input);
  assertEquals(outcomes(started(name, opmode, options), input), expected, `${input.length} bytes`);
  return expected[0];
}

function countsGeneralInits(action) {
  const { engineInit } = SymmetricSpi.prototype;
  let count = 0;
  SymmetricSpi.prototype.engineInit = function (...args) {
    count++;
    return engineInit.apply(this, args);
  };
  try {
    action();
  } finally {
    SymmetricSpi.prototype.engineInit = engineInit;
  }
  return count;
}

for (const name of Object.keys(SPECS)) {
  const authenticates = name === GCM || name === CHACHA;
  describe(`The first message of ${name}`, () => {
    it("takes the quick way in both providers and directions, and a second does not", () => {
      for (const provider of ["SunJCE", "BC"]) {
        const options = { provider, aad: authenticates && message };
        const opener = started(name, DECRYPT_MODE, options);
        const count = countsGeneralInits(() => {
          const sealed = started(name, ENCRYPT_MODE, options).doFinal(message);
          assertEquals(opener.doFinal(sealed), message);
        });
        assertEquals([count, opener.getBackend()], [0, "wasm"]);
        assertEquals(countsGeneralInits(() => opener.update(message)), 1);
      }
    });

    itOnEachBackend("has the general way's bytes, errors and state", () => {
      for (const [i, length] of LENGTHS.entries()) {
        const options = {
          provider: i % 2 ? "BC" : "SunJCE",
          key: keyFor(name, name === CHACHA ? 32 : 16 + 8 * (i % 3)),
          aad: authenticates && seededBytes(LENGTHS[(5 * i) % LENGTHS.length]),
        };
        const plaintext = seededBytes(length + 1).subarray(1);
        const sealed = Uint8Array.fromHex(assertAlike(name, ENCRYPT_MODE, options, plaintext));
        assertEquals(assertAlike(name, DECRYPT_MODE, options, sealed), plaintext.toHex());
        assertAlike(name, DECRYPT_MODE, options, plaintext);
      }
    });

    it("is under the key of init, although that is destroyed since", () => {
      const expected = started(name, ENCRYPT_MODE).doFinal(message);
      for (const general of [false, true]) {
        const key = keyFor(name);
        const cipher = started(name, ENCRYPT_MODE, { key });
        key.destroy();
        if (general) cipher.getOutputSize(0);
        assertEquals(cipher.doFinal(message), expected);
      }
    });

    if (SPECS[name]) {
      it("draws an IV once, and reports it in both forms", () => {
        const cipher = started(name, ENCRYPT_MODE, { spec: null });
        const iv = cipher.getIV();
        const sealed = cipher.doFinal(message);
        const spec = cipher.getParameters();
        assertEquals(cipher.getIV(), iv);
        assertNotEquals(started(name, ENCRYPT_MODE, { spec: null }).getIV(), iv);
        assertEquals(started(name, DECRYPT_MODE, { spec }).doFinal(sealed), message);
        assertThrows(() => started(name, DECRYPT_MODE, { spec: null }), Error, "without the IV");
      });
    }

    if (!authenticates) return;

    it("counts for the refusal of a repeated nonce, whether it was sent or not", () => {
      for (const provider of ["SunJCE", "BC"]) {
        for (const sent of [false, true]) {
          const cipher = started(name, ENCRYPT_MODE, { provider });
          if (sent) cipher.doFinal(message);
          const again = () => cipher.init(ENCRYPT_MODE, keyFor(name), SPECS[name]);
          assertThrows(again, m.GeneralSecurityException, "same key and nonce");
        }
      }
    });

    it("is refused with a bit changed in any byte", () => {
      const sealed = started(name, ENCRYPT_MODE).doFinal(message);
      for (let at = 0; at < sealed.length; at++) {
        const changed = sealed.map((byte, i) => i === at ? byte ^ (1 << at % 8) : byte);
        assertThrows(() => started(name, DECRYPT_MODE).doFinal(changed), m.AEADBadTagException);
      }
      const opener = started(name, DECRYPT_MODE, { aad: flipBit(message, 0) });
      assertThrows(() => opener.doFinal(sealed), m.AEADBadTagException);
      assertEquals(opener.doFinal(sealed), message);
    });

    it("takes associated data in parts, and keeps its own copy", () => {
      const expected = started(name, ENCRYPT_MODE, { aad: message }).doFinal();
      for (const cut of [0, 20, 45]) {
        const first = message.slice(0, cut);
        const cipher = started(name, ENCRYPT_MODE, { aad: first });
        first.fill(0);
        if (cut < 45) cipher.updateAAD(message, cut, 45 - cut);
        assertEquals(cipher.doFinal(), expected);
      }
    });
  });
}

describe("A first message", () => {
  it("in CTR carries out of the counter's last word", () => {
    for (const start of ["fffeffff", "ffffff00", "fffffffe", "ffffffff"]) {
      const spec = new m.IvParameterSpec(Uint8Array.fromHex("ff".repeat(12) + start));
      withBackends(["wasm"], () => assertAlike(CTR, ENCRYPT_MODE, { spec }, seededBytes(4096)));
    }
  });

  it("is left to the general way with other sizes, labels or classes", () => {
    class OwnSpec extends m.IvParameterSpec {}
    const others = [
      [GCM, { spec: new m.GCMParameterSpec(96, seededBytes(12)) }],
      [GCM, { spec: new m.GCMParameterSpec(128, seededBytes(16)) }],
      [CBC, { key: new m.SecretKeySpec(seededBytes(16), "aes") }],
      [CBC, { spec: new OwnSpec(seededBytes(16)) }],
    ];
    for (const [name, options] of others) {
      assert(countsGeneralInits(() => started(name, ENCRYPT_MODE, options)) > 0);
    }
  });
});
