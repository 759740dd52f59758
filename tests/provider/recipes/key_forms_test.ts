// The inputs of readPrivateKey and readPublicKey beyond plain PKCS #8 and X.509.

import * as host from "node:crypto";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { certificate, leaf, loaded, recorded, storeFile } from "../pki/support.ts";

const { readPrivateKey, readPublicKey, InvalidKeySpecException } = m;
const { files } = recorded;
const PASSWORD = "pässword";

/** The key as the host reads it, in a form that does not depend on optional fields. */
const normal = (pem: string) => host.createPrivateKey(pem).export({ format: "jwk" });
const assertIs = (key: m.PrivateKey, pem: string) =>
  assertEquals(normal(m.encodePem(key)), normal(pem));

describe("a password-protected key from OpenSSL", () => {
  for (const [scheme, file] of Object.entries(recorded.pkcs8)) {
    it(`opens as PKCS #8 under ${scheme}`, () => {
      assertIs(readPrivateKey(file, PASSWORD), files["ed.key"]);
      assertIs(new m.EncryptedPrivateKeyInfo(file).getKey(PASSWORD), files["ed.key"]);
      assertThrows(
        () => readPrivateKey(file, "wrong"),
        InvalidKeySpecException,
        "password is wrong",
      );
    });
  }

  for (const [cipher, file] of Object.entries(recorded.traditional)) {
    if (!cipher.endsWith("cbc")) continue;
    it(`opens as traditional PEM under ${cipher}`, () => {
      for (const end of ["\n", "\r\n", " ", "\\n"]) {
        assertIs(readPrivateKey(file.replaceAll("\n", end), PASSWORD), files["leaf.key"]);
      }
      assertThrows(
        () => readPrivateKey(file, "wrong"),
        InvalidKeySpecException,
        "password is wrong",
      );
    });
  }

  it("is refused with the name of what is missing", () => {
    const { "aes-128-ofb": ofb, "aes-128-cbc": cbc } = recorded.traditional;
    assertThrows(() => readPrivateKey(ofb, PASSWORD), InvalidKeySpecException, '"AES-128-OFB"');
    assertThrows(() => readPrivateKey(cbc), InvalidKeySpecException, "Pass its password");
    assertThrows(
      () => readPrivateKey(cbc.replace("CBC,", "CBC,0"), PASSWORD),
      InvalidKeySpecException,
      "IV",
    );
  });

  it("is refused at once for a cost of scrypt past the limit", () => {
    const costly = m.decodeBase64(recorded.pkcs8.scrypt).toHex().replace(
      "020110020108020101",
      "02014002017f02017f",
    );
    const before = m.getLimits();
    m.setLimits({ iterations: 100_000 });
    try {
      assertThrows(() => readPrivateKey(costly, PASSWORD), InvalidKeySpecException, "setLimits");
    } finally {
      m.setLimits(before);
    }
  });
});

describe("a JWK", () => {
  const pairs = [
    host.createPrivateKey(files["rsa.trad"]),
    ...["P-256", "P-384", "P-521"].map((namedCurve) =>
      host.generateKeyPairSync("ec", { namedCurve }).privateKey
    ),
    ...["ed25519", "x25519"].map((type) => host.generateKeyPairSync(type).privateKey),
  ];
  for (const key of pairs) {
    const jwk = key.export({ format: "jwk" });
    it(`of ${jwk.crv ?? jwk.kty} gives both halves`, () => {
      const spki = host.createPublicKey(key).export({ format: "der", type: "spki" });
      assertEquals(normal(m.encodePem(readPrivateKey(JSON.stringify(jwk, null, 2)))), jwk);
      assertEquals(
        readPublicKey(JSON.stringify({ keys: [jwk] })).getEncoded().toHex(),
        spki.toString("hex"),
      );
    });
  }

  it("of RSA needs no primes", () => {
    const { kty, n, e, d } = pairs[0].export({ format: "jwk" });
    const exponent = readPrivateKey(files["rsa.trad"]).getPrivateExponent();
    assertEquals(readPrivateKey(JSON.stringify({ kty, n, e, d })).getPrivateExponent(), exponent);
  });

  it("of ML-DSA gives the key of its seed", () => {
    const pair = m.KeyPairGenerator.getInstance("ML-DSA-44").generateKeyPair();
    const [pub, priv] = [pair.getPublic().getEncoded().subarray(-1312), pair.getPrivate().getSeed()]
      .map((it) => it.toBase64({ alphabet: "base64url" }));
    const text = JSON.stringify({ kty: "AKP", alg: "ML-DSA-44", pub, priv });
    assertEquals(readPublicKey(text).getEncoded(), pair.getPublic().getEncoded());
    assertEquals(readPrivateKey(text).getPrivateData(), pair.getPrivate().getPrivateData());
  });

  it("is refused with what is wrong, and none of its secret", () => {
    const jwk = pairs[1].export({ format: "jwk" });
    const inputs = [
      [{ ...jwk, d: undefined }, "a public key"],
      [{ ...jwk, crv: "P-192" }, '"P-192"'],
      [{ ...jwk, x: 5 }, '"x"'],
      [{ keys: [jwk, jwk] }, "2 keys"],
      [{ kty: "oct", k: "AA" }, "a secret key"],
      [[null], '"kty"'],
    ];
    for (const [input, reason] of inputs) {
      assertThrows(() => readPrivateKey(JSON.stringify(input)), InvalidKeySpecException, reason);
    }
    const error = assertThrows(() => readPrivateKey(`{"d": ${jwk.d}}`), InvalidKeySpecException);
    assertEquals(error.message, "Cannot read the JWK: it is not valid JSON");
  });
});

describe("a key store with one key", () => {
  const expected = certificate("leaf").getPublicKey().getEncoded();
  for (const file of ["openssl", "BER", "PKCS12", "JKS", "JCEKS", "BKS"]) {
    it(`from ${file} gives both halves`, () => {
      assertIs(readPrivateKey(recorded.stores[file], "password"), files["leaf.key"]);
      assertEquals(readPublicKey(storeFile(file), "password").getEncoded(), expected);
      assertThrows(
        () => readPrivateKey(storeFile(file)),
        InvalidKeySpecException,
        "Pass its password",
      );
      assertThrows(
        () => readPrivateKey(storeFile(file), "x"),
        InvalidKeySpecException,
        "password is wrong",
      );
    });
  }

  it("needs no password where the file needs none", () => {
    assertIs(readPrivateKey(storeFile("openssl, empty password")), files["leaf.key"]);
    assertEquals(readPublicKey(storeFile("JKS")).getEncoded(), expected);
  });

  it("is refused when it has none, or more", () => {
    const { key, chain } = leaf();
    const store = loaded("JKS", null);
    const read = () => readPrivateKey(store.store("outer"), "outer");
    assertThrows(read, InvalidKeySpecException, "no private keys");
    store.setKeyEntry("a", key, "inner", chain);
    assertThrows(read, InvalidKeySpecException, "a password of its own");
    store.setKeyEntry("b", key, "outer", chain);
    assertThrows(read, InvalidKeySpecException, '2 private keys ("a", "b")');
  });
});
