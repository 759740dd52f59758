import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { flipBit, hex } from "../../support/data.ts";
import java from "./java_signatures.json" with { type: "json" };
import { heron, MESSAGE, seededPair, sha256 } from "./signing.ts";

const pair = seededPair("ML-KEM-512@BC");

function generate(spec: object, name = "ML-KEM") {
  const generator = m.KeyGenerator.getInstance(name, "BC");
  generator.init(spec, heron());
  return generator.generateKey();
}

describe("ML-KEM through KeyGenerator", () => {
  for (const [kdf, expected] of java.kdfs) {
    it(`gives BC's key under the KDF ${kdf}`, () => {
      const build = (builder) =>
        builder.withKdfAlgorithm({ getEncoded: () => hex(kdf) }).withOtherInfo(MESSAGE).build();
      const sent = generate(build(new m.KEMGenerateSpec.Builder(pair.getPublic(), "AES", 384)));
      const received = generate(
        build(new m.KEMExtractSpec.Builder(pair.getPrivate(), sent.getEncapsulation(), "AES", 384)),
      );
      assertEquals([sent, received].map((key) => key.getEncoded().toHex()), [expected, expected]);
    });
  }

  it("gives KEM's secret only without its default KDF", () => {
    const sent = generate(new m.KEMGenerateSpec(pair.getPublic(), "AES"));
    const secret = m.KEM.getInstance("ML-KEM").newDecapsulator(pair.getPrivate()).decapsulate(
      sent.getEncapsulation(),
    ).getEncoded();
    const builder = new m.KEMExtractSpec.Builder(
      pair.getPrivate(),
      sent.getEncapsulation(),
      "AES",
      256,
    );
    assertNotEquals(sent.getEncoded(), secret);
    assertEquals(generate(builder.withNoKdf().build()).getEncoded(), secret);
  });

  it("refuses what it cannot do", () => {
    const builder = (bits) => new m.KEMGenerateSpec.Builder(pair.getPublic(), "AES", bits);
    const refused = (spec, text, name?) =>
      assertThrows(() => generate(spec, name), m.InvalidAlgorithmParameterException, text);
    refused(builder(384).withNoKdf().build(), "without a KDF");
    refused(
      builder(256).withKdfAlgorithm({ getEncoded: () => hex("300406022a03") }).build(),
      "lacks 1.2.3",
    );
    refused(builder(256).build(), "ML-KEM-768", "ML-KEM-768");
    refused(new m.KEMExtractSpec(pair.getPrivate(), new Uint8Array(767), "AES"), "768");
    refused(256, "KEMGenerateSpec");
  });
});

describe("ML-KEM through Cipher", () => {
  for (const [wrap, expected] of java.wraps) {
    it(`wraps as BC does, with ${wrap || "its defaults"}`, () => {
      const spec = wrap ? new m.KTSParameterSpec.Builder(wrap, 128, MESSAGE).build() : null;
      const cipher = m.Cipher.getInstance("ML-KEM", "BC");
      cipher.init(m.Cipher.WRAP_MODE, pair.getPublic(), spec, heron());
      const wrapped = cipher.wrap(new m.SecretKeySpec(new Uint8Array(16), "AES"));
      assertEquals(sha256(wrapped), expected);
      cipher.init(m.Cipher.UNWRAP_MODE, pair.getPrivate(), spec);
      const unwrap = (bytes) => cipher.unwrap(bytes, "AES", m.Cipher.SECRET_KEY);
      for (
        const damaged of [
          flipBit(wrapped, 0),
          flipBit(wrapped, 780),
          wrapped.subarray(0, 700),
          wrapped.subarray(0, 770),
        ]
      ) {
        assertThrows(() => unwrap(damaged), m.InvalidKeyException, "Cannot unwrap");
      }
      assertEquals(unwrap(wrapped).getEncoded(), new Uint8Array(16));
    });
  }
});

describe("ML-KEM through KEM with a KTSParameterSpec", () => {
  it("gives the key that KeyGenerator gives, under the specification's name", () => {
    const [kdf, expected] = java.kdfs[0];
    const spec = new m.KTSParameterSpec.Builder("AES", 384, MESSAGE).withKdfAlgorithm({
      getEncoded: () => hex(kdf),
    }).build();
    const kem = m.KEM.getInstance("ML-KEM");
    const sent = kem.newEncapsulator(pair.getPublic(), spec, heron()).encapsulate();
    const receiver = kem.newDecapsulator(pair.getPrivate(), spec);
    for (const key of [sent.key(), receiver.decapsulate(sent.encapsulation())]) {
      assertEquals([key.getAlgorithm(), key.getEncoded().toHex()], ["AES", expected]);
    }
    assertThrows(
      () => receiver.decapsulate(sent.encapsulation(), 0, 16, "SM4"),
      m.UnsupportedOperationException,
    );
  });
});
