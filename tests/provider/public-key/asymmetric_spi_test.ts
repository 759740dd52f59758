// The base classes, as a user's own ciphers meet them.

import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as merlon from "../../../mod.ts";
import { AsymmetricBlockCipher, AsymmetricHybridCipher, Cipher } from "../../../mod.ts";
import { hex, seededRandom } from "../../support/data.ts";

const KEY = new merlon.SecretKeySpec(hex("01"), "Toy"),
  SPEC = new merlon.IvParameterSpec(hex("02"));
const NONE = new Uint8Array(0);

/** Puts the length before a message of up to 3 bytes. */
class Framing extends AsymmetricBlockCipher {
  random?: merlon.RandomSource;
  getName() {
    return "Framing";
  }
  getKeySize() {
    return 8;
  }
  protected initCipherEncrypt(_key: merlon.Key, _spec: object | null, random: merlon.RandomSource) {
    this.initCipherDecrypt();
    this.random = random;
  }
  protected initCipherDecrypt() {
    [this.maxPlainTextSize, this.cipherTextSize] = [3, 4];
  }
  protected messageEncrypt(input: Uint8Array) {
    return Uint8Array.of(input.length, ...input, 0, 0, 0).slice(0, 4);
  }
  protected messageDecrypt(input: merlon.Bytes) {
    if (input[0] > 3) throw new merlon.BadPaddingException("too long");
    return input.subarray(1, 1 + input[0]);
  }
}

/** Passes its input on, and ends an encryption with the byte ff. It needs parameters. */
class Trailing extends AsymmetricHybridCipher {
  calls = 0;
  getName() {
    return "Trailing";
  }
  getKeySize() {
    return 8;
  }
  update(input: Uint8Array, offset: number, length: number) {
    this.calls++;
    return input.slice(offset, offset + length);
  }
  doFinal(input: Uint8Array, offset: number, length: number) {
    const last = this.update(input, offset, length);
    return this.opMode === Trailing.ENCRYPT_MODE ? Uint8Array.of(...last, 0xff) : last;
  }
  protected initCipherEncrypt(key: merlon.Key, spec: object | null) {
    this.initCipherDecrypt(key, spec);
  }
  protected initCipherDecrypt(_key: merlon.Key, spec: object | null) {
    if (!spec) throw new merlon.InvalidAlgorithmParameterException("it needs parameters");
  }
  protected encryptOutputSize(length: number) {
    return length + 1;
  }
  protected decryptOutputSize(length: number) {
    return length;
  }
}

describe("AsymmetricBlockCipher", () => {
  it("reports its sizes, with the buffered input", () => {
    const cipher = new Framing();
    cipher.initEncrypt(KEY);
    assertEquals([cipher.getBlockSize(), cipher.getIV(), cipher.getParameters()], [3, null, null]);
    assertEquals([cipher.update(hex("00 01 02"), 1, 1), cipher.update(hex("03"), 0, 1, NONE)], [
      NONE,
      0,
    ]);
    assertEquals([cipher.getOutputSize(1), cipher.getOutputSize(2)], [4, 0]);
    assertEquals(cipher.doFinal(), hex("02 01 03 00"));
    cipher.initDecrypt(KEY, SPEC);
    assertEquals([cipher.getBlockSize(), cipher.getOutputSize(4), cipher.getOutputSize(5)], [
      4,
      3,
      0,
    ]);
    assertStrictEquals(cipher.getParameters(), SPEC);
    assertEquals(cipher.doFinal(hex("02 01 03 00")), hex("01 03"));
  });

  it("takes each form of initEncrypt, and forgets earlier input", () => {
    const cipher = new Framing(), random = seededRandom();
    for (
      const [spec, init] of [
        [null, () => cipher.initEncrypt(KEY, random)],
        [SPEC, () => cipher.initEncrypt(KEY, SPEC, random)],
      ] as const
    ) {
      cipher.initEncrypt(KEY, SPEC);
      cipher.update(hex("07"));
      init();
      assertStrictEquals(cipher.random, random);
      assertStrictEquals(cipher.getParameters(), spec);
      assertEquals(cipher.doFinal(), hex("00 00 00 00"));
    }
  });

  it("refuses bad lengths, buffers and order, and stays usable", () => {
    const cipher = new Framing(), output = new Uint8Array(5);
    assertThrows(() => cipher.update(NONE), merlon.IllegalStateException);
    assertThrows(() => cipher.doFinal(), merlon.IllegalStateException);
    cipher.initEncrypt(KEY);
    assertThrows(() => cipher.doFinal(hex("01 02 03 04")), merlon.IllegalBlockSizeException);
    assertThrows(() => cipher.update(hex("01"), 1, 1), merlon.IllegalArgumentException);
    cipher.update(hex("01"));
    assertThrows(() => cipher.doFinal(hex("02"), 0, 1, output, 2), merlon.ShortBufferException);
    assertEquals([cipher.doFinal(hex("02"), 0, 1, output, 1), output], [4, hex("00 02 01 02 00")]);
    cipher.initDecrypt(KEY);
    assertThrows(() => cipher.doFinal(hex("01 02 03")), merlon.IllegalBlockSizeException);
    assertThrows(() => cipher.doFinal(hex("09 00 00 00")), merlon.BadPaddingException);
    assertEquals(cipher.doFinal(hex("01 05 00 00")), hex("05"));
  });
});

describe("AsymmetricHybridCipher", () => {
  it("adds the other forms to a subclass's update and doFinal", () => {
    const trailing = new Trailing(), cipher: AsymmetricHybridCipher = trailing;
    const output = new Uint8Array(4);
    cipher.initEncrypt(KEY, SPEC);
    assertEquals([cipher.getBlockSize(), cipher.getIV(), cipher.getOutputSize(2)], [0, null, 3]);
    assertThrows(() => cipher.update(hex("01 02"), 0, 2, output, 3), merlon.ShortBufferException);
    assertThrows(() => cipher.doFinal(hex("01 02"), 0, 2, output, 2), merlon.ShortBufferException);
    assertEquals(trailing.calls, 0);
    assertEquals([cipher.update(hex("01")), cipher.doFinal()], [hex("01"), hex("ff")]);
    const written = cipher.update(hex("00 01 02"), 1, 2, output);
    assertEquals([cipher.doFinal(hex("03"), 0, 1, output, written), output], [
      2,
      hex("01 02 03 ff"),
    ]);
    cipher.initDecrypt(KEY, SPEC);
    assertEquals([cipher.getOutputSize(2), cipher.doFinal(hex("04"))], [2, hex("04")]);
  });

  it("reports missing parameters in the class of each overload, and is then not initialised", () => {
    const cipher: AsymmetricHybridCipher = new Trailing();
    cipher.initEncrypt(KEY, SPEC);
    assertThrows(() => cipher.initEncrypt(KEY), merlon.InvalidParameterException);
    assertThrows(() => cipher.initEncrypt(KEY, seededRandom()), merlon.InvalidParameterException);
    assertThrows(() => cipher.initDecrypt(KEY), merlon.InvalidKeyException);
    assertThrows(() => cipher.initEncrypt(KEY, null), merlon.InvalidAlgorithmParameterException);
    assertThrows(() => cipher.doFinal(), merlon.IllegalStateException);
  });
});

describe("A subclass behind Cipher", () => {
  const provider = new merlon.Provider("Toys");
  for (const Spi of [Framing, Trailing]) {
    provider.putService({
      type: "Cipher",
      algorithm: Spi.name,
      grade: "broken",
      create: () => new Spi(),
    });
  }

  it("takes any padding, and no mode", () => {
    for (const [name, sealed] of [["Framing", "01 07 00 00"], ["Trailing", "07 ff"]]) {
      const cipher = Cipher.getInstance(`${name}/NONE/OneAndZeroesPadding`, provider);
      cipher.init(Cipher.ENCRYPT_MODE, KEY, SPEC);
      assertEquals(cipher.doFinal(hex("07")), hex(sealed));
      assertThrows(
        () => Cipher.getInstance(`${name}/CBC/NoPadding`, provider),
        merlon.NoSuchAlgorithmException,
      );
    }
  });
});
