import { assert, assertEquals, assertFalse, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { DSS_DER } from "@merlon/asymmetric";
import * as m from "../../../mod.ts";
import { itOnEachBackend, withBackends } from "../../support/backends.ts";
import { flipBit, hex, seededBytes, unaligned } from "../../support/data.ts";
import java from "./java_signatures.json" with { type: "json" };
import { MESSAGE, pairOf, sha256, sign, verdict } from "./signing.ts";

const SPECS = {
  pss: new m.PSSParameterSpec("SHA-256", "MGF1", m.MGF1ParameterSpec.SHA1, 0, 1),
  ctx: new m.EdDSAParameterSpec(false, MESSAGE),
  ph: new m.EdDSAParameterSpec(true),
  context: new m.ContextParameterSpec(MESSAGE),
};

/**
 * In the order of the recorded verdicts. Those are Java's, but that we throw where the JDK takes a zero
 * after an EdDSA signature, or a DSA signature in P1363 of the wrong length or range.
 */
const malformedLike = (good: Uint8Array) => [
  new Uint8Array(0),
  good.subarray(0, -1),
  Uint8Array.of(...good, 0),
  new Uint8Array(good.length),
  new Uint8Array(good.length).fill(0xff),
  hex("3006020100020101"),
  hex(`3027022201${"00".repeat(33)}020101`),
];

describe("signatures recorded from Java", () => {
  for (const { name, key, spec: variant, signature, digest, malformed } of java.signatures) {
    for (const backends of [["native", "wasm", "js"], ["js"]]) {
      it(`${name} ${variant ?? ""} [${backends[0]}]`, () =>
        withBackends(backends, () => {
          const pair = pairOf(key);
          const spec = SPECS[variant];
          const check = (bytes, message?) =>
            verdict(name, pair.getPublic(), bytes, { spec, message });
          const ours = sign(name, pair.getPrivate(), { spec });
          if (digest) assertEquals(sha256(ours), digest);
          else assertEquals(check(hex(signature)), "true");
          assertEquals(check(unaligned(ours)), "true");
          assertEquals(check(ours, flipBit(MESSAGE, 0)), "false");
          assertEquals(
            malformedLike(signature ? hex(signature) : ours).map((bytes) => check(bytes)).join(" "),
            malformed,
          );
        }));
    }
  }
});

describe("Signature", () => {
  const rsa = pairOf("RSA");
  const good = sign("SHA256withRSA", rsa.getPrivate());

  it("names the reader when it is given a key's text", () => {
    const signature = m.Signature.getInstance("SHA256withRSA");
    assertThrows(() => signature.initSign("PEM"), m.InvalidKeyException, "readPrivateKey(file)");
    assertThrows(() => signature.initVerify("PEM"), m.InvalidKeyException, "readPublicKey(file)");
  });

  it("refuses calls out of order", () => {
    const signature = m.Signature.getInstance("SHA256withRSA");
    assertThrows(() => signature.update(1), m.SignatureException, "call initSign or initVerify");
    signature.initVerify(rsa.getPublic());
    assertThrows(() => signature.sign(), m.SignatureException, "call initSign");
    assertThrows(
      () => signature.initSign(rsa.getPublic()),
      m.InvalidKeyException,
      "pass an RSA private key",
    );
    assertThrows(() => signature.verify(good), m.SignatureException, "call initVerify");
    signature.initSign(rsa.getPrivate());
    assertEquals(String(signature), "Signature object: SHA256withRSA<initialized for signing>");
    assertThrows(() => signature.sign(MESSAGE), m.SignatureException, "pass it to update");
    assertThrows(() => signature.setParameter(SPECS.pss), m.InvalidAlgorithmParameterException);
    signature.destroy();
    assertThrows(() => signature.sign(), m.SignatureException);
  });

  it("takes Java's overloads, and signed bytes", () => {
    const signature = m.Signature.getInstance("1.2.840.113549.1.1.11");
    const output = new Int8Array(good.length + 3);
    signature.initSign(rsa.getPrivate());
    signature.update(MESSAGE[0]);
    signature.update(new Int8Array(MESSAGE), 1, 5);
    assertEquals(signature.sign(output, 2, good.length), good.length);
    assertEquals(new Uint8Array(output.buffer, 2, good.length), good);
    assertThrows(() => signature.sign(output, 0, 8), m.SignatureException);
    signature.initVerify(rsa.getPublic());
    signature.update(MESSAGE);
    assert(signature.verify(output, 2, good.length));
  });

  for (
    const [name, family] of [["SHA256withRSA", "RSA"], ["SHA256withECDSA", "EC"], [
      "Ed25519",
      "Ed25519",
    ], ["ML-DSA", "ML-DSA-44"]]
  ) {
    it(`starts a new message after each result and each error, with ${name}`, () => {
      const pair = pairOf(family);
      const signed = sign(name, pair.getPrivate());
      const verifier = m.Signature.getInstance(name);
      verifier.initVerify(pair.getPublic());
      verifier.update(MESSAGE);
      assertThrows(() => verifier.verify(new Uint8Array(3)), m.SignatureException);
      assertFalse(verifier.verify(signed));
      for (let round = 0; round < 2; round++) {
        verifier.update(MESSAGE);
        assert(verifier.verify(signed));
      }
    });
  }

  it("takes a certificate, unless a critical key usage forbids signatures", () => {
    const certificate = (critical, usage) => ({
      getPublicKey: () => rsa.getPublic(),
      getCriticalExtensionOIDs: () => critical,
      getKeyUsage: () => usage,
    });
    assertEquals(verdict("SHA256withRSA", certificate(["2.5.29.15"], [true]), good), "true");
    assertEquals(verdict("SHA256withRSA", certificate(null, [false, true]), good), "true");
    assertThrows(
      () => verdict("SHA256withRSA", certificate(["2.5.29.15"], [false, true]), good),
      m.InvalidKeyException,
      "digitalSignature",
    );
    assertThrows(
      () => verdict("Ed25519", pairOf("Ed25519").getPrivate(), good),
      m.InvalidKeyException,
      "private key",
    );
  });

  it("is under the policy, also for the digest in the parameters of PSS", () => {
    m.Security.setPolicy({ minimumGrade: "recommended" });
    try {
      for (const name of ["SHA1withRSA", "MD5withRSA", "SHA1withECDSA", "SHA256withDSA"]) {
        assertThrows(() => m.Signature.getInstance(name), m.NoSuchAlgorithmException, "policy");
      }
      assertThrows(() => m.KeyAgreement.getInstance("DH"), m.NoSuchAlgorithmException, "policy");
      assertThrows(
        () => sign("RSASSA-PSS@BC", rsa.getPrivate()),
        m.NoSuchAlgorithmException,
        "SHA-1",
      );
      assertEquals(sign("SHA256withRSA", rsa.getPrivate()), good);
    } finally {
      m.Security.setPolicy({});
    }
  });
});

describe("RSA signatures", () => {
  const pair = pairOf("RSA");
  const raw = (opmode, key, block) => {
    const cipher = m.Cipher.getInstance("RSA/ECB/NoPadding");
    cipher.init(opmode, key);
    return cipher.doFinal(block);
  };

  for (const name of ["SHA256withRSA", "SHA256withRSA/PSS"]) {
    it(`compare every byte of the block, in ${name}`, () => {
      const block = raw(2, pair.getPublic(), sign(name, pair.getPrivate()));
      for (let at = 1; at < block.length; at++) {
        const changed = block.with(at, block[at] ^ 1);
        assertEquals(verdict(name, pair.getPublic(), raw(1, pair.getPrivate(), changed)), "false");
      }
    });
  }

  it("take a DigestInfo without its NULL, and none with bytes after it", () => {
    const over = (info: string) =>
      verdict(
        "SHA256withRSA",
        pair.getPublic(),
        sign("NONEwithRSA", pair.getPrivate(), { message: hex(info) }),
      );
    assertEquals(over(`302f300b06096086480165030402010420${sha256(MESSAGE)}`), "true");
    assertEquals(over(`3031300d060960864801650304020105000420${sha256(MESSAGE)}00`), "false");
  });

  it("refuse the signature plus the modulus", () => {
    const sum = m.bigIntegerOf(1, sign("SHA256withRSA", pair.getPrivate())) +
      pair.getPublic().getModulus();
    assertEquals(
      verdict("SHA256withRSA", pair.getPublic(), hex(sum.toString(16).padStart(258, "0"))),
      "false",
    );
  });

  it("refuse what does not fit the modulus", () => {
    const message = new Uint8Array(119);
    assertThrows(
      () => sign("NONEwithRSA", pair.getPrivate(), { message }),
      m.SignatureException,
      "118",
    );
    assertThrows(
      () => sign("SHA512withRSA/PSS", pair.getPrivate()),
      m.InvalidKeyException,
      "less salt",
    );
  });

  it("need parameters for SunJCE's PSS, and take them only between messages", () => {
    const signer = m.Signature.getInstance("RSASSA-PSS");
    signer.initSign(pair.getPrivate());
    assertEquals(signer.getParameters(), null);
    assertThrows(() => signer.update(MESSAGE), m.SignatureException, "setParameter");
    assertThrows(() => signer.sign(), m.SignatureException, "setParameter");
    assertThrows(
      () => signer.setParameter(new m.PSSParameterSpec(107)),
      m.InvalidAlgorithmParameterException,
    );
    signer.setParameter(new m.PSSParameterSpec(106));
    assertEquals(signer.getParameters().getEncoded().toHex(), "3005a20302016a");
    signer.update(MESSAGE);
    assertThrows(() => signer.setParameter(SPECS.pss), m.ProviderException);
    const signed = signer.sign();
    const under = (salt) =>
      verdict("RSASSA-PSS", pair.getPublic(), signed, { spec: new m.PSSParameterSpec(salt) });
    assertEquals([under(106), under(105)], ["true", "false"]);
  });
});

describe("DSA and ECDSA", () => {
  const stuck = { nextBytes: (bytes: Uint8Array) => void bytes.fill(7) };

  for (const family of ["EC", "DSA"]) {
    it(`never repeat a nonce when the randomness repeats, with ${family}`, () => {
      const name = `SHA256with${family === "EC" ? "EC" : ""}DSAinP1363Format`;
      const key = pairOf(family).getPrivate();
      const other = m.KeyPairGenerator.getInstance(family);
      other.initialize(key.getParams());
      const r = (key, message, random) =>
        sign(name, key, { message, random }).subarray(0, 20).toHex();
      assertNotEquals(r(key, MESSAGE, stuck), r(key, flipBit(MESSAGE, 0), stuck));
      assertNotEquals(
        r(key, MESSAGE, stuck),
        r(other.generateKeyPair().getPrivate(), MESSAGE, stuck),
      );
      assertNotEquals(r(key, MESSAGE), r(key, MESSAGE));
    });
  }

  it("read back numbers of every length", () => {
    for (let bits = 0n; bits <= 1025n; bits += 5n) {
      const pair = { r: 1n << bits, s: (1n << 1025n - bits) - 1n };
      assertEquals(DSS_DER.read(DSS_DER.write(pair, 3n), 3n), pair);
    }
  });

  it("refuse every encoding but DER", () => {
    const pair = pairOf("EC");
    const good = sign("SHA256withECDDSA", pair.getPrivate());
    const body = good.subarray(2);
    const padded = Uint8Array.of(0x30, good[1] + 1, 2, good[3] + 1, 0, ...good.subarray(4));
    for (
      const bytes of [
        Uint8Array.of(0x30, 0x81, good[1], ...body),
        Uint8Array.of(0x30, 0x80, ...body, 0, 0),
        padded,
        hex("3006020181020101"),
      ]
    ) {
      assertEquals(verdict("SHA256withECDSA", pair.getPublic(), bytes), "throws");
    }
  });

  for (const curve of ["secp256r1", "secp256k1", "secp384r1", "secp521r1", "brainpoolP160r1"]) {
    itOnEachBackend(`take both s and −s on ${curve}, and no s past the order`, (best) => {
      if (best === "wasm") return;
      const generator = m.KeyPairGenerator.getInstance("EC");
      generator.initialize(new m.ECGenParameterSpec(curve));
      const pair = generator.generateKeyPair();
      const order = pair.getPublic().getParams().getOrder();
      for (const name of ["SHA1withECDSAinP1363Format", "SHA512withECDSAinP1363Format"]) {
        const text = sign(name, pair.getPrivate()).toHex();
        const half = text.length / 2;
        const s = BigInt(`0x${text.slice(half)}`);
        const withS = (s) =>
          verdict(
            name,
            pair.getPublic(),
            hex(text.slice(0, half) + s.toString(16).padStart(half, "0")),
          );
        assertEquals([s, order - s, 0n, order].map(withS), ["true", "true", "false", "false"]);
      }
    });
  }

  it("verify a message that is too long to keep for the host", () => {
    const pair = pairOf("EC");
    const piece = seededBytes(600_000);
    const signed = sign("SHA256withECDSA", pair.getPrivate(), {
      message: m.Hex.decode(piece.toHex().repeat(2)),
    });
    const verifier = m.Signature.getInstance("SHA256withECDSA");
    verifier.initVerify(pair.getPublic());
    const verdicts = [2, 3, 2].map((count) => {
      for (let i = 0; i < count; i++) verifier.update(piece);
      return verifier.verify(signed);
    });
    assertEquals(verdicts, [true, false, true]);
  });

  it("leave a short digest under a long q to BC, as Java does", () => {
    const key = m.KeyPairGenerator.getInstance("DSA").generateKeyPair().getPrivate();
    assertThrows(() => sign("SHA1withDSA@SunJCE", key), m.InvalidKeyException, "224 bits");
    const signer = m.Signature.getInstance("SHA1withDSA");
    signer.initSign(key);
    assertEquals(signer.getProvider().getName(), "BC");
  });
});

describe("EdDSA", () => {
  const ORDER = 2n ** 252n + 27742317777372353535851937790883648493n;
  const littleEndian = (value: bigint) => hex(value.toString(16).padStart(64, "0")).reverse();
  const keyAt = (y: bigint) =>
    m.KeyFactory.getInstance("EdDSA").generatePublic(
      new m.EdECPublicKeySpec(m.NamedParameterSpec.ED25519, new m.EdECPoint(false, y)),
    );

  itOnEachBackend("refuses S plus the order", () => {
    const pair = pairOf("Ed25519");
    const signed = sign("Ed25519", pair.getPrivate());
    signed.set(littleEndian(m.bigIntegerOf(1, signed.slice(32).reverse()) + ORDER), 32);
    assertEquals(["Ed25519", "Ed25519@BC"].map((name) => verdict(name, pair.getPublic(), signed)), [
      "throws",
      "false",
    ]);
  });

  itOnEachBackend("refuses an R that is right only up to the cofactor", () => {
    // With R of order 2 and S = k·a, the equation holds only after multiplying by 8.
    const pair = pairOf("Ed25519");
    const hash = (...parts) =>
      m.MessageDigest.getInstance("SHA-512").digest(
        Uint8Array.from(parts.flatMap((part) => [...part])),
      );
    const number = (bytes) => m.bigIntegerOf(1, bytes.toReversed());
    const a = number(hash(pair.getPrivate().getBytes()).subarray(0, 32)) & (2n ** 254n - 8n) |
      2n ** 254n;
    const withR = (y) => {
      const k = number(hash(littleEndian(y), pair.getPublic().getPointEncoding(), MESSAGE));
      return verdict(
        "Ed25519",
        pair.getPublic(),
        Uint8Array.of(...littleEndian(y), ...littleEndian(k * a % ORDER)),
      );
    };
    assertEquals([withR(2n ** 255n - 20n), withR(1n)], ["false", "true"]);
  });

  it("refuses a key of small order, off the curve or not canonical", () => {
    for (const y of [0n, 1n, 2n, 2n ** 255n - 19n + 3n]) {
      assertThrows(
        () => verdict("Ed25519", keyAt(y), new Uint8Array(64)),
        m.InvalidKeyException,
        "small order",
      );
    }
    assertEquals(verdict("Ed25519", keyAt(3n), new Uint8Array(64)), "false");
  });

  it("holds a name to its curve", () => {
    assertThrows(
      () => sign("Ed448", pairOf("Ed25519").getPrivate()),
      m.InvalidKeyException,
      "Ed25519",
    );
  });
});

describe("ML-DSA", () => {
  it("mixes in randomness under SunJCE, and under BC if it gets some", () => {
    const pair = pairOf("ML-DSA-44");
    const fixed = sign("ML-DSA@BC", pair.getPrivate());
    for (
      const signed of [
        sign("ML-DSA", pair.getPrivate()),
        sign("ML-DSA@BC", pair.getPrivate(), { random: new m.SecureRandom() }),
      ]
    ) {
      assertNotEquals(signed, fixed);
      assertEquals(verdict("ML-DSA-44", pair.getPublic(), signed), "true");
      assertEquals(
        verdict("ML-DSA-44", pair.getPublic(), signed, { spec: SPECS.context }),
        "false",
      );
    }
  });
});
