import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  BadPaddingException,
  Cipher,
  IllegalBlockSizeException,
  InlineIvParameterSpec,
  InvalidAlgorithmParameterException,
  RC6Engine,
  SecretKeySpec,
  ShortBufferException,
} from "@merlon/merlon";
import { cbc, encipherWith, pkcs7 } from "../../modes/definitions.ts";
import { flipBit, join, seededBytes, seededRandom, split } from "../../support/data.ts";

const key = seededBytes(16),
  plain = seededBytes(40, 2),
  encipher = encipherWith(new RC6Engine(), key);

for (const encrypted of [false, true]) {
  const start = (mode, name = "RC6/CBC/PKCS5Padding") => {
    const cipher = Cipher.getInstance(name);
    cipher.init(
      mode,
      new SecretKeySpec(key, "RC6"),
      new InlineIvParameterSpec(encrypted),
      seededRandom(),
    );
    return cipher;
  };
  const expected = (iv) =>
    join([encrypted ? encipher(iv) : iv, cbc(encipher, iv, pkcs7(plain, 16))]);
  const iv = start(Cipher.ENCRYPT_MODE).getIV(), sealed = expected(iv);
  const directions = [[Cipher.ENCRYPT_MODE, plain, sealed], [Cipher.DECRYPT_MODE, sealed, plain]];

  describe(`an inline IV, ${encrypted ? "encrypted" : "plain"}`, () => {
    it("is the first block, in any split and in place", () => {
      for (const [mode, input, output] of directions) {
        for (const cuts of [[], [0, 5], [15, 1, 1], [16], [20, 20]]) {
          const cipher = start(mode),
            pieces = split(input, cuts),
            last = pieces.pop(),
            buffer = join([last, new Uint8Array(80)]);
          const early = pieces.map((piece) => cipher.update(piece));
          assertEquals(
            join([...early, buffer.subarray(0, cipher.doFinal(buffer, 0, last.length, buffer))]),
            output,
          );
          assertEquals(cipher.getIV(), iv);
        }
      }
    });

    it("is new for each message, and is read anew for each", () => {
      const sealer = start(Cipher.ENCRYPT_MODE), opener = start(Cipher.DECRYPT_MODE);
      assertEquals(opener.doFinal(sealer.doFinal(plain)), plain);
      const second = sealer.doFinal(plain);
      assertNotEquals(sealer.getIV(), iv);
      assertEquals(second, expected(sealer.getIV()));
      assertEquals(opener.doFinal(second), plain);
    });

    it("survives a short buffer", () => {
      for (const [mode, input, output] of directions) {
        const cipher = start(mode), buffer = new Uint8Array(output.length);
        assertThrows(() => cipher.doFinal(input, 0, input.length, buffer, 1), ShortBufferException);
        assertEquals(cipher.doFinal(input, 0, input.length, buffer), output.length);
        assertEquals(buffer, output);
      }
    });

    it("refuses damaged messages and other modes", () => {
      const opener = start(Cipher.DECRYPT_MODE);
      opener.update(sealed, 0, 3);
      assertThrows(() => opener.doFinal(), IllegalBlockSizeException, "inline IV");
      opener.update(sealed, 0, 20);
      assertThrows(() => opener.doFinal(flipBit(sealed, 46).subarray(20)), BadPaddingException);
      assertEquals(opener.doFinal(sealed), plain);
      assertThrows(
        () => start(Cipher.ENCRYPT_MODE, "RC6/CTR/NoPadding"),
        InvalidAlgorithmParameterException,
      );
    });
  });
}
