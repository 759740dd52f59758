import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AEADBadTagException,
  Cipher,
  InvalidKeyException,
  IvParameterSpec,
  KeyGenerator,
  Mac,
  SecretKeySpec,
} from "@merlon/merlon";
import { countingHex } from "../../support/counting.ts";
import { flipBit, hex } from "../../support/data.ts";

const OID = "1.2.804.2.1.1.1.1.1.3";
const keyOf = (size: number) => new SecretKeySpec(hex(countingHex(0, size)), "DSTU7624");

function encrypt(name: string, size: number, plain: string, aad?: string) {
  const cipher = Cipher.getInstance(name);
  cipher.init(Cipher.ENCRYPT_MODE, keyOf(size), new IvParameterSpec(hex(countingHex(size, size))));
  if (aad) cipher.updateAAD(hex(aad));
  return cipher.doFinal(hex(plain)).toHex();
}

describe("Kalyna by JCE name", () => {
  // The answers are those of the examples of DSTU 7624:2014.
  it("means the standard's own modes by CTR, CCM and GCM", () => {
    const aad = countingHex(32, 16), plain = countingHex(48, 16);
    assertEquals(encrypt("DSTU7624/CTR/NoPadding", 16, countingHex(32, 8)), "a90a6b9780abdfdf");
    assertEquals(
      encrypt("DSTU7624-128/CCM/NoPadding", 16, plain, aad).slice(32),
      "704454c9dd39adace0b19d03f6aab07e",
    );
    assertEquals(
      encrypt("dstu7624-128/gcm/nopadding", 16, countingHex(48, 32), aad).slice(64),
      "c8310571cd60f9584b45c1b4ece179af",
    );
    for (const name of ["DSTU7624GMAC", "DSTU7624-128GMAC", `${OID}.7.1`]) {
      const mac = Mac.getInstance(name);
      mac.init(keyOf(32), new IvParameterSpec(new Uint8Array(16)));
      assertEquals(mac.doFinal(hex(plain)).toHex(), "5ae309ee80b583c6523397adcb5704c4");
    }
  });

  it("gives each OID its block size, mode and padding", () => {
    const arcs = {
      1: "",
      2: "/CTR/NoPadding",
      3: "/CFB/NoPadding",
      5: "/CBC/PKCS7Padding",
      6: "/OFB/NoPadding",
      8: "/CCM/NoPadding",
    };
    [16, 32, 64].forEach((size, i) => {
      for (const [arc, rest] of Object.entries(arcs)) {
        const oid = `${OID}.${arc}.${i + 1}`, plain = countingHex(0, 70);
        assertEquals(
          encrypt(oid, size, plain),
          encrypt(`DSTU7624-${8 * size}${rest}`, size, plain),
        );
        assertEquals(KeyGenerator.getInstance(oid).generateKey().getEncoded().length, size);
      }
    });
  });

  it("draws nonces of Bouncy Castle's sizes, and takes its own parameters back", () => {
    const key = KeyGenerator.getInstance("DSTU7624").generateKey(), plain = hex(countingHex(0, 5));
    for (const [mode, nonceSize] of [["CCM", 12], ["GCM", 32]]) {
      const cipher = Cipher.getInstance(`DSTU7624-256/${mode}/NoPadding`);
      cipher.init(Cipher.ENCRYPT_MODE, key);
      assertEquals(cipher.getIV().length, nonceSize);
      const sealed = cipher.doFinal(plain);
      cipher.init(Cipher.DECRYPT_MODE, key, cipher.getParameters());
      assertThrows(() => cipher.doFinal(flipBit(sealed, 0)), AEADBadTagException);
      assertEquals(cipher.doFinal(sealed), plain);
    }
  });

  it("refuses a key that does not go with the block size", () => {
    const cipher = Cipher.getInstance("DSTU7624-256");
    assertThrows(
      () => cipher.init(Cipher.ENCRYPT_MODE, keyOf(16)),
      InvalidKeyException,
      "32 or 64",
    );
  });
});
