// Recorded values are from Bouncy Castle 1.72.

import * as host from "node:crypto";
import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { hex } from "../../support/data.ts";
import { recorded } from "../pki/support.ts";

const MIXED = hex("30220202ff7f0202008004020102030200030500300006092a864886f70d0101010c0161");

describe("Bouncy Castle's ASN.1 classes", () => {
  it("write each type", () => {
    const built = new m.DERSequence([
      new m.ASN1Integer(-129),
      new m.ASN1Integer(128n),
      new m.DEROctetString(hex("0102")),
      new m.DERBitString(hex("03")),
      m.DERNull.INSTANCE,
      new m.DERSequence(),
      m.PKCSObjectIdentifiers.rsaEncryption,
      m.ASN1Primitive.fromByteArray(hex("0c0161")),
    ]);
    assertEquals(built.getEncoded(m.ASN1Encoding.DER), MIXED);
    assertEquals(new m.DERSequence(new m.DERSequence()).getEncoded(), hex("30023000"));
  });

  it("read each type, one value after another", () => {
    const input = new m.ASN1InputStream(
      new m.ByteArrayInputStream(m.Arrays.concatenate(MIXED, hex("0500"))),
    );
    const sequence = input.readObject();
    assertInstanceOf(sequence, m.ASN1Sequence);
    const [negative, , octets, bits, nothing, inner, oid] = sequence;
    assertEquals([negative.getValue(), negative.getPositiveValue()], [-129n, 0xff7fn]);
    assertEquals([octets.getOctets(), bits.getBytes()], [hex("0102"), hex("03")]);
    assertEquals([nothing, inner.size(), oid.getId()], [
      m.DERNull.INSTANCE,
      0,
      "1.2.840.113549.1.1.1",
    ]);
    assertEquals(sequence.getEncoded(), MIXED);
    assertEquals([input.readObject() === m.DERNull.INSTANCE, input.readObject()], [true, null]);
  });

  it("refuse other types, damaged input and overloads that they lack", () => {
    for (
      const call of [
        () => m.ASN1Integer.getInstance(MIXED),
        () => m.ASN1Sequence.getInstance(MIXED.subarray(0, 20)),
        () => m.ASN1Sequence.getInstance(MIXED, true),
        () => m.ASN1Sequence.getInstance(MIXED).getObjectAt(8),
        () => new m.DERSequence([5n]),
        () => new m.DERBitString(hex("80"), 7),
        () => new m.ASN1Integer(0.5),
        () => new m.ASN1InputStream(MIXED, 10),
      ]
    ) assertThrows(call, m.IllegalArgumentException);
    for (const damaged of ["3005020101", "30", "30800000"]) {
      assertThrows(() => new m.ASN1InputStream(hex(damaged)).readObject(), m.IOException);
    }
  });

  it("have its identifiers", () => {
    const tables = [m.PKCSObjectIdentifiers, m.X9ObjectIdentifiers, m.GMObjectIdentifiers];
    assertEquals(tables.map((table) => Object.values(table).join(" ")), [
      "1.2.840.113549.1.1.1 1.2.840.113549.1.1.11 1.2.840.113549.1.12.10.1.2",
      "1.2.840.10045.2.1 1.2.840.10045.3.1.7",
      "1.2.156.10197.1.301 1.2.156.10197.1.401 1.2.156.10197.1.501",
    ]);
  });

  it("convert RSA keys from PKCS #1 as the host does", () => {
    const key = host.createPrivateKey(recorded.files["rsa.trad"]);
    const half = host.createPublicKey(key);
    const der = (from, type: string) => new Uint8Array(from.export({ format: "der", type }));
    const rsa = new m.AlgorithmIdentifier(
      m.PKCSObjectIdentifiers.rsaEncryption,
      m.DERNull.INSTANCE,
    );
    const bare = m.RSAPrivateKey.getInstance(m.ASN1Sequence.getInstance(der(key, "pkcs1")));
    assertEquals(new m.PrivateKeyInfo(rsa, bare).getEncoded(), der(key, "pkcs8"));
    assertThrows(() => new m.PrivateKeyInfo(rsa, bare, bare), m.IllegalArgumentException);
    const barePublic = new m.RSAPublicKeyStructure(bare.getModulus(), bare.getPublicExponent());
    assertEquals(new m.SubjectPublicKeyInfo(rsa, barePublic).getEncoded(), der(half, "spki"));
    const { d, p, q, dp, dq, qi } = key.export({ format: "jwk" });
    assertEquals(
      [
        bare.getPrivateExponent(),
        bare.getPrime1(),
        bare.getPrime2(),
        bare.getExponent1(),
        bare.getExponent2(),
        bare.getCoefficient(),
      ],
      [d, p, q, dp, dq, qi].map((text) => m.bigIntegerOf(1, m.decodeBase64(text))),
    );
    assertThrows(() => m.RSAPublicKey.getInstance(der(half, "spki")), m.IllegalArgumentException);
  });
});
