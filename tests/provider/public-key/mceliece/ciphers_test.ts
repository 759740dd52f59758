import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { addBit, flipBits } from "@merlon/mceliece/goppa";
import { CCA2_KEYS, Cca2Cipher, PlainCipher } from "@merlon/mceliece-jce/internal";
import * as merlon from "../../../../mod.ts";
import { BadPaddingException, Cipher, IllegalBlockSizeException } from "../../../../mod.ts";
import { positionsOf, rankOf, rankSize } from "../../../../pqc/mceliece/combinations.ts";
import { KOBARA_IMAI } from "../../../../pqc/mceliece/mod.ts";
import { hide, reveal } from "../../../../pqc/mceliece/trapdoor.ts";
import { itOnEachBackend, withBackends } from "../../../support/backends.ts";
import { flipBit, join, seededBytes, split, unaligned } from "../../../support/data.ts";
import { PLAIN, recordedMessage, SHA1_CCA2, SMALL_CCA2 } from "./recorded.ts";
import { CCA2_CIPHERS, ends, generate, pairOf } from "./support.ts";

const Plain = merlon.McElieceKeyGenParameterSpec, Cca2 = merlon.McElieceCCA2KeyGenParameterSpec;
const EVERY_CIPHER = [
  ["McEliece", PLAIN],
  ...CCA2_CIPHERS.map((name) => [name, SMALL_CCA2] as const),
] as const;
const refusal = (name: string) =>
  `Cannot decrypt with ${name}: the key is wrong, or the data is damaged`;

describe("The McEliece ciphers", () => {
  itOnEachBackend("decrypt what Bouncy Castle wrote, and write as many bytes", () => {
    for (const recording of [PLAIN, SMALL_CCA2, SHA1_CCA2]) {
      const pair = pairOf(recording);
      for (const [name, length, text] of recording.ciphertexts) {
        const { sender, receiver } = ends(name, pair), theirs = Uint8Array.fromBase64(text);
        const message = recordedMessage(length), ours = sender.doFinal(message);
        assertEquals(receiver.doFinal(unaligned(theirs)), message);
        assertEquals([ours.length, receiver.doFinal(ours)], [theirs.length, message]);
      }
    }
  });

  it("round-trip zeros, ones and noise of every length, in pieces", () => {
    // k is 4, 8 and 34 for the first three, and 176 for the last.
    for (const [m, t] of [[4, 3], [4, 2], [6, 5], [8, 10]]) {
      const plain = generate(new Plain(m, t)), cca2 = generate(new Cca2(m, t, "SHA-1"));
      for (const name of ["McEliece", ...CCA2_CIPHERS]) {
        const { sender, receiver } = ends(name, name === "McEliece" ? plain : cca2);
        const longest = name === "McEliece" ? sender.getBlockSize() : 24;
        for (let length = 0; length <= longest; length++) {
          const zeros = new Uint8Array(length);
          for (const message of [zeros, zeros.map(() => 1), seededBytes(length, length)]) {
            const size = sender.getOutputSize(length), sealed = sender.doFinal(unaligned(message));
            const parts = split(sealed, [1, 0, 2]).map((part) => receiver.update(part));
            assertEquals([sealed.length, join([...parts, receiver.doFinal()])], [size, message]);
          }
        }
      }
    }
  });

  it("write the same bytes on each back end at the default size, as keys take turns", () => {
    const plain = generate(new Plain()), cca2 = generate(new Cca2());
    for (const length of [0, 163, 164, 165, 187]) {
      for (const name of ["McEliece", ...CCA2_CIPHERS]) {
        const pair = name === "McEliece" ? plain : cca2, message = seededBytes(length);
        const { sender, receiver } = ends(name, pair), sealed = sender.doFinal(message);
        assertEquals(withBackends(["js"], () => ends(name, pair).sender.doFinal(message)), sealed);
        assertEquals([sender.getBackend(), receiver.doFinal(sealed)], ["wasm", message]);
      }
    }
  });

  it("give one error for any changed, cut or extended CCA2 ciphertext, and then go on", () => {
    const pair = generate(new Cca2(8, 10)), other = generate(new Cca2(8, 10), 2);
    for (const name of CCA2_CIPHERS) {
      const { sender, receiver } = ends(name, pair), message = seededBytes(9);
      const sealed = sender.doFinal(message), bad = [ends(name, other).sender.doFinal(message)];
      for (let at = 0; at < sealed.length; at++) bad.push(flipBit(sealed, at), sealed.slice(0, at));
      bad.push(new Uint8Array(sealed.length), join([sealed, Uint8Array.of(0)]));
      for (const ciphertext of bad) {
        const error = assertThrows(() => receiver.doFinal(ciphertext), BadPaddingException);
        assertEquals(error.message, refusal(name));
      }
      assertEquals(receiver.doFinal(sealed), message);
    }
  });

  it("refuse a CCA2 ciphertext that still decodes, but to other bits or errors", () => {
    const pair = pairOf(SMALL_CCA2),
      { n, k, t, matrix } = CCA2_KEYS.publicNumbers(pair.getPublic(), "");
    const { code } = CCA2_KEYS.privateNumbers(pair.getPrivate(), "");
    for (const name of CCA2_CIPHERS) {
      const { sender, receiver } = ends(name, pair), sealed = sender.doFinal(seededBytes(20));
      const start = name === KOBARA_IMAI.name ? sealed.length - n / 8 : 0;
      const { bits, errors } = reveal(code, sealed.subarray(start, start + n / 8));
      const decryptWith = (word: Uint8Array) => {
        const changed = sealed.slice();
        changed.set(word, start);
        return receiver.doFinal(changed);
      };
      assertEquals(decryptWith(hide(matrix, bits, errors)), seededBytes(20));

      const size = rankSize(n, t),
        higherRank = join([Uint8Array.of(1), rankOf(errors, n, size).bytes]);
      const words = [errors.slice(1), positionsOf(higherRank, n, t)].map((it) =>
        hide(matrix, bits, it)
      );
      for (let bit = 0; bit < k; bit++) {
        const others = bits.slice();
        addBit(others, bit, 1);
        words.push(hide(matrix, others, errors));
      }
      for (const word of words) {
        assertThrows(() => decryptWith(word), BadPaddingException, refusal(name));
      }
    }
  });

  it("refuse a plain block of the wrong length, or with one error more or less", () => {
    const { sender, receiver } = ends("McEliece", generate(new Plain(8, 10)));
    assertEquals([sender.getBlockSize(), receiver.getBlockSize()], [21, 32]);
    assertThrows(() => sender.doFinal(new Uint8Array(22)), IllegalBlockSizeException, "at most 21");
    const sealed = sender.doFinal(seededBytes(21));
    assertThrows(() => receiver.doFinal(sealed, 0, 31), IllegalBlockSizeException, "exactly 32");
    for (let bit = 0; bit < 256; bit++) {
      const changed = sealed.slice();
      flipBits(changed, [bit]);
      assertThrows(() => receiver.doFinal(changed), BadPaddingException, refusal("McEliece"));
    }
  });

  it("work in place, and lose nothing to a short buffer", () => {
    for (const [name, recording] of EVERY_CIPHER) {
      const { sender, receiver } = ends(name, pairOf(recording)), buffer = seededBytes(200);
      assertEquals(sender.update(buffer, 0, 1, new Uint8Array(0)), 0);
      const size = sender.getOutputSize(3);
      assertThrows(
        () => sender.doFinal(buffer, 1, 3, buffer, 201 - size),
        merlon.ShortBufferException,
      );
      assertEquals(sender.doFinal(buffer, 1, 3, buffer), size);
      assertEquals(receiver.doFinal(buffer, 0, size, buffer), 4);
      assertEquals(buffer.slice(0, 4), seededBytes(4));
    }
  });

  it("wrap keys, and keep their own copy of a private key", () => {
    const secret = new merlon.SecretKeySpec(seededBytes(4), "RC4");
    for (const [name, recording] of EVERY_CIPHER) {
      const pair = pairOf(recording),
        cipher = Cipher.getInstance(`${name}/NONE/NoPadding`, "BCPQC");
      cipher.init(Cipher.WRAP_MODE, pair.getPublic());
      const wrapped = cipher.wrap(secret);
      cipher.init(Cipher.UNWRAP_MODE, pair.getPrivate());
      cipher.init(Cipher.UNWRAP_MODE, pair.getPrivate(), new Cca2());
      pair.getPrivate().destroy();
      assertEquals(cipher.unwrap(wrapped, "RC4", Cipher.SECRET_KEY).getEncoded(), seededBytes(4));
      assertThrows(() => cipher.init(Cipher.DECRYPT_MODE, pair.getPrivate()), Error, "destroyed");
    }
  });

  it("refuse the wrong kind or half of a key, and foreign parameters", () => {
    for (const [name, recording] of EVERY_CIPHER) {
      const own = pairOf(recording), other = pairOf(recording === PLAIN ? SMALL_CCA2 : PLAIN);
      const cipher = Cipher.getInstance(name), iv = new merlon.IvParameterSpec(new Uint8Array(8));
      for (const key of [own.getPrivate(), other.getPublic()]) {
        assertThrows(() => cipher.init(Cipher.ENCRYPT_MODE, key), merlon.InvalidKeyException);
      }
      for (const key of [own.getPublic(), other.getPrivate()]) {
        assertThrows(() => cipher.init(Cipher.DECRYPT_MODE, key), merlon.InvalidKeyException);
      }
      assertThrows(
        () => cipher.init(Cipher.ENCRYPT_MODE, own.getPublic(), iv),
        merlon.InvalidAlgorithmParameterException,
      );
    }
  });

  it("answer to their identifiers, and know the size of a key", () => {
    for (const [i, name] of CCA2_CIPHERS.entries()) {
      const pair = pairOf(SMALL_CCA2), sealed = ends(name, pair).sender.doFinal(seededBytes(3));
      const { receiver } = ends(`1.3.6.1.4.1.8301.3.1.3.4.2.${i + 1}`, pair);
      assertEquals(receiver.doFinal(sealed), seededBytes(3));
    }
    assertEquals(new PlainCipher().getKeySize(pairOf(PLAIN).getPublic()), 64);
    assertEquals(new Cca2Cipher(KOBARA_IMAI).getKeySize(pairOf(SHA1_CCA2).getPrivate()), 512);
  });
});
