// Expected values are recorded from OpenJDK 17 and Bouncy Castle 1.72.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Cipher,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  IvParameterSpec,
  Mac,
  RC2ParameterSpec,
  RC5ParameterSpec,
  SecretKeySpec,
} from "@merlon/merlon";
import { itOnEachBackend } from "../../support/backends.ts";
import { counting } from "../../support/counting.ts";
import { hex } from "../../support/data.ts";

/** Provider, name, the key's label and size, and the encryption of 5 bytes. */
const CIPHERS = [
  ["SunJCE", "DES/CBC/PKCS5Padding", "DES", 8, "3f9778913d831cc2"],
  ["SunJCE", "TripleDES/CBC/PKCS5Padding", "DESede", 24, "83b406497d5f69b3"],
  ["SunJCE", "Blowfish/CBC/PKCS5Padding", "Blowfish", 3, "d36738ca45df7ea8"],
  ["SunJCE", "RC2/CBC/PKCS5Padding", "RC2", 5, "0b7b3fcb6cddbca3"],
  ["BC", "TDEA/CBC/PKCS5Padding", "X", 16, "a1509191e1578495"],
  ["BC", "RC5-32/CBC/PKCS5Padding", "X", 16, "f1b7aa91830e0c97"],
  ["BC", "Skipjack/CBC/PKCS5Padding", "X", 10, "60368e8e396bea10"],
  ["BC", "CAST6/CBC/PKCS5Padding", "X", 32, "f5b5650d1c883cbb98941c2df67cd3c2"],
  ["BC", "1.3.14.3.2.7", "X", 8, "3f9778913d831cc2"],
  ["BC", "1.2.840.113549.3.7", "X", 24, "83b406497d5f69b3"],
  ["BC", "1.2.840.113549.3.2", "X", 16, "dc4f57e68e8be2cb"],
  ["BC", "1.2.840.113533.7.66.10", "X", 16, "2f4fec4469a273ad"],
  ["BC", "1.3.6.1.4.1.188.7.1.1.2", "X", 16, "db920d729ecd55eb"],
  ["BC", "1.3.6.1.4.1.3029.1.1.2", "X", 16, "3a20d8a0ad2023d9"],
] as const;

/** Name, key size, and the MAC of 13 bytes. */
const MACS = [
  ["DESMAC", 8, "c674a970"],
  ["DES/CFB8", 8, "77c30685"],
  ["DESMAC64", 8, "c674a97019a302fc"],
  ["DESCMAC", 8, "7fb84f5f8659e104"],
  ["DESISO9797ALG1WITHISO7816-4PADDING", 8, "c49610806e492aa0"],
  ["DESEDEMAC", 24, "f810f9b7"],
  ["DESEDE64", 16, "7c1186ab4914de88"],
  ["DESEDEMAC64WITHISO7816-4PADDING", 24, "0c6d93a56a499b63"],
  ["DESEDECMAC", 24, "67ac94104382835b"],
  ["ISO9797ALG3", 16, "7560f6bbe80a1603"],
  ["DESWITHISO9797", 24, "0d9da976b8dc251c"],
  ["ISO9797ALG3WITHISO7816-4PADDING", 16, "e48b68add75e14c5"],
  ["BLOWFISHCMAC", 16, "be80fd456a200fca"],
  ["IDEAMAC", 16, "b2f18878"],
  ["RC2MAC/CFB8", 16, "6db3e2f9"],
  ["RC5MAC", 16, "4566f611"],
  ["SKIPJACKMAC", 10, "0f08cf83"],
] as const;

const key = (size: number, label = "X") => new SecretKeySpec(counting(size), label);

function start(name: string, provider: string | undefined, secret: SecretKeySpec, spec?: object) {
  const cipher = Cipher.getInstance(name, provider);
  cipher.init(Cipher.ENCRYPT_MODE, secret, spec);
  return cipher;
}

describe("the older ciphers by name", () => {
  itOnEachBackend("encrypt as Java does", () => {
    for (const [provider, name, label, size, expected] of CIPHERS) {
      const iv = new IvParameterSpec(counting(expected.length / 2));
      assertEquals(
        start(name, provider, key(size, label), iv).doFinal(counting(5)),
        hex(expected),
        name,
      );
    }
  });

  itOnEachBackend("authenticate as Java does", () => {
    for (const [name, size, expected] of MACS) {
      const mac = Mac.getInstance(name);
      mac.init(key(size));
      assertEquals(mac.doFinal(counting(13)), hex(expected), name);
    }
    const gmac = Mac.getInstance("CAST6-GMAC");
    gmac.init(key(16), new IvParameterSpec(counting(12)));
    assertEquals(gmac.doFinal(counting(13)), hex("e11453f5f713eea6e646939b3602d355"));
  });

  it("fall to BC for the keys that SunJCE refuses", () => {
    const keys = [["DESede", key(16, "DESede")], ["DES", key(8, "AES")], ["RC2", key(4, "RC2")], [
      "RC4",
      key(129, "RC4"),
    ], ["Blowfish", key(16)]] as const;
    for (const [name, secret] of keys) {
      assertThrows(() => start(name, "SunJCE", secret), InvalidKeyException);
      assertEquals(start(name, undefined, secret).getProvider().getName(), "BC");
    }
    assertThrows(() => start("Blowfish", "BC", key(3)), InvalidKeyException, "4 to 56 bytes");
  });

  it("restart RC4's keystream after doFinal", () => {
    const cipher = start(
      "ARCFOUR/ECB/NoPadding",
      "SunJCE",
      new SecretKeySpec(hex("0102030405"), "RC4"),
    );
    for (let i = 0; i < 2; i++) assertEquals(cipher.doFinal(new Uint8Array(4)), hex("b2396305"));
  });

  it("read RC2's effective key size as each provider does", () => {
    const bytes = counting(16).map((i) => 7 * i + 2), block = bytes.subarray(0, 8);
    const rc2 = (provider: string, spec: object) =>
      start("RC2/CBC/NoPadding", provider, new SecretKeySpec(bytes, "RC2"), spec);
    for (const provider of ["SunJCE", "BC"]) {
      assertEquals(
        rc2(provider, new IvParameterSpec(block)).doFinal(block),
        hex("8a6efea8ead7c8c7"),
      );
      assertEquals(
        rc2(provider, new RC2ParameterSpec(40, block)).doFinal(block),
        hex("f613ce9ffea9bab2"),
      );
      assertThrows(
        () => rc2(provider, new RC2ParameterSpec(1025)),
        InvalidAlgorithmParameterException,
        "1 to 1024",
      );
    }
    const unstated = rc2("SunJCE", new RC2ParameterSpec(0, block));
    assertEquals(unstated.doFinal(block), hex("8a6efea8ead7c8c7"));
    assertEquals(
      unstated.getParameters()!.getParameterSpec(RC2ParameterSpec).getEffectiveKeyBits(),
      128,
    );
  });

  it("take RC5's rounds from a specification of the right word size", () => {
    const rc5 = (spec?: object) => start("RC5-64/CBC/NoPadding", "BC", key(16), spec);
    assertEquals(
      rc5(new RC5ParameterSpec(16, 20, 64, counting(16))).doFinal(counting(16)),
      hex("a27a2527b98cba7377ccfae03c9c4c99"),
    );
    assertThrows(() => rc5(), InvalidKeyException, "RC5ParameterSpec");
    for (const spec of [new RC5ParameterSpec(16, 12, 32), new RC5ParameterSpec(16, 256, 64)]) {
      assertThrows(
        () => rc5(spec),
        InvalidAlgorithmParameterException,
        "0 to 255 rounds on 64-bit words",
      );
    }
  });
});
