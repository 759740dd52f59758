import { Buffer } from "node:buffer";
import * as host from "node:crypto";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { der } from "@merlon/encodings/der";
import {
  Cipher,
  encodePem,
  EncryptedPrivateKeyInfo,
  getLimits,
  InvalidKeyException,
  InvalidKeySpecException,
  KeyFactory,
  PBEKeySpec,
  readPrivateKey,
  readPublicKey,
  SecretKeyFactory,
  setLimits,
} from "../../../mod.ts";
import { hex, seededBytes } from "../../support/data.ts";
import java from "../public-key/java.json" with { type: "json" };
import openssl from "../public-key/openssl.json" with { type: "json" };
import {
  assertSurvivesMutations,
  type Family,
  javaKeys,
  privateFrom,
  publicFrom,
  started,
} from "../public-key/support.ts";

const FAMILIES = Object.keys(java.keys) as Family[];
const utf8 = (text: string) => new TextEncoder().encode(text);

function withIterationLimit(iterations: number, action: () => void) {
  const before = getLimits();
  setLimits({ iterations });
  try {
    action();
  } finally {
    setLimits(before);
  }
}

describe("key files", () => {
  const key = javaKeys("RSA").privateKey,
    pem = encodePem(key),
    base64 = key.getEncoded().toBase64();
  const forms: Record<string, string | Uint8Array> = {
    "CRLF and a byte-order mark": utf8(`\ufeff${pem.replaceAll("\n", "\r\n")}`),
    "UTF-16": Buffer.from(`\ufeff${pem}`, "utf16le"),
    "big-endian UTF-16 without a mark": Buffer.from(pem, "utf16le").swap16(),
    "Latin-1 text around it": Buffer.from(`0 clé\nBag Attributes\n${pem}fin\n`, "latin1"),
    "a certificate before it": openssl.certificate + pem,
    "indentation": pem.replace(/^/gm, "    "),
    "spaces for line ends": pem.replaceAll("\n", " "),
    "JSON's escapes": JSON.stringify({ key: pem }).replaceAll("/", "\\/"),
    "the wrong label": pem.replaceAll("PRIVATE", "RSA PRIVATE"),
    "bare base64": `${base64}\n`,
    "quoted base64": `"${base64}"`,
    "hex": key.getEncoded().toHex().toUpperCase(),
  };
  for (const [name, form] of Object.entries(forms)) {
    it(`are read with ${name}`, () => {
      assertEquals(readPrivateKey(form).getEncoded(), key.getEncoded());
      assertEquals(
        privateFrom("RSA", typeof form === "string" ? utf8(form) : form).getEncoded(),
        key.getEncoded(),
      );
    });
  }

  it("are read in SEC 1 form after their parameters, and from certificates", () => {
    assertEquals(
      encodePem(readPublicKey(openssl.certificate)),
      encodePem(publicFrom("EC", hex(openssl.public))),
    );
    const there = host.createPublicKey(encodePem(readPrivateKey(openssl.sec1)));
    assertEquals(there.export({ format: "der", type: "spki" }).toHex(), openssl.public);
  });

  it("say what they are when they are something else", () => {
    const ed25519 = host.generateKeyPairSync("ed25519").privateKey.export({
      format: "pem",
      type: "pkcs8",
    });
    const privateKeyOf = (oid: string) =>
      der.sequence(der.integer(0), der.algorithm(oid), der.octets(seededBytes(64)));
    const inputs: [string | Uint8Array, string][] = [
      [hex(java.keys.RSA.public), "is an RSA public key"],
      [openssl.sec1, "is an EC private key"],
      [hex(java.keys.ElGamal.private), "is an ElGamal private key"],
      [ed25519, "is an Ed25519 private key"],
      [privateKeyOf("2.16.840.1.101.3.4.4.2"), "is an ML-KEM-768 private key"],
      [privateKeyOf("1.3.6.1.4.1.22554.5.6.1"), "is a Kyber private key"],
      [privateKeyOf("1.3.6.1.4.1.8301.3.1.3.4.1"), "is a McEliece private key"],
      [privateKeyOf("1.2.3"), "unknown algorithm 1.2.3"],
      [openssl.certificate, "is a certificate"],
      [openssl.scrypt, "is a password-protected private key"],
      [openssl.traditional, "is a password-protected private key"],
      [pem.replaceAll("PRIVATE", "OPENSSH PRIVATE"), "is an OpenSSH private key"],
      ['{"kty":"RSA"}', "JWK"],
      [pem + encodePem(javaKeys("EC").privateKey), "holds 2 keys"],
      [pem.slice(0, 200), "cut short"],
      [pem.replace("MII", "M!I"), "not base64"],
      [key.getEncoded().subarray(0, -1), "not DER"],
      [" \n", "empty"],
      [new Uint8Array(2 ** 24 + 1), "the limit is 16777216"],
    ];
    for (const [input, reason] of inputs) {
      assertThrows(
        () => privateFrom("RSA", typeof input === "string" ? utf8(input) : input),
        InvalidKeySpecException,
        reason,
      );
    }
    assertThrows(
      () => readPrivateKey(privateKeyOf("1.2.3")),
      InvalidKeySpecException,
      "no provider has a KeyFactory",
    );
  });

  for (const family of FAMILIES) {
    it(`of ${family} are rebuilt from their algorithm and encoding, and survive damage`, () => {
      for (const original of Object.values(javaKeys(family))) {
        const encoded = original.getEncoded(), isPublic = original.getFormat() === "X.509";
        const foreign = {
          getAlgorithm: () => family,
          getFormat: () => original.getFormat(),
          getEncoded: () => encoded.slice(),
        };
        assertEquals(
          KeyFactory.getInstance(original.getAlgorithm()).translateKey(foreign).getEncoded(),
          encoded,
        );
        assertSurvivesMutations(
          encoded,
          InvalidKeySpecException,
          isPublic ? readPublicKey : readPrivateKey,
        );
      }
    });
  }

  it("survive damage as PEM, as certificates and with explicit curves", () => {
    assertSurvivesMutations(utf8(openssl.sec1), InvalidKeySpecException, readPrivateKey);
    assertSurvivesMutations(
      hex(java.restrictions[1].certificate),
      InvalidKeySpecException,
      readPublicKey,
    );
    assertSurvivesMutations(
      hex(openssl.compressedExplicit),
      InvalidKeySpecException,
      readPublicKey,
    );
  });
});

describe("password-protected keys", () => {
  for (const [name, { password, der }] of Object.entries(openssl.protected)) {
    it(`from OpenSSL open under ${name}, and survive damage`, () => {
      const info = new EncryptedPrivateKeyInfo(hex(der));
      assertEquals([info.getAlgName().toUpperCase(), info.getEncoded().toHex()], [
        name.toUpperCase(),
        der,
      ]);
      assertEquals(readPrivateKey(encodePem(info), password).getEncoded().toHex(), openssl.pkcs8);
      assertThrows(() => info.getKey("wrong"), InvalidKeyException, "the password is wrong");
      withIterationLimit(
        200,
        () =>
          assertSurvivesMutations(
            hex(der),
            InvalidKeySpecException,
            (bytes) => readPrivateKey(bytes, password),
            100,
          ),
      );
    });
  }

  it("open in node:crypto", () => {
    const key = javaKeys("RSA").privateKey, passphrase = "pässword";
    const pem = encodePem(
      EncryptedPrivateKeyInfo.encryptKey(key, passphrase, { iterations: 1000 }),
    );
    const there = host.createPrivateKey({ key: pem, passphrase });
    assertEquals(there.export({ format: "der", type: "pkcs8" }).toHex(), java.keys.RSA.private);
  });

  it("are made and opened as Java programs do it", () => {
    for (const name of ["PBEWithSHA1AndDESede", "PBEWithHmacSHA256AndAES_128"]) {
      const secret = SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec("password"));
      const sealer = started(name, Cipher.ENCRYPT_MODE, secret),
        data = sealer.doFinal(hex(openssl.pkcs8));
      const info = new EncryptedPrivateKeyInfo(
        new EncryptedPrivateKeyInfo(sealer.getParameters()!, data).getEncoded(),
      );
      const opener = started(
        info.getAlgName(),
        Cipher.DECRYPT_MODE,
        secret,
        info.getAlgParameters()!,
      );
      for (
        const opened of [info.getKeySpec(opener), info.getKeySpec(secret), info.getKey("password")]
      ) {
        assertEquals(opened.getEncoded().toHex(), openssl.pkcs8);
      }
    }
  });

  it("say what they lack", () => {
    const encoded = hex(openssl.protected.PBEWithHmacSHA256AndAES_256.der);
    assertThrows(() => readPrivateKey(encoded), InvalidKeySpecException, "Pass its password");
    withIterationLimit(15, () => {
      assertThrows(() => readPrivateKey(encoded, "password"), InvalidKeySpecException, "limit");
    });
  });
});
