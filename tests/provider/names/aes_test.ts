import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Cipher,
  GCMParameterSpec,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  IvParameterSpec,
  KeyGenerator,
  Mac,
  SecretKeySpec,
} from "@merlon/merlon";
import { ramp } from "../../support/ramp.ts";

const NIST = "2.16.840.1.101.3.4.1";
const keyOf = (size: number, label = "AES") => new SecretKeySpec(ramp(size), label);

function encrypt(name: string, provider: string, key: SecretKeySpec, spec?: object) {
  const cipher = Cipher.getInstance(name, provider);
  cipher.init(Cipher.ENCRYPT_MODE, key, spec);
  return cipher.doFinal(ramp(32));
}

// The defaults and the values are those of OpenJDK 17 and Bouncy Castle 1.72.
describe("the names of AES", () => {
  it("give each OID its mode and key size, with padding only in BC", () => {
    const iv = new IvParameterSpec(ramp(16)), nonce = new GCMParameterSpec(96, ramp(12));
    const uses = [[1, "ECB"], [2, "CBC", iv], [3, "OFB", iv], [4, "CFB", iv], [6, "GCM", nonce]];
    for (const [step, size] of [16, 24, 32].entries()) {
      for (const [arc, mode, spec] of [...uses, [7, "CCM", nonce]]) {
        const oid = `${NIST}.${arc + 20 * step}`, key = keyOf(size);
        const padding = arc <= 2 ? "PKCS5Padding" : "NoPadding";
        assertEquals(
          encrypt(oid, "BC", key, spec),
          encrypt(`AES/${mode}/${padding}`, "BC", key, spec),
        );
        assertThrows(
          () => encrypt(oid, "BC", keyOf(size === 16 ? 32 : 16), spec),
          InvalidKeyException,
        );
        assertEquals(KeyGenerator.getInstance(oid).generateKey().getEncoded().length, size);
        if (mode === "CCM") continue;
        const expected = encrypt(`AES/${mode}/NoPadding`, "BC", key, spec);
        assertEquals(encrypt(oid, "SunJCE", key, spec), expected);
        assertEquals(encrypt(`AES_${8 * size}/${mode}/NoPadding`, "SunJCE", key, spec), expected);
      }
    }
  });

  it("draw 12-byte nonces, and default to a tag of 16 bytes in GCM and of 8 in CCM", () => {
    for (const [name, tagSize] of [["AES/GCM/NoPadding", 16], ["GCM", 16], ["CCM", 8]]) {
      const cipher = Cipher.getInstance(name);
      cipher.init(Cipher.ENCRYPT_MODE, keyOf(16));
      assertEquals([cipher.getIV().length, cipher.doFinal().length], [12, tagSize]);
    }
  });

  it("are stricter about GCM in SunJCE than in BC", () => {
    const attempts = [
      [keyOf(16, "DES"), new GCMParameterSpec(128, ramp(12)), InvalidKeyException, 48],
      [keyOf(16), new GCMParameterSpec(64, ramp(12)), InvalidAlgorithmParameterException, 40],
      [keyOf(16), new IvParameterSpec(ramp(12)), InvalidAlgorithmParameterException, 48],
    ];
    for (const [key, spec, refusal, length] of attempts) {
      assertThrows(() => encrypt("AES/GCM/NoPadding", "SunJCE", key, spec), refusal);
      assertEquals(encrypt("AES/GCM/NoPadding", "BC", key, spec).length, length);
    }
  });

  it("hand out IVs that share their memory with nothing", () => {
    const spec = new IvParameterSpec(ramp(16)), cipher = Cipher.getInstance("AES/CTR/NoPadding");
    cipher.init(Cipher.ENCRYPT_MODE, keyOf(16), spec);
    for (const iv of [spec.getIV(), cipher.getIV()]) {
      assertEquals(new Uint8Array(iv.buffer), ramp(16));
    }
  });

  it("generate keys of 16 bytes in SunJCE and of 24 in BC", () => {
    const size = (provider: string) =>
      KeyGenerator.getInstance("AES", provider).generateKey().getEncoded().length;
    assertEquals([size("SunJCE"), size("BC")], [16, 24]);
  });

  it("include BC's MACs", () => {
    const nonce = new IvParameterSpec(ramp(12));
    for (
      const [name, spec, expected] of [
        ["AESCMAC", null, "42d2ce88cc1979743fd4e3016c2beec7"],
        ["AES-GMAC", nonce, "f997eafdb8ecc9188c0ac835287c71f0"],
        [`${NIST}.9`, new GCMParameterSpec(96, ramp(12)), "f997eafdb8ecc9188c0ac835"],
        ["AESCCMMAC", nonce, "84cf6fbe241aebe8"],
        [`${NIST}.7`, nonce, "84cf6fbe241aebe8"],
      ]
    ) {
      const mac = Mac.getInstance(name);
      mac.init(keyOf(16), spec);
      assertEquals(mac.doFinal(ramp(40)).toHex(), expected, name);
    }
  });
});
