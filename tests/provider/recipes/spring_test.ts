import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createDecipheriv, pbkdf2Sync } from "node:crypto";
import {
  AEADBadTagException,
  BadPaddingException,
  Encryptors,
  IllegalArgumentException,
  IllegalStateException,
} from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { flipBit, hex, join, seededBytes, unaligned } from "../../support/data.ts";

// From Spring Security 7.2.
const PASSWORD = "pässwörd-1944377640", SALT = "81dde6b99a022287", TEXT = "密码 £ 🔑";
const PLAIN = hex("54d066650b2d8f108236e33b39c19a2c3b3f9fe6c354ab4afabf");
const RECORDED = {
  "standard":
    "afc4d2812d61055bb600414ca0c685f03dd307a74f4378abd44e31f9fc39133ac85b2fedd158637aa3d470ffb89a7f3c",
  "stronger":
    "45a3a9a70e3ba937fba86eead2e5c33d8c37df88a46d138b3b1bf1992c3bd265a33b932aa282ef1bf966920430f55d65bed1ef9079cb25334dcf",
  "text": "c52cdbb6f7e3d2e8fb20c131aa90cf3db145bf7de503487d80307eac01dcdcb8",
  "delux":
    "5fe8165bf508bc7cbac3f2b7db755999f589f5fc0c09c3a39f442a9ffc83748857934035b8e2510f2ef49455adba",
};

describe("Encryptors", () => {
  itOnEachBackend("read what Spring wrote", () => {
    for (const name of ["standard", "stronger"] as const) {
      assertEquals(Encryptors[name](PASSWORD, SALT).decrypt(unaligned(hex(RECORDED[name]))), PLAIN);
    }
    for (const name of ["text", "delux"] as const) {
      assertEquals(Encryptors[name](PASSWORD, SALT).decrypt(RECORDED[name]), TEXT);
    }
  });

  itOnEachBackend("write a new IV, then what the host's AES decrypts", () => {
    const key = pbkdf2Sync(PASSWORD, hex(SALT), 1024, 32, "sha1");
    const standard = Encryptors.standard(PASSWORD, SALT),
      stronger = Encryptors.stronger(PASSWORD, SALT);
    for (const plain of [0, 15, 16, 5000].map((length) => seededBytes(length))) {
      const sealed = standard.encrypt(plain),
        cbc = createDecipheriv("aes-256-cbc", key, sealed.subarray(0, 16));
      assertEquals(join([cbc.update(sealed.subarray(16)), cbc.final()]), plain);
      assertNotEquals(standard.encrypt(plain), sealed);
      assertEquals(stronger.decrypt(stronger.encrypt(plain)), plain);
    }
  });

  it("name the likely causes, and give no garbage as text", () => {
    assertThrows(
      () => Encryptors.delux("wrong", SALT).decrypt(RECORDED.delux),
      AEADBadTagException,
      "the password, the salt",
    );
    // A changed IV leaves the padding whole, and breaks only the UTF-8.
    assertThrows(
      () => Encryptors.text(PASSWORD, SALT).decrypt(`45${RECORDED.text.slice(2)}`),
      BadPaddingException,
      "the password, the salt",
    );
  });

  it("refuse damaged data, and carry on", () => {
    const stronger = Encryptors.stronger(PASSWORD, SALT), sealed = hex(RECORDED.stronger);
    for (const damaged of [flipBit(sealed, 0), sealed.subarray(0, 31), sealed.subarray(0, 3)]) {
      assertThrows(() => stronger.decrypt(damaged), AEADBadTagException);
    }
    assertEquals(stronger.decrypt(sealed), PLAIN);
    assertThrows(() => Encryptors.standard(PASSWORD, SALT).decrypt(sealed), BadPaddingException);
    stronger.destroy();
    assertThrows(() => stronger.decrypt(sealed), IllegalStateException);
  });

  it("need a salt in hex", () => {
    for (const salt of ["", "salt", "abc"]) {
      assertThrows(() => Encryptors.text(PASSWORD, salt), IllegalArgumentException);
    }
  });
});

describe("Java's signed bytes", () => {
  it("are encrypted and decrypted as the same bits", () => {
    const encryptor = Encryptors.standard("password", "5c0744940b5c369b");
    const sealed = encryptor.encrypt(Int8Array.of(-1, -128, 5));
    assertEquals(encryptor.decrypt(new Int8Array(sealed)), Uint8Array.of(255, 128, 5));
  });
});
