import { assert, assertEquals, assertFalse, assertGreater, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { der } from "@merlon/encodings/der";
import * as m from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { flipBit, hex } from "../../support/data.ts";
import java from "./java_signatures.json" with { type: "json" };
import openssl from "./openssl.json" with { type: "json" };
import { countDraws, pairOf, seededPair, sha256, sign, verdict } from "./signing.ts";
import { privateFrom, publicFrom } from "./support.ts";

const FAMILIES = {
  RSA: [m.RSAPublicKeySpec, m.RSAPrivateCrtKeySpec, 512],
  "RSASSA-PSS": [m.RSAPublicKeySpec, m.RSAPrivateCrtKeySpec, 512],
  DSA: [m.DSAPublicKeySpec, m.DSAPrivateKeySpec, 512],
  Ed25519: [m.EdECPublicKeySpec, m.EdECPrivateKeySpec],
  Ed448: [m.EdECPublicKeySpec, m.EdECPrivateKeySpec],
  X25519: [m.XECPublicKeySpec, m.XECPrivateKeySpec],
  X448: [m.XECPublicKeySpec, m.XECPrivateKeySpec],
  "ML-DSA-44": [m.MLDSAPublicKeySpec, m.MLDSAPrivateKeySpec],
};

describe("a generator under a seeded SHA1PRNG", () => {
  for (const [name, size, ...expected] of java.seeded) {
    it(`gives Java's pair for ${name} ${size || ""}`, () => {
      const pair = seededPair(name, size || undefined);
      const digests = [pair.getPublic(), pair.getPrivate()].map((key) =>
        sha256(key.getEncoded()).slice(0, 16)
      );
      assertEquals(digests.slice(0, expected.length), expected);
    });
  }
});

describe("key factories", () => {
  for (const [name, [PublicSpec, PrivateSpec, size]] of Object.entries(FAMILIES)) {
    it(`turn ${name} keys into specifications and back`, () => {
      const pair = seededPair(name, size);
      const factory = m.KeyFactory.getInstance(name);
      const key = factory.generatePrivate(factory.getKeySpec(pair.getPrivate(), PrivateSpec));
      assert(
        factory.generatePublic(factory.getKeySpec(pair.getPublic(), PublicSpec)).equals(
          pair.getPublic(),
        ),
      );
      assert(
        name.startsWith("ML")
          ? key.getPublicKey().equals(pair.getPublic())
          : key.equals(pair.getPrivate()),
      );
      key.destroy();
      assertThrows(() => key.getEncoded(), m.IllegalStateException);
    });
  }

  it("ignore bytes after a key, as the JDK's do", () => {
    for (const [name, keys] of Object.entries(java.keys)) {
      assertEquals(publicFrom(name, hex(`${keys.public}0000`)).getEncoded().toHex(), keys.public);
      assertEquals(
        privateFrom(name, hex(`${keys.private}0d0a`)).getEncoded().toHex(),
        keys.private,
      );
    }
  });

  it("read a seed in an OCTET STRING", () => {
    for (const [name, oid, size] of [["ML-KEM", "4.2", 64], ["ML-DSA", "3.17", 32]]) {
      const seed = new Uint8Array(size).fill(9);
      const algorithm = der.algorithm(`2.16.840.1.101.3.4.${oid}`);
      assertEquals(
        privateFrom(name, der.sequence(der.integer(0), algorithm, der.octets(der.octets(seed))))
          .getSeed(),
        seed,
      );
    }
  });

  it("refuse an ML-DSA key whose parts disagree", () => {
    const key = pairOf("ML-DSA-44").getPrivate();
    const expanded = key.getPrivateKey(false).getEncoded();
    assertEquals(privateFrom("ML-DSA", expanded).getPrivateData(), key.getPrivateData());
    for (const encoded of [expanded, key.getEncoded()]) {
      assertThrows(
        () => privateFrom("ML-DSA", encoded.with(300, encoded[300] ^ 1)),
        m.InvalidKeySpecException,
      );
    }
  });

  it("refuse DSA numbers that are out of range or of the wrong order", () => {
    const key = pairOf("DSA").getPublic();
    const [y, p, q, g] = [
      key.getY(),
      key.getParams().getP(),
      key.getParams().getQ(),
      key.getParams().getG(),
    ];
    const cases = [
      [1n, p, q, g],
      [p - y, p, q, g],
      [y, p, q, 1n],
      [y, p, q, p - g],
      [y, p, 2n * q, g],
      [y, p, 0n, g],
      [y, p << 8000n | 1n, q, g],
    ];
    for (const numbers of cases) {
      assertThrows(
        () => m.KeyFactory.getInstance("DSA").generatePublic(new m.DSAPublicKeySpec(...numbers)),
        m.InvalidKeySpecException,
      );
    }
  });

  itOnEachBackend("draw no randomness, which workerd forbids at the top level", () => {
    const pairs = [
      ...Object.entries(FAMILIES).map(([name, [, , size]]) => [name, size]),
      ["EC"],
      ["DH", 512],
      ["ML-KEM"],
      ["Kyber"],
    ]
      .map(([name, size]) => [name, seededPair(name, size)]);
    const expanded = pairs.filter(([name]) => /^ML|^Kyber/.test(name))
      .map(([name, pair]) => [name, pair.getPrivate().getPrivateKey(false).getEncoded()]);
    // A known curve with another generator is an unknown one, whose primes are tested.
    const known = m.ECNamedCurveTable.getParameterSpec("secp256r1");
    const point = pairOf("EC").getPublic().getW();
    const unknown = new m.ECParameterSpec(known.getCurve(), point, known.getOrder(), 1);
    const draws = countDraws(() => {
      for (const [name, pair] of pairs) {
        publicFrom(name, pair.getPublic().getEncoded());
        privateFrom(name, pair.getPrivate().getEncoded());
      }
      for (const [name, encoded] of expanded) privateFrom(name, encoded);
      publicFrom("EC", hex(openssl.compressedExplicit));
      m.KeyFactory.getInstance("EC").generatePublic(new m.ECPublicKeySpec(point, unknown));
    });
    assertEquals(draws, 0);
    assertGreater(countDraws(() => m.KeyPairGenerator.getInstance("X25519").generateKeyPair()), 0);
  });
});

describe("RSASSA-PSS keys", () => {
  const spec = (digest, salt) =>
    new m.PSSParameterSpec(digest, "MGF1", new m.MGF1ParameterSpec(digest), salt, 1);
  const pair = seededPair(
    "RSASSA-PSS",
    new m.RSAKeyGenParameterSpec(1024, 65537n, spec("SHA-256", 32)),
  );

  it("hold their parameters in Java's encoding", () => {
    assertEquals(pair.getPublic().getEncoded().toHex(), java.pssKey);
    const key = publicFrom("RSASSA-PSS", hex(java.pssKey));
    assertEquals([key.getAlgorithm(), key.getParams().getSaltLength()], ["RSASSA-PSS", 32]);
    assertFalse(key.equals(publicFrom("RSASSA-PSS", flipBit(hex(java.pssKey), 100))));
  });

  it("are held to them by SunJCE", () => {
    const signed = sign("RSASSA-PSS", pair.getPrivate(), { spec: spec("SHA-256", 40) });
    assertEquals(
      verdict("RSASSA-PSS", pair.getPublic(), signed, { spec: spec("SHA256", 40) }),
      "true",
    );
    for (const other of [spec("SHA-256", 31), spec("SHA-384", 32)]) {
      assertThrows(
        () => sign("RSASSA-PSS", pair.getPrivate(), { spec: other }),
        m.InvalidKeyException,
        "at least 32",
      );
    }
    assertThrows(
      () => sign("SHA256withRSA@SunJCE", pair.getPrivate()),
      m.InvalidKeyException,
      "only for PSS",
    );
  });

  it("are the only RSA keys with parameters", () => {
    const numbers = new m.RSAPublicKeySpec(
      pair.getPublic().getModulus(),
      65537n,
      spec("SHA-256", 32),
    );
    assertThrows(
      () => m.KeyFactory.getInstance("RSA", "SunJCE").generatePublic(numbers),
      m.InvalidKeySpecException,
      "RSASSA-PSS",
    );
  });
});
