import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  BadPaddingException,
  Cipher,
  ECGenParameterSpec,
  IESParameterSpec,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  Security,
  ShortBufferException,
} from "../../../mod.ts";
import { itOnEachBackend, withBackends } from "../../support/backends.ts";
import { flipBit, hex, seededBytes, seededRandom } from "../../support/data.ts";
import { decrypt, encrypt, javaKeys, newKeys, started } from "./support.ts";

const { publicKey, privateKey } = javaKeys("EC"), message = seededBytes(21);
const specFor = (name: string, compressed = false) =>
  new IESParameterSpec(
    hex("01"),
    hex("02"),
    128,
    192,
    seededBytes(/AES/.test(name) ? 16 : 8),
    compressed,
  );

describe("ECIES", () => {
  it("predicts its output under every name, with and without compression", () => {
    const names = Security.getProvider("BC")!.getServices().map(({ algorithm }) => algorithm)
      .filter((name) => name.startsWith("ECIESwith"));
    assertEquals(names.length, 12);
    for (const name of names) {
      for (const [length, compressed] of [[0, false], [16, true], [100, false]] as const) {
        const cipher = started(name, Cipher.ENCRYPT_MODE, publicKey, specFor(name, compressed));
        const size = cipher.getOutputSize(length), sealed = cipher.doFinal(seededBytes(length));
        assertEquals([sealed.length, sealed[0] === 4], [size, !compressed]);
        assertEquals(decrypt(name, privateKey, sealed, specFor(name)), seededBytes(length));
      }
    }
  });

  it("gives the same bytes on each back end", () => {
    for (const curve of ["P-256", "P-384", "P-521", "secp256k1"]) {
      const keys = newKeys("EC", new ECGenParameterSpec(curve));
      const seal = () => {
        const cipher = Cipher.getInstance("ECIESwithSHA256");
        cipher.init(Cipher.ENCRYPT_MODE, keys.publicKey, seededRandom(2));
        return cipher.doFinal(message);
      };
      assertEquals(seal(), withBackends(["js"], seal));
    }
  });

  for (const name of ["ECIESwithSHA256", "ECIESwithAES-CBC"]) {
    itOnEachBackend(`${name} fails alike for a changed point, body, tag or length`, () => {
      const sealed = encrypt(name, publicKey, message, specFor(name));
      const damaged = [
        ...[0, 1, 64, 65, sealed.length - 1].map((at) => flipBit(sealed, at)),
        ...[0, 1, 65, sealed.length - 1].map((length) => sealed.subarray(0, length)),
        sealed.slice().fill(0, 1, 65),
      ];
      const messages = damaged.map((bytes) =>
        assertThrows(() => decrypt(name, privateKey, bytes, specFor(name)), BadPaddingException)
          .message
      );
      assertEquals(new Set(messages).size, 1);
    });
  }

  it("loses nothing to a short buffer, and needs no spare room", () => {
    const sealed = encrypt("ECIES", publicKey, message), output = new Uint8Array(message.length);
    const cipher = started("ECIES", Cipher.DECRYPT_MODE, privateKey);
    cipher.update(sealed, 0, 30);
    assertThrows(
      () => cipher.doFinal(sealed, 30, sealed.length - 30, output, 1),
      ShortBufferException,
    );
    assertEquals([cipher.doFinal(sealed, 30, sealed.length - 30, output), output], [21, message]);
  });

  it("refuses unusable parameters and keys", () => {
    const refusals: [IESParameterSpec, string][] = [
      [new IESParameterSpec(null, null, 128, 128), "no nonce: use 16 bytes"],
      [new IESParameterSpec(null, null, 128, 64, seededBytes(16)), "128, 192 or 256 bits"],
      [new IESParameterSpec(null, null, 0, 128, seededBytes(16)), "0-bit MAC key"],
    ];
    for (const [spec, reason] of refusals) {
      assertThrows(
        () => encrypt("ECIESwithAES-CBC", publicKey, message, spec),
        InvalidAlgorithmParameterException,
        reason,
      );
    }
    assertThrows(
      () => decrypt("ECIES", publicKey, message),
      InvalidKeyException,
      "pass an EC private key",
    );
  });
});
