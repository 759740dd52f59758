import { assert, assertEquals, assertFalse, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AlgorithmParameters,
  BadPaddingException,
  Cipher,
  getLimits,
  IllegalArgumentException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidKeySpecException,
  IvParameterSpec,
  Mac,
  NoSuchPaddingException,
  type PBEKey,
  PBEKeySpec,
  PBEParameterSpec,
  SecretKeyFactory,
  SecretKeySpec,
  setLimits,
} from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { hex } from "../../support/data.ts";
import { counting } from "../../support/hashing.ts";
import { CIPHERS, KEYS, MACS } from "./pbe_recorded.ts";

const { ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE, UNWRAP_MODE, SECRET_KEY } = Cipher;
const SALT = counting(8), MESSAGE = counting(9), SPEC = new PBEParameterSpec(SALT, 3);
const passwordFor = (provider: string) => provider === "BC" ? "pä密" : "pass";

function keyOf(name: string, provider: string | undefined, from: string | PBEKeySpec) {
  const spec = typeof from === "string" ? new PBEKeySpec(from) : from;
  return SecretKeyFactory.getInstance(name, provider).generateSecret(spec) as PBEKey;
}

function encrypter(
  name: string,
  provider: string | undefined,
  password: string,
  spec: object = SPEC,
) {
  const cipher = Cipher.getInstance(name, provider);
  cipher.init(ENCRYPT_MODE, keyOf(name.split("/")[0], provider, password), spec);
  return cipher;
}

describe("password-based ciphers", () => {
  itOnEachBackend("give Java's bytes under every name", () => {
    for (const [provider, name, expected] of CIPHERS) {
      const iv = name.includes("AES_") ? new IvParameterSpec(counting(16)) : null;
      const spec = new PBEParameterSpec(SALT, 3, iv), password = passwordFor(provider);
      const cipher = encrypter(name, provider, password, spec);
      assertEquals(cipher.doFinal(MESSAGE).toHex(), expected, name);
      cipher.init(DECRYPT_MODE, keyOf(name, provider, password), spec);
      assertEquals(cipher.doFinal(hex(expected)), MESSAGE, name);
    }
  });

  it("have IBM's names, as PKCS #5 scheme 1 and PKCS #12 define them", () => {
    const spec = new PBEParameterSpec(hex("d2c90981e2545b83"), 33);
    const encrypt = (name: string) =>
      encrypter(name, undefined, "2cV3g(|k<.0OQATO:[/", spec).doFinal(hex("d154405536ef57"))
        .toHex();
    assertEquals(encrypt("PBEWithMD2AndRC2"), "68db3bee089c8170");
    assertEquals(encrypt("PBEWithSHA1AndTripleDES"), "7e0c466fc1e64468");
  });

  it("draw a salt to wrap with, and unwrap with the parameters from DER", () => {
    for (const [provider, name] of CIPHERS) {
      const cipher = Cipher.getInstance(name, provider), key = keyOf(name, provider, "pass");
      const wrap =
        () => (cipher.init(WRAP_MODE, key), cipher.wrap(new SecretKeySpec(MESSAGE, "AES")));
      const first = wrap(), wrapped = wrap(), drawn = cipher.getParameters()!;
      assertNotEquals(wrapped, first, name);
      assertEquals(cipher.getIV()?.length ?? 0, cipher.getBlockSize(), name);
      const stored = AlgorithmParameters.getInstance(drawn.getAlgorithm(), provider);
      stored.init(drawn.getEncoded());
      assertThrows(() => cipher.init(UNWRAP_MODE, key), InvalidKeyException, "PBEParameterSpec");
      cipher.init(UNWRAP_MODE, key, stored);
      assertEquals(cipher.unwrap(wrapped, "AES", SECRET_KEY).getEncoded(), MESSAGE, name);
    }
  });

  it("encode an empty password as each provider does", () => {
    const encrypt = (provider: string) =>
      encrypter("PBEWithSHA1AndDESede", provider, "").doFinal().toHex();
    assertEquals([encrypt("SunJCE"), encrypt("BC")], ["a9f44c4bc0a7d6f1", "24fa085474e2e18d"]);
  });

  it("leave a password outside ASCII to BC", () => {
    assertThrows(() => keyOf("PBE", "SunJCE", "pä密"), InvalidKeySpecException, "printable ASCII");
    const [, , expected] = CIPHERS.find(([, name]) => name === "PBEWITHMD5ANDDES")!;
    assertEquals(
      encrypter("PBEWithMD5AndDES", undefined, "pä密").doFinal(MESSAGE).toHex(),
      expected,
    );
  });

  it("turn one half of a salt whose halves are equal, in PBEWithMD5AndTripleDES", () => {
    const cipher = encrypter(
      "PBEWithMD5AndTripleDES",
      "SunJCE",
      "pw",
      new PBEParameterSpec(hex("0102030401020304"), 2),
    );
    assertEquals(cipher.doFinal(new Uint8Array(3)).toHex(), "e8a9c1980d521f41");
  });

  it("chain twice in BC when the name has a mode, and not in SunJCE", () => {
    const spec = new PBEParameterSpec(new Uint8Array(8), 1), zeros = new Uint8Array(16);
    const bc = encrypter("PBEWithMD5AndDES/CBC/NoPadding", "BC", "pw", spec);
    for (const _ of [1, 2]) {
      assertEquals(bc.doFinal(zeros).toHex(), "76813351386d3ade416b5079af93a1fd");
    }
    const sun = encrypter("PBEWithMD5AndDES/CBC/PKCS5Padding", "SunJCE", "pw", spec);
    assertEquals(sun.update(zeros).toHex(), "76813351386d3ade2fc28190bde65c31");
    assertThrows(() => Cipher.getInstance("PBE/CBC/NoPadding", "SunJCE"), NoSuchPaddingException);
  });

  it("take the salt from a key of BC's that has one, and an IV from the parameters", () => {
    const name = "PBEWITHSHA256AND128BITAES-CBC-BC", cipher = Cipher.getInstance(name);
    const key = keyOf(name, "BC", new PBEKeySpec("pä密", SALT, 3));
    cipher.init(DECRYPT_MODE, key);
    assertEquals(cipher.doFinal(hex(CIPHERS.find((row) => row[1] === name)![2])), MESSAGE);
    const iv = new IvParameterSpec(counting(16)), aes = Cipher.getInstance("AES/CBC/PKCS5Padding");
    aes.init(ENCRYPT_MODE, key, iv);
    const withIv = encrypter(name, "BC", "pä密", new PBEParameterSpec(SALT, 3, iv));
    assertEquals(withIv.doFinal(MESSAGE), aes.doFinal(MESSAGE));
  });

  it("refuse the parameters and keys that Java refuses", () => {
    const refused: [string, object, string][] = [
      ["PBEWithMD5AndDES", new PBEParameterSpec(counting(9), 1), "use 8 bytes"],
      ["PBEWithMD5AndDES", new PBEParameterSpec(SALT, 0), "0 iterations"],
      ["PBEWithMD5AndDES", new IvParameterSpec(SALT), "PBEParameterSpec"],
      ["PBEWithSHA1AndRC2_40", new PBEParameterSpec(counting(7), 1), "8 or more"],
      ["PBEWithHmacSHA1AndAES_128", new PBEParameterSpec(SALT, 1, new IvParameterSpec(SALT)), "16"],
    ];
    for (const [name, spec, advice] of refused) {
      assertThrows(
        () => encrypter(name, undefined, "pass", spec),
        InvalidAlgorithmParameterException,
        advice,
      );
    }
    const cipher = Cipher.getInstance("PBEWithMD5AndDES");
    assertThrows(
      () => cipher.init(ENCRYPT_MODE, new SecretKeySpec(SALT, "DES"), SPEC),
      InvalidKeyException,
    );
    const sealed = encrypter("PBEWithMD5AndDES", "SunJCE", "pass").doFinal(MESSAGE);
    cipher.init(DECRYPT_MODE, keyOf("PBE", "SunJCE", "wrong"), SPEC);
    assertThrows(() => cipher.doFinal(sealed), BadPaddingException);
  });
});

describe("password-based MACs and keys", () => {
  itOnEachBackend("give Java's bytes under every name", () => {
    for (const [provider, name, expected] of MACS) {
      const mac = Mac.getInstance(name, provider),
        factory = provider === "BC" ? "PBEWithHmacTiger" : "PBE";
      const key = keyOf(factory, provider, passwordFor(provider));
      assertThrows(() => mac.init(key), InvalidKeyException, "PBEParameterSpec");
      mac.init(key, SPEC);
      assertEquals(mac.doFinal(MESSAGE).toHex().slice(0, 16), expected, name);
    }
    for (const [provider, name, expected] of KEYS) {
      const key = keyOf(name, provider, new PBEKeySpec("pä密", SALT, 3, 128));
      assertEquals(key.getEncoded().toHex().slice(0, 32), expected, name);
    }
  });

  it("can be made again from their name and specification", () => {
    for (const [provider, name] of [...CIPHERS, ...KEYS]) {
      const key = keyOf(name, provider, new PBEKeySpec("pass", SALT, 3, 128));
      const spec = SecretKeyFactory.getInstance(name, provider).getKeySpec(key, PBEKeySpec);
      assertEquals(keyOf(key.getAlgorithm(), provider, spec).getEncoded(), key.getEncoded(), name);
    }
  });

  it("keep their digest in BC's bare PBKDF2 factory, and in no factory that names another", () => {
    const spec = new PBEKeySpec("pass", SALT, 3, 128);
    const key = keyOf("PBKDF2WithHmacSHA256", "BC", spec);
    const translated = (name) => SecretKeyFactory.getInstance(name, "BC").translateKey(key);
    const withSha1 = keyOf("PBKDF2WithHmacSHA1", "SunJCE", spec).getEncoded();
    assertEquals(translated(key.getAlgorithm()).getEncoded(), key.getEncoded());
    assertEquals(translated("PBKDF2WithHmacSHA1").getEncoded(), withSha1);
    assertEquals(keyOf("PBKDF2", "BC", spec).getEncoded(), withSha1);
  });

  it("never show the password, and can be destroyed", () => {
    const spec = new PBEKeySpec("hunter2"), key = keyOf("PBE", "SunJCE", spec);
    for (const it of [spec, key]) {
      assertFalse(`${it}${JSON.stringify(it)}${Deno.inspect(it)}`.includes("hunter2"));
    }
    spec.clearPassword();
    assertThrows(() => spec.getPassword(), IllegalStateException);
    assertEquals(key.getPassword(), "hunter2");
    key.destroy();
    assert(key.isDestroyed());
    assertThrows(() => key.getPassword(), IllegalStateException);
  });

  it("refuse incomplete specifications", () => {
    const name = "PBKDF2WithHmacSHA256";
    assertThrows(() => new PBEKeySpec("a", new Uint8Array(0), 1), IllegalArgumentException, "salt");
    assertThrows(() => new PBEKeySpec("a", SALT, 0), IllegalArgumentException, "iteration count");
    assertThrows(() => keyOf(name, undefined, "a"), InvalidKeySpecException, "a salt");
    assertThrows(
      () => keyOf(name, undefined, new PBEKeySpec("a", SALT, 1)),
      InvalidKeySpecException,
      "size",
    );
    assertThrows(
      () => keyOf(name, "BC", new PBEKeySpec("", SALT, 1, 8)),
      IllegalArgumentException,
      "empty",
    );
  });

  it("refuse an iteration count past the limit at once", () => {
    const before = getLimits(), spec = new PBEParameterSpec(SALT, 2 ** 31 - 1);
    for (const name of ["PBEWithMD5AndDES", "PBEWithHmacSHA1AndAES_128", "PBEWithSHAAndIDEA-CBC"]) {
      assertThrows(
        () => encrypter(name, undefined, "a", spec),
        InvalidAlgorithmParameterException,
        "limit",
      );
    }
    assertThrows(
      () => Mac.getInstance("HmacPBESHA1").init(keyOf("PBE", "SunJCE", "a"), spec),
      InvalidAlgorithmParameterException,
      "limit",
    );
    const derive = (count: number) => keyOf("PBKDF2", "BC", new PBEKeySpec("a", SALT, count, 8));
    setLimits({ iterations: 5 });
    try {
      assertEquals(derive(5).getIterationCount(), 5);
      assertThrows(() => derive(6), InvalidKeySpecException, "the limit is 5");
    } finally {
      setLimits(before);
    }
  });
});
