import * as host from "node:crypto";
import { assert, assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { certificate, recorded } from "../pki/support.ts";

const { files, certificates } = recorded;
const parse = (text: string) => new m.PEMParser(new m.StringReader(text)).readObject();
const converter = () => new m.JcaPEMKeyConverter().setProvider("BC");

function written(object: object, encryptor?: m.PEMEncryptor) {
  const text = new m.StringWriter();
  using writer = new m.JcaPEMWriter(text);
  writer.writeObject(object, encryptor);
  return text.toString();
}

describe("PemReader and PemWriter", () => {
  it("give OpenSSL's text back, headers included", () => {
    const text = recorded.traditional["aes-128-cbc"] + certificates.root.pem;
    const stream = new m.ByteArrayInputStream(
      m.getBytes(`Notes\r\n${text.replaceAll("\n", "\r\n")}`),
    );
    using reader = new m.PemReader(new m.InputStreamReader(stream));
    const output = new m.ByteArrayOutputStream();
    const writer = new m.PemWriter(new m.OutputStreamWriter(output, "UTF-16"));
    for (let object; (object = reader.readPemObject());) {
      writer.writeObject(object);
      writer.flush();
    }
    assertEquals(output.toByteArray(), m.getBytes(text, "UTF-16"));
  });

  it("refuse a cut block, and text that would pass for other lines", () => {
    assertThrows(
      () => new m.PemReader(files["ed.key"].slice(0, 50)).readPemObject(),
      m.IOException,
      "cut short",
    );
    const content = Int8Array.of(-1);
    const objects = [
      new m.PemObject("A-----\n-----BEGIN B", content),
      new m.PemObject("A", [new m.PemHeader("Note", "a\nDEK-Info: b")], content),
      new m.PemObject("A", [new m.PemHeader("Note", "-----END A-----")], content),
    ];
    for (const object of objects) assertThrows(() => written(object), m.IllegalArgumentException);
  });
});

describe("PEMParser and JcaPEMWriter", () => {
  for (const [file, owner] of [["rsa.trad", "pss"], ["leaf.key", "leaf"], ["dsa.trad", "dsa"]]) {
    it(`read and write ${file} as OpenSSL does`, () => {
      const pair = converter().getKeyPair(parse(files[file]));
      assertEquals(pair.getPublic().getEncoded(), certificate(owner).getPublicKey().getEncoded());
      assertEquals(written(pair), files[file]);
      assertEquals(written(m.readPrivateKey(files[file])), files[file]);
    });
  }

  it("read and write PKCS #8, public keys and certificates", () => {
    const key = converter().getPrivateKey(parse(files["ed.key"]));
    assertEquals([written(key), written(new m.JcaPKCS8Generator(key, null))], [
      files["ed.key"],
      files["ed.key"],
    ]);
    const holder = parse(certificates.root.pem);
    assertEquals(String(holder.getSubject()), "C=DE,O=Example\\, Inc.,CN=Example Root");
    const root = new m.JcaX509CertificateConverter().setProvider("BC").getCertificate(holder);
    assertEquals([written(root), written(holder)], [certificates.root.pem, certificates.root.pem]);
    assert(parse(written(root.getPublicKey())).equals(holder.getSubjectPublicKeyInfo()));
  });

  it("take PKCS #1 out of an envelope, and put it in one", () => {
    const there = host.createPublicKey(files["rsa.trad"]);
    const info = parse(there.export({ format: "pem", type: "pkcs1" }));
    assertEquals(info.getEncoded(), certificate("pss").getPublicKey().getEncoded());
    assertEquals(info.getAlgorithm().getAlgorithm().getId(), "1.2.840.113549.1.1.1");
    assertEquals(
      info.parsePublicKey().getEncoded().toHex(),
      there.export({ format: "der", type: "pkcs1" }).toString("hex"),
    );
    const bare = parse(files["rsa.trad"]).getPrivateKeyInfo().parsePrivateKey().toASN1Primitive();
    assertEquals(written(new m.PemObject("RSA PRIVATE KEY", bare.getEncoded())), files["rsa.trad"]);
  });

  it("keep the curve of an EC key that names it only in its envelope", () => {
    const spec = new m.ECPrivateKeySpec(7n, certificate("leaf").getPublicKey().getParams());
    const key = m.KeyFactory.getInstance("EC", "SunJCE").generatePrivate(spec);
    const pair = parse(written(key));
    assertEquals(converter().getPrivateKey(pair.getPrivateKeyInfo()).getS(), key.getS());
    assertThrows(() => converter().getKeyPair(pair), m.PEMException, "no public key");
  });

  it("decrypt both kinds of protected key", () => {
    const traditional = parse(recorded.traditional["aes-256-cbc"]);
    assertInstanceOf(traditional, m.PEMEncryptedKeyPair);
    const decryptor = (password: string) => new m.JcePEMDecryptorProviderBuilder().build(password);
    assertEquals(
      written(converter().getKeyPair(traditional.decryptKeyPair(decryptor("pässword")))),
      files["leaf.key"],
    );
    assertThrows(() => traditional.decryptKeyPair(decryptor("wrong")), m.EncryptionException);
    const pkcs8 = parse(m.encodePem(new m.EncryptedPrivateKeyInfo(recorded.pkcs8.scrypt)));
    assertEquals(written(pkcs8.decryptPrivateKeyInfo(decryptor("pässword"))), files["ed.key"]);
    assertThrows(() => pkcs8.decryptPrivateKeyInfo(decryptor("wrong")), m.PKCSException);
    assertThrows(
      () => pkcs8.decryptPrivateKeyInfo("pässword"),
      m.IllegalArgumentException,
      "build(password)",
    );
  });

  it("encrypt as OpenSSL does, given its IV", () => {
    const expected = recorded.traditional["des-ede3-cbc"];
    const iv = m.decodeHex(/CBC,(\w+)/.exec(expected)[1]);
    const encryptor = new m.JcePEMEncryptorBuilder("DES-EDE3-CBC").setSecureRandom({
      nextBytes: (bytes) => bytes.set(iv),
    }).build("pässword");
    assertEquals(written(m.readPrivateKey(files["leaf.key"]), encryptor), expected);
    assertThrows(() => written(new m.PemObject("A", iv), encryptor), m.IllegalArgumentException);
  });

  it("name what they do not take", () => {
    assertEquals(parse("no PEM"), null);
    assertEquals(
      String(parse("-----BEGIN EC PARAMETERS-----\nBgUrgQQAIg==\n-----END EC PARAMETERS-----")),
      "1.3.132.0.34",
    );
    assertThrows(() => parse(files["chain.p7b"]), m.PEMException, '"PKCS7"');
    assertThrows(
      () => written(new m.SecretKeySpec(new Uint8Array(16), "AES")),
      m.PemGenerationException,
    );
    assertThrows(() => new m.JcaPEMKeyConverter().setProvider("None"), m.NoSuchProviderException);
  });
});
