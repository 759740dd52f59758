import { createCipheriv, pbkdf2Sync } from "node:crypto";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { hex } from "../../support/data.ts";

// The values are from Jasypt 1.9.3.
describe("Jasypt's own classes", () => {
  it("read what each text encryptor wrote, and give null for null", () => {
    for (
      const [encryptor, value] of [
        [new m.BasicTextEncryptor(), "LC/JIrDZAyBNqNn/VeCKmg=="],
        [new m.StrongTextEncryptor(), "tI3KWTS1JKL8BDt0r3n+Bg=="],
        [
          new m.AES256TextEncryptor(),
          "9D40WfiHlXAZuHZVjB8r5eCABF05l6JafzLjGTXl/iBu0z2MuVwGZhaKrYR+1gjs",
        ],
      ]
    ) {
      encryptor.setPassword("pw");
      assertEquals(encryptor.decrypt(value), "s3cret");
      assertEquals([encryptor.encrypt(null), encryptor.decrypt(null)], [null, null]);
      assertThrows(() => encryptor.setPassword("late"), m.IllegalStateException);
    }
  });

  it("prefer their own settings to the configuration's", () => {
    const config = new m.SimpleStringPBEConfig();
    config.setPassword("other");
    config.setKeyObtentionIterations("7");
    config.setPoolSize("1");
    config.setProviderName("SunJCE");
    config.setSaltGeneratorClassName("org.jasypt.salt.ZeroSaltGenerator");
    config.setIvGeneratorClassName("org.jasypt.iv.NoIvGenerator");
    config.setStringOutputType("hexadecimal");
    const encryptor = new m.PooledPBEStringEncryptor();
    encryptor.setPassword("pw");
    encryptor.setConfig(config);
    assertEquals(encryptor.encrypt("s3cret"), "3A66294595C24401");
    const salt = "org.jasypt.salt.ZeroSaltGenerator";
    assertThrows(() => config.setIvGeneratorClassName(salt), m.IllegalArgumentException);
    assertThrows(() => config.setIvGenerator({}), m.IllegalArgumentException);
  });
});

describe("Spring's other text encryptors", () => {
  it("queryableText is CBC under an IV of zeros that is not stored", () => {
    const key = pbkdf2Sync("pw", hex("5c07"), 1024, 32, "sha1");
    const cipher = createCipheriv("aes-256-cbc", key, new Uint8Array(16));
    const expected = cipher.update("s3cret", "utf8", "hex") + cipher.final("hex");
    const encryptor = m.Encryptors.queryableText("pw", "5c07");
    assertEquals([encryptor.encrypt("s3cret"), encryptor.decrypt(expected)], [expected, "s3cret"]);
    assertThrows(() => encryptor.decrypt(""), m.BadPaddingException);
  });

  it("noOpText changes nothing", () => {
    const encryptor = m.Encryptors.noOpText();
    assertEquals([encryptor.encrypt("a"), encryptor.decrypt("b")], ["a", "b"]);
  });
});
