import { Buffer } from "node:buffer";
import { assert, assertEquals, assertFalse, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { describeStore } from "./describe.ts";
import { certificate, leaf, loaded, recorded, storeFile } from "./support.ts";

const { KeyStore } = m;
const aes = () => new m.SecretKeySpec(new Uint8Array(16).fill(7), "AES");
const listing = (file: string) => recorded.listings.find((row) => row.file === file)!.java;
const has = (file: Uint8Array, hex: string) => Buffer.from(file).includes(hex, 0, "hex");

describe("a recorded key store", () => {
  for (const { file, type, provider, password, java } of recorded.listings) {
    it(`from ${file} reads as in ${provider}, also when written again`, () => {
      const store = loaded(type, storeFile(file), password, provider);
      assertEquals(describeStore(store, password), java);
      assertEquals(
        describeStore(loaded(type, store.store("new"), "new", provider), password),
        java,
      );
    });
  }

  it("opens where a plain JDK 17 cannot", () => {
    const files = {
      "openssl -legacy, non-ASCII password": "pässwörd",
      "openssl, unprotected": null,
      "JDK 17 with BC, non-ASCII password": "pässwörd",
      "openssl, Camellia and RC4": "password",
    };
    for (const [file, password] of Object.entries(files)) {
      const store = KeyStore.getInstance(storeFile(file), password);
      assertEquals(describeStore(store, password), listing("openssl -legacy"));
    }
  });

  it("opens under PBMAC1, as the current Bouncy Castle writes it", () => {
    const file = Uint8Array.fromBase64(recorded.pbmac1);
    assertEquals(describeStore(loaded("PKCS12", file), "password"), listing("openssl -legacy"));
    assertThrows(
      () => loaded("PKCS12", file.with(-40, file.at(-40) ^ 1)),
      m.IOException,
      "damaged",
    );
  });

  it("opens as JKS or as PKCS12, and keeps its format", () => {
    for (const [type, file] of [["JKS", "PKCS12"], ["PKCS12", "JKS"], ["JCEKS", "JKS"]]) {
      const store = loaded(type, storeFile(file));
      assertEquals([store.getType(), describeStore(store, "password")], [type, listing(file)]);
      const written = KeyStore.getInstance(store.store("new"), "new").getType();
      assertEquals(written, type === "JCEKS" ? type : file);
    }
  });

  it("opens from a stream, base64 and signed bytes", () => {
    const file = storeFile("JKS");
    for (
      const input of [new m.ByteArrayInputStream(file), recorded.stores.JKS, Int8Array.from(file)]
    ) {
      assertEquals(loaded("JKS", input).size(), 2);
    }
  });

  it("shows without a password only what is not encrypted", () => {
    assertEquals(loaded("JKS", storeFile("JKS"), null).size(), 2);
    const store = loaded("PKCS12", storeFile("openssl"), null);
    assertEquals([store.aliases(), store.getCertificate("web")], [["web"], null]);
    assertThrows(() => store.load(storeFile("openssl")), m.IllegalArgumentException, "password");
  });

  it("is not written back without the certificates that a null password skipped", () => {
    const store = loaded("PKCS12", storeFile("openssl -legacy"), null);
    assertThrows(() => store.store("password"), m.KeyStoreException, "would be lost");
    store.load(storeFile("openssl -legacy"), "password");
    const copy = loaded("PKCS12", store.store("password"));
    assertEquals(describeStore(copy, "password"), listing("openssl -legacy"));
  });

  it("gives a stored password back", () => {
    for (const type of ["PKCS12", "JCEKS"]) {
      const protection = new KeyStore.PasswordProtection("password");
      const key = loaded(type, storeFile(type)).getEntry("db", protection).getSecretKey();
      const spec = m.SecretKeyFactory.getInstance("PBE").getKeySpec(key, m.PBEKeySpec);
      assertEquals(spec.getPassword(), "s3cret");
    }
  });
});

describe("a new key store", () => {
  const { key, chain } = leaf();
  for (const type of ["PKCS12", "JKS", "JCEKS", "BKS"]) {
    it(`of the type ${type} keeps its entries`, () => {
      const first = loaded(type, null);
      first.setKeyEntry("App", key, "inner", chain);
      first.setCertificateEntry("root", chain[2]);
      const output = new m.ByteArrayOutputStream();
      first.store(output, "outer");

      const store = loaded(type, output.toByteArray(), "outer");
      assertEquals(store.aliases(), [type === "BKS" ? "App" : "app", "root"]);
      assertEquals(store.containsAlias("APP"), type !== "BKS");
      assertEquals(store.getCreationDate("App"), first.getCreationDate("App"));
      const entry = store.getEntry("App", new KeyStore.PasswordProtection("inner"));
      assertEquals(entry.getPrivateKey().getEncoded(), key.getEncoded());
      assertEquals(entry.getCertificateChain().map((it, i) => it.equals(chain[i])), [
        true,
        true,
        true,
      ]);
      assert(store.getEntry("root", null).getTrustedCertificate().equals(chain[2]));
      assert(store.entryInstanceOf("App", KeyStore.PrivateKeyEntry));
      assertFalse(store.entryInstanceOf("App", KeyStore.SecretKeyEntry));
      assertEquals([store.getKey("root", null), store.getCertificateChain("root")], [null, null]);
      assertEquals([store.getCertificateAlias(chain[2]), store.getCertificateAlias(chain[1])], [
        "root",
        null,
      ]);
      store.deleteEntry("App");
      assertEquals([store.size(), store.getEntry("App", null)], [1, null]);
    });
  }

  it("of the type PKCS12 has JDK 17's protection, and one that was loaded keeps its own", () => {
    const [aes256, rc2, sha256] = [
      "060960864801650304012a",
      "060a2a864886f70d010c0106",
      "0609608648016503040201",
    ];
    const store = loaded("PKCS12", null);
    store.setCertificateEntry("root", chain[2]);
    const marks = (file: Uint8Array) =>
      [aes256, rc2, sha256, "02022710"].map((hex) => has(file, hex));
    assertEquals(marks(store.store("password")), [true, false, true, true]);
    assertEquals(marks(loaded("PKCS12", storeFile("openssl -legacy")).store("x")), [
      false,
      true,
      false,
      true,
    ]);
    assertThrows(() => store.store(null), m.IllegalArgumentException, "without a password");
  });

  it("gives BC's password keys back as keys that encrypt the same", () => {
    const salt = new Uint8Array(8).fill(3);
    const cases = [
      ["PBEWithSHAAnd3-KeyTripleDES-CBC", [], undefined, new m.PBEParameterSpec(salt, 5)],
      ["PBKDF2WithHmacSHA256", [salt, 5, 256], "AES", undefined],
    ];
    for (const [factory, rest, name = factory, spec] of cases) {
      const key = m.SecretKeyFactory.getInstance(factory, "BC")
        .generateSecret(new m.PBEKeySpec("secret", ...rest));
      const encrypt = (under) => {
        const cipher = m.Cipher.getInstance(name, "BC");
        cipher.init(m.Cipher.ENCRYPT_MODE, under, spec);
        return cipher.doFinal(salt);
      };
      const store = loaded("PKCS12", null);
      store.setKeyEntry("key", key, "password", null);
      assertEquals(encrypt(store.getKey("key", "password")), encrypt(key));
    }
  });

  it("never writes a key in the clear", () => {
    const store = loaded("PKCS12", storeFile("openssl, unprotected"), null);
    const secret = key.getS().toString(16).padStart(64, "0");
    assert(has(storeFile("openssl, unprotected"), secret));
    assertFalse(has(store.store("password"), secret));
    assertThrows(() => store.store(null), m.IllegalArgumentException);
  });

  it("takes a scheme, attributes, and a key that is already protected", () => {
    const store = loaded("PKCS12", null);
    const attribute = new m.PKCS12Attribute("1.2.3", "note");
    const protection = new KeyStore.PasswordProtection(
      "a",
      "PBEWithSHA1AndDESede",
      new m.PBEParameterSpec(new Uint8Array(8).fill(0xab), 2),
    );
    store.setEntry("secret", new KeyStore.SecretKeyEntry(aes(), [attribute]), protection);
    const sealed = m.EncryptedPrivateKeyInfo.encryptKey(key, "b", { iterations: 2 });
    store.setKeyEntry("private", sealed.getEncoded(), chain);
    const file = store.store("c");
    assert(has(file, "060a2a864886f70d010c0103300d0408abababababababab020102"));
    const copy = loaded("PKCS12", file, "c");
    assert(copy.getEntry("secret", protection).getAttributes().some((it) => it.equals(attribute)));
    assertEquals(copy.getKey("private", "b").getEncoded(), key.getEncoded());
  });

  it("tells apart the certificates of keys that were added in one millisecond", () => {
    const store = loaded("PKCS12", null, null, "BC");
    store.setKeyEntry("A", key, null, chain);
    store.setKeyEntry("B", m.readPrivateKey(recorded.files["ed.key"]), null, [certificate("ed")]);
    const copy = loaded("PKCS12", store.store("password"), "password", "BC");
    const ids = ["a", "b"].map((alias) =>
      copy.getAttributes(alias).find((it) => it.getName().endsWith(".21")).getValue()
    );
    assertEquals(new Set(ids).size, 2);
    assertEquals(copy.aliases(), ["A", "B"]);
    assert(copy.getCertificate("b").equals(certificate("ed")));
  });

  it("refuses what it cannot hold, and stays as it was", () => {
    const store = loaded("PKCS12", storeFile("openssl"));
    const scheme = new KeyStore.PasswordProtection("a", "PBEWithSHA1AndDESede");
    const refusals = [
      [() => KeyStore.getInstance("JKS").size(), "not loaded"],
      [() => KeyStore.getInstance("PKCS11"), "No KeyStore"],
      [() => store.setKeyEntry("web", key, "a", chain.toReversed()), "this chain"],
      [() => store.setKeyEntry("web", chain[0].getPublicKey(), "a", null), "private and secret"],
      [
        () => store.setKeyEntry("web", new m.SecretKeySpec(new Uint8Array(8), "Ours"), "a", null),
        "no identifier",
      ],
      [() => store.setKeyEntry("web", Uint8Array.of(1), chain), "not DER"],
      [() => store.setCertificateEntry("web", chain[0]), "delete that first"],
      [() => store.setEntry("web", new KeyStore.SecretKeyEntry(aes()), null), "without a password"],
      [() => loaded("JKS", null).setKeyEntry("a", aes(), "a", null), "PKCS12"],
      [
        () => loaded("BKS", null).setEntry("a", new KeyStore.SecretKeyEntry(aes()), scheme),
        "scheme",
      ],
    ];
    for (const [action, reason] of refusals) assertThrows(action, m.KeyStoreException, reason);
    assertThrows(() => store.setKeyEntry("web", key, "a", null), m.IllegalArgumentException);
    assertThrows(
      () => new KeyStore.PrivateKeyEntry(key, [certificate("pss")]),
      m.IllegalArgumentException,
    );
    assertEquals(describeStore(store, "password"), listing("openssl"));
  });
});

describe("a bad key store", () => {
  for (const type of ["PKCS12", "JKS", "JCEKS", "BKS"]) {
    it(`of the type ${type} is refused, and the object stays as it was`, () => {
      const file = storeFile(type);
      const store = loaded(type, file);
      for (const password of ["wrong", ""]) {
        const error = assertThrows(
          () => store.load(file, password),
          m.IOException,
          "password is wrong",
        );
        assertInstanceOf(error.getCause(), m.UnrecoverableKeyException);
      }
      for (let at = 0; at < file.length; at += 97) {
        assertThrows(() => store.load(file.subarray(0, at), "password"), m.IOException);
        assertThrows(() => store.load(file.with(at, file[at] ^ 1), "password"), m.IOException);
      }
      for (const alias of store.aliases().filter((alias) => store.isKeyEntry(alias))) {
        assertThrows(
          () => store.getKey(alias, "wrong"),
          m.UnrecoverableKeyException,
          "password is wrong",
        );
      }
      assertEquals(describeStore(store, "password"), listing(type));
    });
  }

  it("is named when it is something else", () => {
    assertThrows(() => loaded("JKS", storeFile("JCEKS")), m.IOException, 'getInstance("JCEKS")');
    assertThrows(() => loaded("BKS", storeFile("BKS-V1")), m.IOException, 'getInstance("BKS-V1")');
    assertThrows(
      () => loaded("JKS", certificate("root").getEncoded()),
      m.IOException,
      "a certificate",
    );
  });

  it("is refused for a count past its limit", () => {
    const start = (hex: string) => Buffer.from(hex.padEnd(200, "0"), "hex");
    assertThrows(
      () => loaded("JKS", start("feedfeed0000000200002711")),
      m.IOException,
      "limit is 10000",
    );
    const chain = "feedfeed000000020000000100000001000000000000000000000000000000000065";
    assertThrows(() => loaded("JKS", start(chain)), m.IOException, "limit is 100");
    assertThrows(
      () => loaded("BKS", start("0000000200000001007fffffff")),
      m.IOException,
      "setLimits",
    );
  });

  it("is refused for the sum of its iterations", () => {
    const before = m.getLimits();
    try {
      m.setLimits({ iterations: 4 });
      loaded("PKCS12", storeFile("openssl"));
      assertThrows(
        () => loaded("PKCS12", storeFile("openssl"), "password", "BC"),
        m.IOException,
        "6 iterations",
      );
      m.setLimits({ iterations: 3 });
      assertThrows(() => loaded("PKCS12", storeFile("openssl")), m.IOException, "4 iterations");
    } finally {
      m.setLimits(before);
    }
  });

  it("is refused for a serialized class that is no key, or for nesting", () => {
    const file = Buffer.from(storeFile("JCEKS"));
    const other = file.toString("latin1").replace(
      "javax.crypto.SealedObject",
      "javax.crypto.StrangeThing",
    );
    assertThrows(
      () => loaded("JCEKS", Buffer.from(other, "latin1"), null),
      m.IOException,
      "StrangeThing",
    );
    const nested = Buffer.concat([
      file.subarray(0, file.indexOf("aced0005", 0, "hex") + 4),
      Buffer.alloc(100_000, 0x73),
    ]);
    assertThrows(() => loaded("JCEKS", nested, null), m.IOException, "damaged");
  });

  it("is refused by a policy that its format or its ciphers fall short of", () => {
    m.Security.setPolicy({ minimumGrade: "recommended" });
    try {
      assertEquals(
        describeStore(loaded("PKCS12", storeFile("openssl")), "password"),
        listing("openssl"),
      );
      assertThrows(() => KeyStore.getInstance("JKS"), m.KeyStoreException, "policy");
      for (const file of ["JKS", "openssl -legacy"]) {
        assertThrows(() => loaded("PKCS12", storeFile(file)), m.NoSuchAlgorithmException, "policy");
      }
    } finally {
      m.Security.setPolicy({});
    }
  });
});
