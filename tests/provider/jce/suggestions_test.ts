import { assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { closest } from "@merlon/jce/internal";
import { Cipher, Mac, NoSuchAlgorithmException, Security } from "@merlon/merlon";

describe("a suggestion", () => {
  it("mends punctuation, a swap, or one letter of a spelt-out word", () => {
    const names = ["HmacSHA256", "PKCS5Padding", "Blowfish", "Rijndael", "SHA-512/256", "GCM"];
    const slips = {
      "HMAC-SHA-256": "HmacSHA256",
      HmacSHA265: "HmacSHA256",
      "PKCS#5 padding": "PKCS5Padding",
      PKCS5Pading: "PKCS5Padding",
      PKCS5Paddding: "PKCS5Padding",
      PKCS5Paddin: "PKCS5Padding",
      blowfush: "Blowfish",
      Rijndeal: "Rijndael",
      "SHA512/256": "SHA-512/256",
      gmc: "GCM",
    };
    for (const [typed, meant] of Object.entries(slips)) assertEquals(closest(typed, names), meant);
  });

  it("is never another algorithm, mode or size", () => {
    const neighbours = [
      ["OCB", "OFB"],
      ["SM2", "SM4"],
      ["PKCS7Padding", "PKCS5Padding"],
      ["SHA256withECDDSA", "SHA256withECDSA"],
      ["AESCCMMAC", "AESCMAC"],
      ["Threefish", "Twofish"],
      ["efrodokem976aes", "frodokem976aes"],
      ["Serpent1", "Serpent"],
      ["brainpoolP256t1", "brainpoolP256r1"],
      ["1.2.840.113549.1.1.21", "1.2.840.113549.1.1.12"],
      ["", "AES"],
    ];
    for (const [typed, known] of neighbours) {
      assertEquals(closest(typed, [known]), undefined, typed);
    }
  });

  it("leads from no service's name to another's", () => {
    for (const provider of Security.getProviders()) {
      for (const services of Map.groupBy(provider.getServices(), ({ type }) => type).values()) {
        const names = services.map(({ algorithm }) => algorithm).filter((name) =>
          !/^\d/.test(name)
        );
        const bare = (name) => name.replace(/[-_]/g, "").toUpperCase();
        for (const name of names) {
          assertEquals(
            closest(name, names.filter((other) => bare(other) !== bare(name))),
            undefined,
            name,
          );
        }
      }
    }
  });

  it("gives way to the plain fact for a name of Java's that Merlon lacks", () => {
    const calls = [
      () => Cipher.getInstance("AES/GOFB/NoPadding"),
      () => Cipher.getInstance("HC128", "BC"),
      () => Mac.getInstance("HmacSkein-256-256"),
    ];
    for (const call of calls) {
      assertFalse(
        assertThrows(call, NoSuchAlgorithmException, "Merlon lacks it").message.includes("mean"),
      );
    }
  });
});
