import { Buffer } from "node:buffer";
import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { der, readDer, Tag } from "@merlon/encodings/der";
import * as m from "../../../mod.ts";
import java from "../public-key/java.json" with { type: "json" };
import { hex } from "../../support/data.ts";
import { describeCertificate, describeName } from "./describe.ts";
import { certificate, factory, leaf, recorded, storeFile } from "./support.ts";

const utf8 = (text: string) => new TextEncoder().encode(text);

/** The certificate "root" with one field of its signed part, or of the whole, replaced. */
function changed(path: [number] | [0, number], replacement: Uint8Array) {
  const swap = (encoded: Uint8Array, [index, ...rest]: number[]) => {
    const fields = readDer(encoded, "it").sequence().map((field) => field.encoded);
    return der.sequence(
      ...fields.with(index, rest.length ? swap(fields[index], rest) : replacement),
    );
  };
  return swap(certificate("root").getEncoded(), path);
}

describe("X500Principal", () => {
  for (const { text, java } of recorded.names) {
    it(`reads ${JSON.stringify(text)} as Java does`, () => {
      if (java === "IllegalArgumentException") {
        return void assertThrows(() => new m.X500Principal(text), m.IllegalArgumentException);
      }
      const name = new m.X500Principal(text);
      assertEquals(describeName(name), java);
      assert(new m.X500Principal(Int8Array.from(name.getEncoded())).equals(name));
    });
  }

  it("takes the caller's keywords, and only the three formats", () => {
    const name = new m.X500Principal("ZIP=1", new Map([["ZIP", "2.5.4.17"]]));
    assertEquals(name.getName(), "2.5.4.17=#130131");
    assertEquals(name.getName("rfc2253", { "2.5.4.17": "Zip" }), "Zip=1");
    assertThrows(() => name.getName("RFC2253", { "2.5.4.17": "a=b" }), m.IllegalArgumentException);
    assertThrows(() => name.getName("LDAP"), m.IllegalArgumentException, "use RFC2253");
    assertFalse(name.equals(new m.X500Principal("2.5.4.17=2")));
  });
});

describe("X509Certificate", () => {
  for (const [name, { java }] of Object.entries(recorded.certificates)) {
    it(`answers as Java's does for ${name}`, () => {
      assertEquals(describeCertificate(certificate(name)), java);
    });
  }

  it("prints names in the order of their encoding when it is BC's", () => {
    const root = factory("BC").generateCertificate(recorded.certificates.root.pem);
    assertEquals(root.getSubjectDN().getName(), "C=DE,O=Example\\, Inc.,CN=Example Root");
    assert(root.getSubjectDN().equals(certificate("mid").getIssuerDN()));
  });

  it("verifies under its issuer's key alone", () => {
    const [own, mid, root] = leaf().chain;
    own.verify(mid.getPublicKey(), "BC");
    assertThrows(() => own.verify(root.getPublicKey()), m.SignatureException);
    assertThrows(() => own.verify(certificate("pss").getPublicKey()), m.InvalidKeyException);
    assertThrows(() => own.verify(mid.getPublicKey(), "None"), m.NoSuchProviderException);
    const forged = factory().generateCertificate(changed([0, 1], der.integer(1)));
    assertThrows(() => forged.verify(root.getPublicKey()), m.SignatureException);
  });

  it("verifies OpenSSL's SM2 signature", () => {
    const signed = factory().generateCertificate(recorded.files["sm2.pem"]);
    signed.verify(signed.getPublicKey());
    const stranger = m.KeyPairGenerator.getInstance("SM2").generateKeyPair().getPublic();
    assertThrows(() => signed.verify(stranger), m.SignatureException);
  });

  it("is valid from its first millisecond to its last", () => {
    const root = certificate("root");
    const [start, end] = [root.getNotBefore(), root.getNotAfter()];
    for (const date of [start, end]) root.checkValidity(date);
    assertThrows(() => root.checkValidity(new Date(+start - 1)), m.CertificateNotYetValidException);
    assertThrows(() => root.checkValidity(new Date(+end + 1)), m.CertificateExpiredException);
    assertThrows(() => root.checkValidity(new Date(NaN)), m.IllegalArgumentException);
  });

  it("reads the older forms of time, and refuses what is no time", () => {
    const startOf = (text: string, tag: number = Tag.UTC_TIME) => {
      const time = der.element(tag, [utf8(text)]);
      return factory().generateCertificate(changed([0, 4], der.sequence(time, time))).getNotBefore()
        .toISOString();
    };
    assertEquals(startOf("491231235959Z"), "2049-12-31T23:59:59.000Z");
    assertEquals(startOf("5001010000Z"), "1950-01-01T00:00:00.000Z");
    assertEquals(startOf("000101000000+0130"), "1999-12-31T22:30:00.000Z");
    assertEquals(startOf("99991231235959.5Z", Tag.GENERALIZED_TIME), "9999-12-31T23:59:59.500Z");
    assertThrows(() => startOf("001301000000Z"), m.CertificateException);
  });

  it("keeps a key of an unknown algorithm as its encoding", () => {
    const key = der.sequence(der.algorithm("1.2.3"), der.bits(hex("01")));
    const read = factory().generateCertificate(changed([0, 6], key)).getPublicKey();
    assertEquals([read.getAlgorithm(), read.getEncoded()], ["1.2.3", key]);
  });

  it("shares no memory with its input or its results", () => {
    const bytes = certificate("root").getEncoded();
    const root = factory().generateCertificate(bytes);
    for (const array of [bytes, root.getEncoded(), root.getSignature(), root.getKeyUsage()]) {
      array.fill(0);
    }
    assertEquals(describeCertificate(root), recorded.certificates.root.java);
  });

  it("gives its address restriction", () => {
    const { certificate, source, der } = java.restrictions[1];
    const restriction = m.ProxyAddressRestrictionData.getInstance(
      factory().generateCertificate(hex(certificate)),
      source,
    );
    assertEquals(restriction.getEncoded().toHex(), der);
  });
});

describe("CertificateFactory", () => {
  const { chain } = leaf();
  const pem = chain.map(m.encodePem).join("");
  const binary = Buffer.concat(chain.map((link) => link.getEncoded()));
  const encodings = (list: m.X509Certificate[]) => list.map((link) => link.getEncoded());
  const bundles = {
    "PEM": pem,
    "PEM after a key, in UTF-16": Buffer.from(
      `\ufeff${recorded.files["leaf.key"]}${pem}`,
      "utf16le",
    ),
    "DER": Int8Array.from(binary),
    "PKCS #7": recorded.files["chain.p7b"],
    "OpenSSL's trusted form": pem.replace(m.encodePem(chain[2]), recorded.files["trusted.pem"]),
  };
  for (const [name, bundle] of Object.entries(bundles)) {
    it(`reads a bundle in ${name}`, () => {
      assertEquals(encodings(factory().generateCertificates(bundle)), encodings(chain));
      assert(factory().generateCertificate(bundle).equals(chain[0]));
    });
  }

  it("takes one certificate at a time from a stream", () => {
    for (const bytes of [binary, utf8(`Ours:\n${pem}`.replaceAll("\n", "\r\n"))]) {
      const stream = new m.ByteArrayInputStream(bytes);
      const found = [];
      while (stream.available() > 0) found.push(factory().generateCertificate(stream));
      assertEquals(encodings(found), encodings(chain));
    }
    assertEquals(factory().generateCertificates(new Uint8Array(0)), []);
  });

  it("says what is wrong", () => {
    const badUsage = der.sequence(der.oid("2.5.29.15"), hex("0101ff"), der.octets(der.nothing()));
    const inputs = [
      ["", "empty"],
      [recorded.files["leaf.key"], "an EC private key"],
      [storeFile("JKS"), "a JKS key store"],
      [m.decodeBase64(recorded.request), "a request"],
      [binary.subarray(0, 200), "cut short"],
      [changed([1], der.algorithm("1.2.840.10045.4.3.3")), "two different signature algorithms"],
      [changed([0, 7], der.explicit(3, der.sequence(badUsage))), "the extension 2.5.29.15"],
      [new Uint8Array(2 ** 24 + 1), "the limit is 16777216"],
      [Buffer.concat(Array(2000).fill(binary)), "more ASN.1 elements than the limit"],
      ["-----BEGIN A-----\n-----END A-----\n".repeat(10_001), "more than 10000"],
    ];
    for (const [input, reason] of inputs) {
      assertThrows(() => factory().generateCertificate(input), m.CertificateException, reason);
    }
    assertThrows(() => m.CertificateFactory.getInstance("PGP"), m.CertificateException);
  });

  it("stops reading an endless stream", () => {
    const endless = { read: (_: Uint8Array, _offset: number, length: number) => length };
    assertThrows(() => factory().generateCertificates(endless), m.CertificateException, "limit");
  });

  it("draws on one allowance for all that it parses", () => {
    const allowance = { left: 5 };
    readDer(der.sequence(der.oid("1.2.3")), "it", { allowance });
    assertEquals(allowance.left, 1);
    assertThrows(
      () => readDer(der.sequence(der.nothing()), "it", { allowance }),
      m.IOException,
      "limit",
    );
  });
});
