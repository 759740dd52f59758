import { assert, assertEquals, assertFalse, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import recorded from "./java_lightweight.json" with { type: "json" };
import { bc, processWith, signWith, sm2Pair, verifyWith } from "./lightweight.ts";
import { heron, MESSAGE, pairOf } from "./signing.ts";

const refuses = (action) => assertThrows(action, m.IllegalArgumentException);

function generated(generator, request) {
  assertThrows(() => generator.generateKeyPair(), m.IllegalStateException);
  generator.init(request);
  return generator.generateKeyPair();
}

describe("the lightweight RSA classes", () => {
  const publicKey = m.PublicKeyFactory.createKey(Int8Array.from(bc("RSA public")));
  const privateKey = m.PrivateKeyFactory.createKey(m.PrivateKeyInfo.getInstance(bc("RSA private")));
  const ciphers = {
    RSAEngine: new m.RSAEngine(),
    PKCS1Encoding: new m.PKCS1Encoding(new m.RSAEngine()),
    OAEPEncoding: new m.OAEPEncoding(new m.RSAEngine()),
    "OAEPEncoding SHA-256, SHA-1, label": new m.OAEPEncoding(
      new m.RSABlindedEngine(),
      new m.SHA256Digest(),
      new m.SHA1Digest(),
      MESSAGE,
    ),
  };

  for (const [name, cipher] of Object.entries(ciphers)) {
    it(`agree with Bouncy Castle in ${name}`, () => {
      const sizes = () => [cipher.getInputBlockSize(), cipher.getOutputBlockSize()];
      const sealed = processWith(
        cipher,
        true,
        new m.ParametersWithRandom(publicKey, heron()),
        MESSAGE,
      );
      // Bouncy Castle draws the filler of PKCS #1 v1.5 in another way.
      if (name !== "PKCS1Encoding") assertEquals(sealed, bc(name));
      const encrypting = sizes();
      for (const input of [sealed, bc(name)]) {
        assertEquals(processWith(cipher, false, privateKey, input), MESSAGE);
      }
      assertEquals([...encrypting, ...sizes()].join(), recorded[`${name} sizes`]);
    });
  }

  it("encrypt under a private key, with or without its primes", () => {
    const bare = new m.RSAKeyParameters(true, privateKey.getModulus(), privateKey.getExponent());
    const expected = bc("PKCS1Encoding, private");
    for (const key of [privateKey, bare]) {
      assertEquals(processWith(ciphers.PKCS1Encoding, true, key, MESSAGE), expected);
    }
    assertEquals(processWith(ciphers.PKCS1Encoding, false, publicKey, expected), MESSAGE);
  });

  it("refuse bad padding, long input, and numbers that are no key", () => {
    for (const cipher of [ciphers.PKCS1Encoding, ciphers.OAEPEncoding]) {
      const open = () => processWith(cipher, false, privateKey, bc("RSAEngine"));
      assertThrows(open, m.InvalidCipherTextException);
    }
    const seal = (name, size) => () =>
      processWith(ciphers[name], true, publicKey, new Uint8Array(size).fill(255));
    refuses(seal("PKCS1Encoding", 86));
    assertThrows(seal("OAEPEncoding", 55), m.DataLengthException);
    assertThrows(seal("RSAEngine", 96), m.DataLengthException);
    refuses(() => new m.PKCS1Encoding(new m.RSAEngine(), 48));
    refuses(() => new m.RSAKeyParameters(false, publicKey.getModulus() + 1n, 3n));
  });

  it("sign as Bouncy Castle does", () => {
    const signer = new m.RSADigestSigner(new m.SHA256Digest());
    const signature = signWith(signer, privateKey);
    assertEquals(signature, bc("RSADigestSigner"));
    assertFalse(verifyWith(signer, publicKey, signature.subarray(1)));
    assertFalse(verifyWith(signer, publicKey, signature, MESSAGE.subarray(1)));
    assert(verifyWith(signer, publicKey, signature));
    refuses(() => signer.init(true, publicKey));
    refuses(() => new m.RSADigestSigner(new m.SHA1Digest(), new m.ASN1ObjectIdentifier("1.2.3")));
  });

  it("generate a pair of the size and exponent asked for", () => {
    const request = new m.RSAKeyGenerationParameters(17n, heron(), 512, 80);
    const key = generated(new m.RSAKeyPairGenerator(), request).getPublic();
    assertEquals([key.getExponent(), key.getModulus() >> 511n], [17n, 1n]);
  });
});

describe("the lightweight EC classes", () => {
  const domain = new m.ECDomainParameters(m.SECNamedCurves.getByName("secp256k1"));
  const curve = domain.getCurve();
  const g = domain.getG();
  const pair = generated(
    new m.ECKeyPairGenerator(),
    new m.ECKeyGenerationParameters(domain, heron()),
  );
  const q = pair.getPublic().getQ();

  it("generate and compute as Bouncy Castle does", () => {
    assertEquals(q.getEncoded(true), bc("secp256k1 Q"));
    assertEquals(curve.decodePoint(bc("secp256k1 Q")).add(g).getEncoded(false), bc("Q + G"));
    assertEquals(q.multiply(-3n).subtract(g).normalize().getEncoded(true), bc("-3Q - G"));
    assertEquals(q.getXCoord().getEncoded(), bc("secp256k1 Q").slice(1));
  });

  it("know the point at infinity, and refuse it as a key", () => {
    const zero = q.add(q.negate());
    assert(zero.equals(m.ECPoint.POINT_INFINITY) && zero.multiply(2n).add(q).equals(q));
    assert(curve.decodePoint(zero.getEncoded(true)).isInfinity());
    refuses(() => new m.ECPublicKeyParameters(zero, domain));
    refuses(() => new m.ECPublicKeySpec(zero, m.ECNamedCurveTable.getParameterSpec("secp256k1")));
  });

  it("refuse a point that is off the curve, or on another", () => {
    const off = curve.createPoint(1n, 1n);
    assertFalse(off.isValid());
    refuses(() => off.multiply(2n));
    refuses(() => curve.decodePoint(off.getEncoded(false)));
    refuses(() => curve.decodePoint(q.getEncoded(false).subarray(1)));
    refuses(() => g.add(sm2Pair().getPublic().getQ()));
    refuses(() => new m.ECDomainParameters(curve, off, domain.getN()));
  });

  it("compute on a curve without a name, once its order is known", () => {
    // Scaling x by 4 and y by 8 multiplies b by 64.
    const p = curve.getQ();
    const other = new m.ECCurve.Fp(p, 0n, 7n * 64n);
    const image = (point) =>
      other.createPoint(point.getAffineX() * 4n % p, point.getAffineY() * 8n % p);
    refuses(() => image(g).twice());
    const scaled = new m.ECDomainParameters(other, image(g), domain.getN());
    assert(scaled.getG().multiply(pair.getPrivate().getD()).equals(image(q)));
  });

  it("sign as Bouncy Castle does under RFC 6979, and otherwise at random", () => {
    const signer = new m.ECDSASigner(new m.HMacDSAKCalculator(new m.SHA256Digest()));
    signer.init(true, pair.getPrivate());
    const expected = m.StandardDSAEncoding.INSTANCE.decode(domain.getN(), bc("ECDSASigner"));
    assertEquals(signer.generateSignature(MESSAGE), expected);
    const hedged = new m.ECDSASigner();
    hedged.init(true, pair.getPrivate());
    const [r, s] = hedged.generateSignature(MESSAGE);
    assertNotEquals(r, hedged.generateSignature(MESSAGE)[0]);
    signer.init(false, pair.getPublic());
    assert(signer.verifySignature(MESSAGE, r, s));
    assertFalse(signer.verifySignature(MESSAGE, r, s + domain.getN()));
  });

  it("pass keys to the JCE and back", () => {
    const x9 = m.GMNamedCurves.getByOID("1.2.156.10197.1.301");
    const named = new m.ECNamedCurveParameterSpec("sm2p256v1", x9.getCurve(), x9.getG(), x9.getN());
    const given = m.PublicKeyFactory.createKey(bc("sm2 public"));
    const publicKey = new m.BCECPublicKey("EC", given, named, m.BouncyCastleProvider.CONFIGURATION);
    const secret = m.PrivateKeyFactory.createKey(bc("sm2 private"));
    assertEquals(publicKey.getEncoded(), bc("sm2 public"));
    assertEquals(
      new m.BCECPrivateKey("EC", secret, publicKey, named).getEncoded(),
      bc("sm2 private"),
    );
    assert(sm2Pair().getPublic() instanceof m.BCECPublicKey);
    refuses(() => new m.BCECPublicKey("EC", pair.getPublic(), named));

    const explicit = new m.ECParameterSpec(
      x9.getCurve(),
      x9.getG(),
      x9.getN(),
      x9.getH(),
      x9.getSeed(),
    );
    const point = explicit.getCurve().decodePoint(given.getQ().getEncoded(true));
    const key = m.KeyFactory.getInstance("EC").generatePublic(
      new m.ECPublicKeySpec(point, explicit),
    );
    assertEquals(key.getEncoded(), bc("sm2 public"));
    assert(key.getParameters().getG().multiply(secret.getD()).equals(key.getQ()));
  });

  it("keep each table to its own curves", () => {
    assertEquals(m.GMNamedCurves.getNames(), ["sm2p256v1"]);
    assertEquals(m.SECNamedCurves.getByName("sm2p256v1"), null);
    assert(m.NISTNamedCurves.getByName("P-256").equals(m.CustomNamedCurves.getByName("secp256r1")));
    refuses(() => m.ECNamedCurveTable.getByName("sect163k1"));
  });
});

describe("the lightweight Ed25519 classes", () => {
  it("generate and sign as Bouncy Castle does", () => {
    const pair = generated(
      new m.Ed25519KeyPairGenerator(),
      new m.Ed25519KeyGenerationParameters(heron()),
    );
    assertEquals(pair.getPublic().getEncoded(), bc("Ed25519 public"));
    const signer = new m.Ed25519Signer();
    const signature = signWith(signer, pair.getPrivate());
    assertEquals(signature, bc("Ed25519Signer"));
    const key = new m.Ed25519PublicKeyParameters(Int8Array.of(9, ...bc("Ed25519 public"), 9), 1);
    assertFalse(verifyWith(signer, key, Uint8Array.of(...signature, 0)));
    assert(verifyWith(signer, key, signature));
  });

  it("come from the factories, which name a key that they lack", () => {
    const pair = pairOf("Ed25519");
    assertEquals(
      m.PrivateKeyFactory.createKey(pair.getPrivate().getEncoded()).generatePublicKey()
        .getEncoded(),
      m.PublicKeyFactory.createKey(pair.getPublic().getEncoded()).getEncoded(),
    );
    const dsa = pairOf("DSA").getPublic().getEncoded();
    assertThrows(() => m.PublicKeyFactory.createKey(dsa), m.IOException, "a DSA public key");
    refuses(() => new m.Ed25519PublicKeyParameters(pair.getPublic().getEncoded()));
  });
});
