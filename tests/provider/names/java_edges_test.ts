// Corners in which Java surprises. The answers are from OpenJDK 17.0.15 and Bouncy Castle 1.86.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AEADParameterSpec,
  Cipher,
  GCMParameterSpec,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  IvParameterSpec,
  Mac,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  PBEKeySpec,
  PBEParameterSpec,
  RC2ParameterSpec,
  SecretKeyFactory,
  SecretKeySpec,
} from "../../../mod.ts";
import { hex } from "../../support/data.ts";
import { ramp } from "../../support/ramp.ts";

const iv = (size: number) => new IvParameterSpec(ramp(size));

/** `name` is a transformation and a provider, with "@" between them. */
function started(name: string, keySize: number, spec?: object, opmode = Cipher.ENCRYPT_MODE) {
  const [transformation, provider] = name.split("@");
  const cipher = Cipher.getInstance(transformation, provider);
  cipher.init(opmode, new SecretKeySpec(ramp(keySize), name.replace(/(Wrap)?[/@].*/, "")), spec);
  return cipher;
}

function macOf(name: string, keySize: number, spec: object) {
  const mac = Mac.getInstance(name, "BC");
  mac.init(new SecretKeySpec(ramp(keySize), name), spec);
  return mac.doFinal(ramp(32)).toHex();
}

describe("BC's ciphers", () => {
  it("chain twice when CBC is named after an identifier that means CBC", () => {
    for (
      const [oid, keySize, ivSize, sealed] of [
        [
          "2.16.840.1.101.3.4.1.2",
          16,
          16,
          "03cf09533a9729af4952b830da5d42fc448fad2c0e89caafddc760caa9ce5c55",
        ],
        [
          "1.2.840.113549.3.7",
          24,
          8,
          "ac24541e3b0f185c067bbab697a5495342f2d7d6b31c6e7d36e1075cdea660b3",
        ],
        [
          "1.2.804.2.1.1.1.1.1.3.5.1",
          16,
          16,
          "673f57b9590d161f34b4d765eb8c0618351c8e6d031a4179bce376ef9168819a",
        ],
      ] as const
    ) {
      const name = `${oid}/CBC/NoPadding@BC`;
      assertEquals(started(name, keySize, iv(ivSize)).doFinal(ramp(32)), hex(sealed));
      const decrypter = started(name, keySize, iv(ivSize), Cipher.DECRYPT_MODE);
      assertEquals(decrypter.doFinal(hex(sealed)), ramp(32));
      assertThrows(() => Cipher.getInstance(`${oid}/CBC/WithCTS`, "BC"), NoSuchPaddingException);
    }
  });

  it("encode the IV of RC2 and CAST5 bare, unless they are asked for ASN.1", () => {
    const bare = ramp(8).toHex();
    for (
      const [name, der] of [["RC2", `300d02013a0408${bare}`], ["CAST5", `300e0408${bare}02020080`]]
    ) {
      const parameters = started(`${name}/CBC/PKCS5Padding@BC`, 16, iv(8)).getParameters()!;
      assertEquals(parameters.getEncoded().toHex(), bare);
      assertEquals(parameters.getEncoded("ASN.1").toHex(), der);
    }
  });

  it("encode a short IV of RC2 in CTR", () => {
    const parameters = started("RC2/CTR/NoPadding@BC", 16, iv(7)).getParameters()!;
    assertEquals(parameters.getEncoded("ASN.1").toHex(), `300c02013a0407${ramp(7).toHex()}`);
  });

  it("derive the IV of an OpenSSL scheme even when they are given one", () => {
    const name = "PBEWithMD5And128BitAES-CBC-OpenSSL", cipher = Cipher.getInstance(name);
    const key = SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec("password"));
    cipher.init(Cipher.ENCRYPT_MODE, key, new PBEParameterSpec(ramp(8), 1, iv(16)));
    assertEquals(cipher.doFinal(ramp(5)).toHex(), "b0e7107dbdad79864a05723d8948442e");
  });

  it("report ChaCha's nonce as parameters of ChaCha20", () => {
    assertEquals(started("ChaCha@BC", 32, iv(8)).getParameters()!.getAlgorithm(), "ChaCha20");
  });

  it("refuse bad parameters with Java's classes", () => {
    assertThrows(() => started("ChaCha@BC", 32, iv(12)), InvalidKeyException);
    assertThrows(() => started("ChaCha7539@BC", 32, iv(8)), InvalidKeyException);
    assertThrows(
      () => started("RC5-64/CBC/NoPadding@BC", 16, iv(16)),
      InvalidAlgorithmParameterException,
    );
    assertThrows(
      () => started("1.2.804.2.1.1.1.1.1.3.2.1@BC", 16, iv(8)),
      InvalidAlgorithmParameterException,
    );
    assertThrows(() => Cipher.getInstance("RC5-64/GCM/NoPadding"), NoSuchAlgorithmException);
  });
});

describe("BC's MACs", () => {
  it("take their size and associated data from an AEADParameterSpec", () => {
    const spec = new AEADParameterSpec(ramp(12), 96, ramp(5));
    assertEquals(macOf("AES-GMAC", 16, spec), "19d1c87b34911e109e93679a");
    assertEquals(macOf("AESCCMMAC", 16, spec), "c9f95c06358d8167eb7f439a");
  });

  it("refuse a tag size that they would ignore", () => {
    for (const spec of [new AEADParameterSpec(ramp(16), 96), new GCMParameterSpec(96, ramp(16))]) {
      for (const name of ["Poly1305-AES", "DSTU7624GMAC", "RC2MAC"]) {
        assertThrows(() => macOf(name, 32, spec), InvalidAlgorithmParameterException);
      }
    }
  });

  it("take RC2's effective key size", () => {
    assertEquals(macOf("RC2MAC", 16, new RC2ParameterSpec(40, ramp(8))), "a1f62f70");
  });
});

describe("SunJCE's ciphers", () => {
  it("keep a whole block back while they decrypt with a padding", () => {
    const lengths = [16, 17, 31, 32, 33].map((length) =>
      started("AES/CBC/PKCS5Padding@SunJCE", 16, iv(16), Cipher.DECRYPT_MODE).update(ramp(length))
        .length
    );
    assertEquals(lengths, [0, 0, 0, 16, 16]);
  });

  it("let an empty message through CTS", () => {
    for (const opmode of [Cipher.ENCRYPT_MODE, Cipher.DECRYPT_MODE]) {
      assertEquals(started("AES/CTS/NoPadding@SunJCE", 16, iv(16), opmode).doFinal().length, 0);
    }
  });

  it("refuse bad calls with Java's classes", () => {
    assertThrows(
      () => started("DESedeWrap@SunJCE", 24, iv(7), Cipher.WRAP_MODE),
      InvalidKeyException,
    );
    assertThrows(() => started("ChaCha20@SunJCE", 32).updateAAD(ramp(1)), IllegalStateException);
  });
});
