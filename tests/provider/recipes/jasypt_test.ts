import { assertEquals, assertFalse, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Cipher,
  EncryptionOperationNotPossibleException,
  IllegalArgumentException,
  InvalidKeyException,
  InvalidKeySpecException,
  IvParameterSpec,
  JasyptEncryptor,
  type JasyptOptions,
  NoSuchAlgorithmException,
  PBEKeySpec,
  PBEParameterSpec,
  SecretKeyFactory,
  Security,
} from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { join } from "../../support/data.ts";

// From Jasypt 1.9.3 on OpenJDK 17.
const RECORDED: { options: JasyptOptions; text: string; encrypted: string }[] = [{
  "options": { "password": "pw--8905315883667957520" },
  "text": "",
  "encrypted": "Z3wCODtey+ri1Q7UqUnmFw==",
}, {
  "options": { "password": "pw-1543536248135352514", "output": "hex" },
  "text": "price 12£",
  "encrypted": "F8C0AF908A079F65F15D52EDA440A47E09D73F083BAC5984",
}, {
  "options": { "password": "pw--9025820864444527944", "ivGenerator": "random" },
  "text": "пароль 密码 🔑 -239015464",
  "encrypted": "dWTIwWfWMDUhqyD/zz3lS4jIGDImDzBxuZN2gzJZB0Lty7GAStyIznbY15aKLFjai2iJMLQnxjw=",
}, {
  "options": {
    "password": "pw-1641014478277428398",
    "algorithm": "PBEWithMD5AndTripleDES",
    "iterations": 4975,
  },
  "text": "jdbc:secret--803484340",
  "encrypted": "eTR92ffd+nk71pJJIJkS5VOOebDzXVkU+mPEbvdcIK8=",
}, {
  "options": {
    "password": "pw--6642118280250137377",
    "algorithm": "PBEWithSHA1AndDESede",
    "output": "hex",
  },
  "text": "price 12£",
  "encrypted": "7EBE20D81EFE6BAC29F6065833E76E6B7A7808A41CF06B6F",
}, {
  "options": {
    "password": "pw--7719027058813599560",
    "algorithm": "PBEWITHHMACSHA512ANDAES_256",
    "ivGenerator": "random",
  },
  "text": "пароль 密码 🔑 1545195584",
  "encrypted":
    "nWH1PXWsbo1lbhPgtkwTVz2SVek7enAYyTKtNdGczkiBqn7ubba7KCLgyqRauHpvCxmjH03AHFKBnB31Ijc48k4zwKw2agwDnO0ncMfiJZM=",
}, {
  "options": {
    "password": "pw-7798422605047573146",
    "algorithm": "PBEWITHSHA256AND256BITAES-CBC-BC",
    "iterations": 4858,
  },
  "text": "jdbc:secret--1915894142",
  "encrypted": "vlWB3YdE9mez3bIDwZ/4Gxy4utdWURmewl2Id0fktvB8gFNhG6lIoqCa8vYwwcxA",
}];

/** The text of the values below, which Jasypt 1.9.3 wrote with 3 iterations. */
const TEXT = "héllo wörld, twice over";

function open(password: string, algorithm: string, ivGenerator: "none" | "random", value: string) {
  return new JasyptEncryptor({ password, algorithm, ivGenerator, iterations: 3 }).decrypt(value);
}

describe("JasyptEncryptor", () => {
  itOnEachBackend("reads Jasypt's values, and writes the same from the same salt and IV", () => {
    for (const { options, text, encrypted } of RECORDED) {
      const bytes = options.output
        ? Uint8Array.fromHex(encrypted)
        : Uint8Array.fromBase64(encrypted);
      let at = 0;
      const random = { nextBytes: (to: Uint8Array) => to.set(bytes.subarray(at, at += to.length)) };
      const jasypt = new JasyptEncryptor({ ...options, random });
      assertEquals(jasypt.decrypt(encrypted), text);
      assertEquals(jasypt.encrypt(text), encrypted);
    }
  });

  it("reads a stream cipher's value, whose salt and IV differ in size", () => {
    assertEquals(
      open(
        "pw",
        "PBEWithSHA1AndRC4_128",
        "random",
        "mUVgD4RZQplxN9PpV9vpZ1KlVLDumQvuyFzVRlzppFAFTuie+GBPHqmpLO4jHIIj9A==",
      ),
      TEXT,
    );
  });

  it("normalises the password, and reads Bouncy Castle 1.72, which ignored the IV", () => {
    const value =
      "QbJvh9V04JR6J+CChBaZq96h70uGmxB827aWuT6zm6Zb8924UBoLh0hRgIE8wZlXifGWa7ERnloFqjEgKocJlg==";
    for (const password of ["pe\u0301密", "p\u00e9密"]) {
      assertEquals(open(password, "PBEWITHSHA256AND256BITAES-CBC-BC", "random", value), TEXT);
    }
  });

  it("writes a value for BC that decrypts with the stored IV and with the derived one", () => {
    const algorithm = "PBEWITHSHA256AND256BITAES-CBC-BC", password = "pw", iterations = 3;
    const jasypt = new JasyptEncryptor({ password, algorithm, iterations, ivGenerator: "random" });
    const sealed = Uint8Array.fromBase64(jasypt.encrypt(TEXT)), salt = sealed.subarray(0, 16);
    const key = SecretKeyFactory.getInstance(algorithm).generateSecret(new PBEKeySpec(password));
    const cipher = Cipher.getInstance(algorithm);
    for (const iv of [new IvParameterSpec(sealed, 16, 16), null]) {
      cipher.init(Cipher.DECRYPT_MODE, key, new PBEParameterSpec(salt, iterations, iv));
      assertEquals(new TextDecoder().decode(cipher.doFinal(sealed.subarray(32))), TEXT);
    }
    // A stored IV that is not the derived one, as current Bouncy Castle writes it.
    const iv = new Uint8Array(16);
    cipher.init(
      Cipher.ENCRYPT_MODE,
      key,
      new PBEParameterSpec(salt, iterations, new IvParameterSpec(iv)),
    );
    const current = join([salt, iv, cipher.doFinal(new TextEncoder().encode(TEXT))]);
    assertEquals(jasypt.decrypt(current.toBase64()), TEXT);
  });

  it("reads what OpenJDK 25 wrote under a password that 17 refuses, and writes none", () => {
    const password = "p\u00e9密";
    assertEquals(
      open(
        password,
        "PBEWithMD5AndDES",
        "none",
        "bh+QGVG2UdhCtTo12Qf3CdTcKfB2raGsbi3a9YbMmvRBQobCVIbJUw==",
      ),
      TEXT,
    );
    assertEquals(
      open(
        password,
        "PBEWithSHA1AndDESede",
        "none",
        "8fuarWnhXKHFCoB4vGp5seUpeWro52m36aBp3sdWzV/d44wQUQI7Dg==",
      ),
      TEXT,
    );
    assertEquals(
      open(
        password,
        "PBEWithHmacSHA512AndAES_256",
        "random",
        "lK6oahmX1WZT1I3AMi8j7FeJlBes+CUul2doD2+K0kiCddRB1EhgIEYi4c64ZueuIGFlT1hfpo+RKTX8xYJA6Q==",
      ),
      TEXT,
    );
    assertThrows(
      () => new JasyptEncryptor({ password }).encrypt("a"),
      InvalidKeySpecException,
      "ASCII",
    );
  });

  it("salts each value anew, keeps a byte-order mark, and reads values as people paste them", () => {
    const jasypt = new JasyptEncryptor({ password: "pw" }), value = jasypt.encrypt("\ufeffa");
    assertNotEquals(jasypt.encrypt("\ufeffa"), value);
    assertEquals(jasypt.decrypt(` ENC(${value.slice(0, 5)}\r\n${value.slice(5)})\n`), "\ufeffa");
  });

  it("names the likely causes for a wrong password, also where the padding happens to hold", () => {
    const value = "SQvTIarwhE3o9qupa0zrRKMEye4VLYxQYmw5h6cM42/9QXaJD5uuFA==";
    for (let i = 0; i < 1500; i++) {
      const { message } = assertThrows(
        () => open(`guess${i}`, "PBEWithMD5AndDES", "none", value),
        EncryptionOperationNotPossibleException,
        "password, algorithm, IV generator",
      );
      assertFalse(message.includes("guess"));
    }
  });

  it("refuses damaged values", () => {
    const jasypt = new JasyptEncryptor({ password: "pw" });
    for (const value of ["", "not base64!", "AAAAAAAAAAA=", jasypt.encrypt("a").slice(4)]) {
      assertThrows(() => jasypt.decrypt(value), EncryptionOperationNotPossibleException, "damaged");
    }
    jasypt.destroy();
    assertThrows(() => jasypt.encrypt("a"), InvalidKeyException, "destroyed");
  });

  it("refuses bad options at once", () => {
    const refused: [object, string][] = [
      [{ password: "" }, "empty password"],
      [{ password: undefined }, "the password"],
      [{ iterations: 0 }, "iteration count"],
      [{ iterations: 2 ** 31 }, "limit"],
      [{ output: "hexadecimal" }, '"base64" or "hex"'],
      [{ ivgenerator: "random" }, "No option"],
      [{ algorithm: "PBEWITHHMACSHA512ANDAES_256" }, 'set ivGenerator to "random"'],
    ];
    for (const [options, advice] of refused) {
      assertThrows(
        () => new JasyptEncryptor({ password: "pw", ...options }),
        IllegalArgumentException,
        advice,
      );
    }
    assertThrows(
      () => new JasyptEncryptor({ password: "pw", algorithm: "PBEWithMD5AndDSE" }),
      NoSuchAlgorithmException,
      'did you mean "PBEWithMD5AndDES"',
    );
  });

  it("obeys the policy on Security", () => {
    Security.setPolicy({ minimumGrade: "legacy" });
    try {
      assertThrows(
        () => new JasyptEncryptor({ password: "pw" }),
        NoSuchAlgorithmException,
        "policy",
      );
    } finally {
      Security.setPolicy({});
    }
  });
});

describe("Jasypt's zero and fixed salts", () => {
  const text = "price 12£";
  const make = (algorithm, saltGenerator, ivGenerator = "none") =>
    new JasyptEncryptor({ password: "pw", iterations: 5, algorithm, saltGenerator, ivGenerator });

  // The values are from Jasypt 1.9.3 on OpenJDK 17, with Bouncy Castle 1.72.
  it("give Jasypt's value every time, also after a failure", () => {
    const cases = [
      ["PBEWithMD5AndDES", "zero", "hBwr0pE2InbZKm3xRlrezQ=="],
      ["PBEWithMD5AndDES", { fixed: new Uint8Array(9) }, "hBwr0pE2InbZKm3xRlrezQ=="],
      ["PBEWithMD5AndTripleDES", { fixed: "sält-longer-than-8" }, "B7prq01De/Dcs6gnx6gsOg=="],
      ["PBEWithSHA1AndRC4_128", { fixed: "12345678" }, "YFkGFW9pQtlmFA=="],
      ["PBEWithSHA256And256BitAES-CBC-BC", "zero", "KRBGwHqNBbRfpzTFz3qwqw=="],
    ];
    for (const [algorithm, salt, value] of cases) {
      const jasypt = make(algorithm, salt);
      assertEquals([jasypt.encrypt(text), jasypt.encrypt(text)], [value, value]);
      assertEquals([jasypt.decrypt(value), jasypt.decrypt(value)], [text, text]);
      assertThrows(() => jasypt.decrypt("A".repeat(22)), EncryptionOperationNotPossibleException);
      assertEquals(jasypt.decrypt(value), text);
      jasypt.destroy();
      assertThrows(() => jasypt.decrypt(value));
    }
  });

  it("store a random IV, and no salt", () => {
    const cases = [
      [
        "PBEWithHmacSHA512AndAES_256",
        { fixed: "0123456789abcdef" },
        "PQTy0XnwvHrn+8QUTvZFmCBueqMMiiNCSoyHemyQWEM=",
      ],
      ["PBEWithMD5AndDES", "zero", "qtZ7MCaswAKEHCvSkTYidtkqbfFGWt7N"],
    ];
    for (const [algorithm, salt, value] of cases) {
      const jasypt = make(algorithm, salt, "random");
      const made = jasypt.encrypt(text);
      assertEquals([jasypt.decrypt(value), jasypt.decrypt(made), made.length], [
        text,
        text,
        value.length,
      ]);
      assertNotEquals(made, jasypt.encrypt(text));
    }
  });

  it("are refused if they are short or misspelt", () => {
    for (const salt of [{ fixed: "short" }, { fixed: 5 }, "fixed", {}, new Uint8Array(8)]) {
      assertThrows(() => make("PBEWithMD5AndDES", salt), IllegalArgumentException);
    }
  });
});
