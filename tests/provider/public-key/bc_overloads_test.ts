import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";

describe("Bouncy Castle's constants", () => {
  it("refuse a parameter set that Merlon lacks, and never fall back to the default", () => {
    const lacking = [
      ...[44, 65, 87].map((n) => ["ML-DSA", m.MLDSAParameterSpec[`ml_dsa_${n}_with_sha512`]]),
      ...[512, 768, 1024].map((n) => ["Kyber", m.KyberParameterSpec[`kyber${n}_aes`]]),
    ];
    for (const [algorithm, spec] of lacking) {
      const generator = m.KeyPairGenerator.getInstance(algorithm);
      assertThrows(
        () => generator.initialize(spec),
        m.InvalidAlgorithmParameterException,
        spec.getName(),
      );
    }
  });

  it("have the empty context", () => {
    assertEquals(m.ContextParameterSpec.EMPTY_CONTEXT_SPEC.getContext(), new Uint8Array());
  });
});

describe("Bouncy Castle's other overloads", () => {
  it("make a point as its older releases did", () => {
    const named = m.GMNamedCurves.getByName("sm2p256v1");
    const sm2 = new m.SM2P256V1Curve();
    const q = sm2.getQ();
    const curve = new m.ECCurve.Fp(q, sm2.getA().toBigInteger(), sm2.getB().toBigInteger());
    const x = new m.ECFieldElement.Fp(q, named.getG().getAffineX());
    const y = new m.ECFieldElement.Fp(q, named.getG().getAffineY());
    const point = new m.ECPoint.Fp(curve, x, y).multiply(7n);
    assertEquals(
      m.Arrays.concatenate(Uint8Array.of(4), point.getX().getEncoded(), point.getY().getEncoded()),
      named.getG().multiply(7n).getEncoded(false),
    );
    assertThrows(() => new m.ECPoint.Fp(curve, x, y, true), m.IllegalArgumentException);
    assertThrows(() => new m.ECFieldElement.Fp(q, q), m.IllegalArgumentException);
  });

  it("refuse the arguments that have no use here", () => {
    const n = 2n ** 521n - 1n;
    assertEquals(new m.RSAKeyParameters(false, n, 3n, false).getModulus(), n);
    assertThrows(() => new m.RSAKeyParameters(false, n, 3n, true), m.IllegalArgumentException);
    const key = m.KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic().getEncoded();
    assertThrows(() => m.PublicKeyFactory.createKey(key, {}), m.IllegalArgumentException);
  });
});
