// BC's password keys in services other than their own. The bytes are Bouncy Castle 1.86's.

import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Cipher,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  IvParameterSpec,
  Mac,
  PBEKeySpec,
  PBEParameterSpec,
  SecretKeyFactory,
  SecretKeySpec,
} from "../../../mod.ts";
import { counting } from "../../support/hashing.ts";

const AES = "PBEWITHSHA256AND128BITAES-CBC-BC";
const TDES = "PBEWITHSHAAND3-KEYTRIPLEDES-CBC";
const DES = "PBEWITHMD5ANDDES";
const RC4 = "PBEWITHSHAAND128BITRC4";
const HMAC = "PBEWITHHMACSHA256";
const PBKDF2 = "PBKDF2WITHHMACSHA256";

const MESSAGE = new Uint8Array(24);
const IV = new IvParameterSpec(new Uint8Array(16));
const SPECS = {
  "none": null,
  "iv16": IV,
  "salt": new PBEParameterSpec(new Uint8Array(8), 3),
  "salt+iv16": new PBEParameterSpec(new Uint8Array(8), 3, IV),
};

/** The factory, whether it got a salt, the service, its parameters, and the start of its output. */
const RECORDED = [
  [AES, true, "AES/CBC/PKCS5Padding", "none", "5d2b45ea37bfb6ee"],
  [AES, true, "AES/CBC/PKCS5Padding", "salt", "5d2b45ea37bfb6ee"],
  [AES, true, "AES/CBC/PKCS5Padding", "iv16", "cfa428de495e1581"],
  [AES, false, "AES/CBC/PKCS5Padding", "salt", "bd57b3bbfc1c1282"],
  [AES, false, "AES/CBC/PKCS5Padding", "salt+iv16", "811d2e40b761ade7"],
  [AES, true, "AES/CTR/NoPadding", "none", "5d2b45ea37bfb6ee"],
  [AES, false, "AES/GCM/NoPadding", "salt", "a1d40fdea7d3ed66"],
  [TDES, false, "DESede/CBC/PKCS5Padding", "salt", "1e0494003be951bc"],
  [RC4, false, "RC4", "salt", "14c1d7982c15a0e4"],
  [RC4, false, "AES/ECB/PKCS5Padding", "salt", "a55b6235db93dc65"],
  [PBKDF2, true, "AES/CBC/PKCS5Padding", "salt+iv16", "69d79c76c201b34c"],
  [PBKDF2, false, "2.16.840.1.101.3.4.1.42", "salt+iv16", "e84b75b966fbeaf7"],
  [PBKDF2, false, "1.2.392.200011.61.1.1.1.3", "salt", "e4eecabbdc28462f"],
  [PBKDF2, false, "1.3.6.1.4.1.11591.13.2.23", "salt", "ce4561753b9fa915"],
  [TDES, true, "AESWRAP", "none", "27c80a3b982c669a"],
  [RC4, false, "AESWRAP", "salt", "15b0bc0a77435947"],
  [RC4, true, "AESWRAP", "salt", "31f7bdb49292afa6"],
  [TDES, true, "DESEDEWRAP", "none", "12aa3f9b94ad38fe"],
  [DES, false, "PBEWITHSHA1ANDDES", "salt", "11168eb23944ec89"],
  ["PBEWITHMD5ANDRC2", false, "PBEWITHSHA1ANDDES", "salt", "384a9d8adaffa770"],
  [AES, true, "PBEWITHSHAAND256BITAES-CBC-BC", "none", "5d2b45ea37bfb6ee"],
  [RC4, false, "PBEWITHSHAAND40BITRC4", "salt", "14c1d7982c15a0e4"],
  [AES, true, "Mac HmacSHA1", "none", "029bcd473052ee2b"],
  [AES, false, "Mac AESCMAC", "salt", "0322555151157732"],
  [TDES, true, "Mac DESEDEMAC", "salt", "5f929fb9"],
  [TDES, true, "Mac DESEDEMAC", "none", "dce82c80"],
  [PBKDF2, true, "Mac HmacSHA1", "salt", "463c502e8b854c50"],
  [AES, true, "PBEWITHMD5AND128BITAES-CBC-OPENSSL", "iv16", "cfa428de495e1581"],
  [RC4, false, "PBEWITHMD5AND128BITAES-CBC-OPENSSL", "salt", "a55b6235db93dc65"],
  [DES, true, "1.3.6.1.4.1.11591.13.2.23", "none", "02bafe6a63b5bed3"],
  [DES, false, "RC4", "none", "eca283390435419a"],
  [DES, false, "Mac HmacSHA1", "none", "efc66f02659965b8"],
];

function keyOf(factory, salted) {
  const spec = salted ? new PBEKeySpec("pw", counting(8), 2, 128) : new PBEKeySpec("pw");
  return SecretKeyFactory.getInstance(factory, "BC").generateSecret(spec);
}

function outputOf(name, key, spec) {
  if (name.startsWith("Mac ")) {
    const mac = Mac.getInstance(name.slice(4), "BC");
    mac.init(key, spec);
    return mac.doFinal(MESSAGE);
  }
  const cipher = Cipher.getInstance(name, "BC");
  cipher.init(Cipher.ENCRYPT_MODE, key, spec, { nextBytes: (bytes) => bytes.fill(7) });
  return cipher.doFinal(MESSAGE);
}

describe("BC's mode CTS", () => {
  it("is plain CBC once a padding is named", () => {
    const key = new SecretKeySpec(new Uint8Array(16), "AES");
    for (const padding of ["PKCS5Padding", "TBCPadding", "WithCTS"]) {
      assertEquals(
        outputOf(`AES/CTS/${padding}`, key, IV),
        outputOf(`AES/CBC/${padding}`, key, IV),
      );
    }
  });
});

describe("a password key of BC's", () => {
  it("gives Java's bytes in plain ciphers, wraps, MACs and other schemes", () => {
    for (const [factory, salted, name, spec, expected] of RECORDED) {
      const output = outputOf(name, keyOf(factory, salted), SPECS[spec]);
      assertEquals(output.toHex().slice(0, 16), expected, `${factory} ${salted} ${name} ${spec}`);
    }
  });

  it("decrypts with the parameters that the cipher reports", () => {
    for (
      const [factory, name] of [[AES, "AES/CBC/PKCS5Padding"], [PBKDF2, "2.16.840.1.101.3.4.1.2"]]
    ) {
      const key = keyOf(factory, false);
      const cipher = Cipher.getInstance(name);
      cipher.init(Cipher.ENCRYPT_MODE, key, SPECS.salt);
      const sealed = cipher.doFinal(MESSAGE);
      cipher.init(Cipher.DECRYPT_MODE, key, cipher.getParameters());
      assertEquals(cipher.doFinal(sealed), MESSAGE);
    }
  });

  it("is never used as bare password bytes", () => {
    // In PKCS #12, seven characters make 16 bytes.
    const key = SecretKeyFactory.getInstance(AES).generateSecret(new PBEKeySpec("1234567"));
    for (const name of ["AES/CBC/PKCS5Padding", "RC4", "AESWRAP", "Mac AESCMAC"]) {
      assertThrows(
        () => outputOf(name, key, null),
        InvalidAlgorithmParameterException,
        "PBEParameterSpec",
      );
    }
    assertThrows(
      () => outputOf("AES/CBC/NoPadding", keyOf(PBKDF2, false), SPECS["salt+iv16"]),
      InvalidKeyException,
      "size",
    );
  });

  it("leaves out an IV that the mode cannot take, and brings none to SunJCE", () => {
    const key = keyOf(AES, true);
    const plain = new SecretKeySpec(key.getEncoded(), "AES");
    assertEquals(outputOf("AES/ECB/PKCS5Padding", key, null), outputOf("AES", plain, null));
    const mac = Mac.getInstance("HmacSHA1", "SunJCE");
    mac.init(keyOf(HMAC, false));
    assertNotEquals(mac.doFinal(MESSAGE), outputOf("Mac HmacSHA1", keyOf(HMAC, false), SPECS.salt));
  });

  it("has Java's name", () => {
    assertEquals(
      [AES, TDES, DES, HMAC, PBKDF2].map((factory) => keyOf(factory, true).getAlgorithm()),
      [
        "PBEWithSHA256And128BitAES-CBC-BC",
        "PBEwithSHAandDES3Key-CBC",
        "PBEwithMD5andDES",
        "PBEwithHmacSHA256",
        "PBKDF2",
      ],
    );
  });
});
