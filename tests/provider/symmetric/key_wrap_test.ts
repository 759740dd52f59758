import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  BadPaddingException,
  Cipher,
  GCMParameterSpec,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  IvParameterSpec,
  SecretKeySpec,
  ShortBufferException,
  UnsupportedOperationException,
} from "@merlon/merlon";
import { countingHex } from "../../support/counting.ts";
import { flipBit, hex, seededBytes } from "../../support/data.ts";

const { ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE, UNWRAP_MODE, SECRET_KEY } = Cipher;
const aesKey = new SecretKeySpec(hex(countingHex(0, 16)), "AES");
const desKey = new SecretKeySpec(hex(countingHex(0, 24)), "DESede");
const ivOf = (size: number) => new IvParameterSpec(seededBytes(size));

/** Starts the cipher that "provider:transformation" names. */
function start(name: string, opmode: number, spec: object | null = null, key = aesKey) {
  const [provider, transformation] = name.split(":");
  const cipher = Cipher.getInstance(transformation, provider);
  cipher.init(opmode, key, spec);
  return cipher;
}

// Recorded from OpenJDK 17 and Bouncy Castle 1.72: names, the length of a key, and its wrapping.
const RECORDED = [
  [
    ["SunJCE:AES/KW/NoPadding", "SunJCE:AESWrap_128", "BC:AESKW", "BC:2.16.840.1.101.3.4.1.45"],
    16,
    "b2687557a14ec8a82fe07b8dc1e6f9f98ce74a4bf507f3a9",
  ],
  [
    ["SunJCE:AESWrapPad", "SunJCE:2.16.840.1.101.3.4.1.8", "BC:AESWRAPPAD", "BC:AESRFC5649WRAP"],
    9,
    "e2a290a6b2c4550abd3e381f2b330cd5ed7f26dfca6c1a4a",
  ],
  [["SunJCE:AES/KW/PKCS5Padding"], 1, "af4e3953e2629817f8c66ddc75144c0ef5b68fa5d769afd7"],
  [
    ["SunJCE:AES_128/KW/PKCS5Padding"],
    16,
    "81943a68d328448a48aad7474581fa81d962b2275f4f250f1d5bc11d58e2a05e7a5166d57dbd8048",
  ],
  [
    ["BC:DSTU7624WRAP", "BC:DSTU7624-128KW", "BC:1.2.804.2.1.1.1.1.1.3.10.1"],
    16,
    "a5a287718829f1354d284867303eb1f262b3de1ccf2cc60877238bb8b3b76603",
  ],
] as const;

describe("key wrap by JCE name", () => {
  it("gives Java's bytes in all four operation modes", () => {
    for (const [names, length, wrapped] of RECORDED) {
      const key = hex(countingHex(32, length));
      for (const name of names) {
        assertEquals(start(name, WRAP_MODE).wrap(new SecretKeySpec(key, "RC4")), hex(wrapped));
        const unwrapped = start(name, UNWRAP_MODE).unwrap(hex(wrapped), "RC4", SECRET_KEY);
        assertEquals(unwrapped.getEncoded(), key);
        const encrypter = start(name, ENCRYPT_MODE);
        assertEquals(encrypter.update(key, 0, 1).length, 0);
        assertEquals(encrypter.getOutputSize(length - 1), wrapped.length / 2);
        assertEquals(encrypter.doFinal(key.subarray(1)), hex(wrapped));
        assertEquals(encrypter.doFinal(key), hex(wrapped));
        assertEquals(start(name, DECRYPT_MODE).doFinal(hex(wrapped)), key);
      }
    }
  });

  it("opens the shorter PKCS #5 padding of later releases of Java", () => {
    // Recorded from OpenJDK 25.
    const wrapped = hex("6bce0188e40cd0124addf741eab6128f71720390a87ed1b0b1da23b56f1406c2");
    const decrypter = start("SunJCE:AES/KW/PKCS5Padding", DECRYPT_MODE);
    assertEquals(decrypter.doFinal(wrapped), hex(countingHex(32, 17)));
    assertThrows(() => decrypter.doFinal(hex(RECORDED[0][2])), BadPaddingException, "NoPadding");
  });

  it("keeps what is buffered when the output is too short, and accepts an exact fit", () => {
    const [[name], length, wrapped] = RECORDED[1], cipher = start(name, DECRYPT_MODE);
    const output = new Uint8Array(length), sealed = hex(wrapped);
    assertEquals(cipher.update(sealed, 0, 20, new Uint8Array(0)), 0);
    assertThrows(() => cipher.doFinal(sealed, 20, 4, output, 1), ShortBufferException);
    assertEquals(cipher.doFinal(sealed, 20, 4, output), length);
    assertEquals(output, hex(countingHex(32, length)));
  });

  it("reports damage with each provider's exception, and recovers", () => {
    const sealed = hex(RECORDED[0][2]), damaged = flipBit(sealed, 9);
    const cases = [["SunJCE:AESWrap", IllegalBlockSizeException], [
      "BC:AESWrap",
      BadPaddingException,
    ]];
    for (const [name, Damaged] of cases) {
      const cipher = start(name, DECRYPT_MODE);
      cipher.update(damaged);
      assertThrows(() => cipher.doFinal(), Damaged);
      assertEquals(cipher.doFinal(sealed), hex(countingHex(32, 16)));
      for (const input of [damaged, sealed.subarray(1), new Uint8Array(0)]) {
        const unwrap = () => start(name, UNWRAP_MODE).unwrap(input, "AES", SECRET_KEY);
        assertThrows(unwrap, InvalidKeyException);
      }
    }
  });

  it("reports the IV in use, and unwraps only under the same one", () => {
    assertEquals(start("SunJCE:AESWrap", WRAP_MODE).getIV(), hex("a6a6a6a6a6a6a6a6"));
    assertEquals(start("SunJCE:AESWrapPad", WRAP_MODE).getIV(), hex("a65959a6"));
    assertEquals(start("BC:AESWrap", WRAP_MODE).getParameters(), null);
    const cases = [["SunJCE:AESWrap", ivOf(8)], ["BC:AESKWP", ivOf(4)], [
      "BC:AESRFC3211WRAP",
      null,
    ]];
    for (const [name, iv] of cases) {
      const wrapper = start(name, WRAP_MODE, iv), wrapped = wrapper.wrap(desKey);
      const unwrap = (spec) => start(name, UNWRAP_MODE, spec).unwrap(wrapped, "DESede", SECRET_KEY);
      assertEquals(unwrap(wrapper.getParameters()).getEncoded(), desKey.getEncoded());
      assertThrows(() => unwrap(null), InvalidKeyException);
    }
  });

  it("passes triple-DES keys between the providers", () => {
    const sun = start("SunJCE:DESedeWrap/CBC/NoPadding", WRAP_MODE, null, desKey);
    const wrapped = sun.wrap(aesKey), iv = new IvParameterSpec(sun.getIV());
    assertEquals(start("BC:TDEAWRAP", WRAP_MODE, iv, desKey).wrap(aesKey), wrapped);
    const opened = start("BC:DESedeWrap", DECRYPT_MODE, null, desKey).doFinal(wrapped);
    assertEquals(opened, aesKey.getEncoded());
  });

  it("refuses what Java refuses", () => {
    const gcm = new GCMParameterSpec(128, seededBytes(8)), short = seededBytes(8);
    const cases = [
      [() => start("SunJCE:AESWrap", ENCRYPT_MODE).doFinal(short), IllegalBlockSizeException],
      [() => start("BC:AESWrap", ENCRYPT_MODE).doFinal(seededBytes(17)), IllegalBlockSizeException],
      [() => start("SunJCE:AESWrap", WRAP_MODE, ivOf(16)), InvalidAlgorithmParameterException],
      [() => start("SunJCE:AESWrap", WRAP_MODE, gcm), InvalidAlgorithmParameterException],
      [() => start("BC:AESWrap", WRAP_MODE, ivOf(16)), InvalidKeyException],
      [() => start("SunJCE:AESWrap_256", WRAP_MODE), InvalidKeyException],
      [() => start("SunJCE:AESWrap", WRAP_MODE, null, desKey), InvalidKeyException],
      [() => start("SunJCE:DESedeWrap", ENCRYPT_MODE, null, desKey), UnsupportedOperationException],
    ];
    for (const [action, Refusal] of cases) assertThrows(action, Refusal);
  });
});
