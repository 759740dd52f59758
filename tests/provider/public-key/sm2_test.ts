import { assert, assertEquals, assertFalse, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { hex } from "../../support/data.ts";
import { bc, processWith, signWith, sm2Pair, verifyWith } from "./lightweight.ts";
import { heron, MESSAGE, sign, verdict } from "./signing.ts";

/** What sm-crypto-v2 1.15.1 makes of the message under the recorded key, with `hash: true` to sign. */
const SM_CRYPTO = {
  ciphertext:
    "ea2f91445c25cfdfef1ef16b361392002435457cd7a1a1f722b9f17eca3c86be4df8be3131109a3f71179ed1a4b44af06c000704ffdaeec9c490d5953db220c225b4862c7b38df5f4160f7367ab16f439b54bfb961164eabd853bb90f7383db1a6b77484d034",
  signature:
    "3cebd6a6765ede539f1ddf6ce751ba99f0791008ab908503b2e8ec4c7d17a487373175925b54cac6008f8074c926dc4c8830b7c3f5a9d5976fab1209257a3da0",
};

/** Under the recorded key, the mask of this one-time value starts with a zero. */
const ZERO_MASK = 166;

const domain = m.GMNamedCurves.getByName("sm2p256v1");
const order = domain.getN();
const publicKey = new m.ECPublicKeyParameters(sm2Pair().getPublic().getQ(), domain);
const privateKey = new m.ECPrivateKeyParameters(sm2Pair().getPrivate().getD(), domain);
const alice = m.getBytes("alice");
const plainSigner = (digest?) => new m.SM2Signer(m.PlainDSAEncoding.INSTANCE, digest);

function cipher(name: string, opmode: number, random?) {
  const made = m.Cipher.getInstance(name);
  made.init(opmode, opmode % 2 ? sm2Pair().getPublic() : sm2Pair().getPrivate(), random);
  return made;
}

describe("SM2's signatures", () => {
  const check = (signature, spec?) =>
    verdict("SM3withSM2", sm2Pair().getPublic(), signature, { spec });

  it("verifies Bouncy Castle's and sm-crypto's", () => {
    assertEquals(check(bc("SM2Signer")), "true");
    assert(verifyWith(plainSigner(), publicKey, hex(SM_CRYPTO.signature)));
    const signer = plainSigner(new m.SHA256Digest());
    const signature = bc("SM2Signer plain, SHA-256, alice");
    assert(verifyWith(signer, new m.ParametersWithID(publicKey, alice), signature));
    assertFalse(verifyWith(signer, publicKey, signature));
  });

  it("binds a signature to the user ID, in both APIs", () => {
    const signature = signWith(new m.SM2Signer(), new m.ParametersWithID(privateKey, alice));
    assertEquals(check(signature, new m.SM2ParameterSpec(Int8Array.from(alice))), "true");
    assertEquals(check(signature), "false");
    assertThrows(() => new m.SM2ParameterSpec(new Uint8Array(8192)), m.IllegalArgumentException);
  });

  it("starts afresh after each signature and each refusal", () => {
    const signer = new m.SM2Signer();
    signWith(signer, privateKey, alice);
    signer.update(MESSAGE);
    const second = signer.generateSignature();
    assertFalse(verifyWith(signer, publicKey, Uint8Array.of(1)));
    signer.update(MESSAGE);
    assert(signer.verifySignature(Int8Array.from(second)));
    assertThrows(() => signer.generateSignature(), m.IllegalStateException);
    assertThrows(() => signer.init(false, privateKey), m.IllegalArgumentException);
    assertThrows(() => signer.update(1), m.IllegalStateException);
  });

  it("answers false to all but the canonical form", () => {
    const good = bc("SM2Signer");
    const [r, s] = m.StandardDSAEncoding.INSTANCE.decode(order, good);
    const pairs = [[r + order, s], [r, s + order], [0n, s], [r, 0n], [r, order - r], [
      r,
      order - s,
    ]];
    for (
      const bad of [
        ...pairs.map((pair) => m.StandardDSAEncoding.INSTANCE.encode(2n * order, ...pair)),
        m.PlainDSAEncoding.INSTANCE.encode(order, r, s),
        Uint8Array.of(...good, 0),
        Uint8Array.of(0x30, 0x81, ...good.subarray(1)),
        new Uint8Array(0),
      ]
    ) assertEquals(check(bad), "false");
  });

  it("gives two messages two nonces, though the randomness is stuck", () => {
    const random = { nextBytes: (bytes) => bytes.fill(1) };
    const [first, second] = [MESSAGE, alice].map((message) => {
      const signature = sign("SM3withSM2", sm2Pair().getPrivate(), { message, random });
      const [r, s] = m.StandardDSAEncoding.INSTANCE.decode(order, signature);
      return (s + (r + s) * privateKey.getD()) % order;
    });
    assertNotEquals(first, second);
  });

  it("refuses the one private value that has no inverse", () => {
    const spec = new m.ECPrivateKeySpec(order - 1n, sm2Pair().getPrivate().getParameters());
    const key = m.KeyFactory.getInstance("EC").generatePrivate(spec);
    assertThrows(() => sign("SM3withSM2", key), m.InvalidKeyException, "below the order less 1");
  });

  it("signs on a pool's workers with a user ID", async () => {
    await using pool = new m.CipherPool({ size: 1 });
    const params = new m.SM2ParameterSpec(alice);
    const job = { algorithm: "SM3withSM2", key: sm2Pair().getPrivate(), params };
    const [signature] = await pool.sign(job, [MESSAGE]);
    assertEquals(check(signature, params), "true");
  });

  it("serves certificates and key stores", () => {
    const store = m.KeyStore.getInstance("BKS");
    store.load(bc("BKS"), "secret");
    const copy = m.KeyStore.getInstance("PKCS12");
    copy.load(null, null);
    copy.setKeyEntry("app", store.getKey("app", "secret"), "x", store.getCertificateChain("app"));
    copy.load(copy.store("x"), "x");
    const certificate = copy.getCertificate("app");
    assertEquals(certificate.getEncoded(), bc("certificate"));
    assertEquals(certificate.getSigAlgName(), "SM3withSM2");
    certificate.verify(certificate.getPublicKey());
    assertEquals(check(sign("SM3withSM2", copy.getKey("app", "x"))), "true");
    const stranger = m.KeyPairGenerator.getInstance("SM2").generateKeyPair().getPublic();
    assertThrows(() => certificate.verify(stranger), m.SignatureException);
  });
});

describe("SM2's cipher", () => {
  it("gives Bouncy Castle's bytes in both orders, and opens them", () => {
    for (const mode of Object.values(m.SM2Engine.Mode)) {
      const sealed = bc(`SM2Engine ${mode}`);
      const engine = new m.SM2Engine(mode);
      const seeded = new m.ParametersWithRandom(publicKey, heron());
      assertEquals(processWith(engine, true, seeded, MESSAGE), sealed);
      assertEquals(engine.getOutputSize(MESSAGE.length), sealed.length);
      assertEquals(processWith(engine, false, privateKey, Int8Array.from(sealed)), MESSAGE);
      assertEquals(cipher(`SM2/${mode}/NoPadding`, 2).doFinal(sealed), MESSAGE);
    }
    for (const name of ["SM2", "SM2withSHA512", "SM2withBlake2s"]) {
      assertEquals(cipher(name, 1, heron()).doFinal(MESSAGE), bc(name));
    }
  });

  it("opens sm-crypto's ciphertext with a 04 and the other order, and says so", () => {
    const open = (name, prefix) => cipher(name, 2).doFinal(hex(prefix + SM_CRYPTO.ciphertext));
    assertEquals(open("SM2/C1C3C2/NoPadding", "04"), MESSAGE);
    assertThrows(
      () => open("SM2/C1C3C2/NoPadding", ""),
      m.BadPaddingException,
      "leaves the 04 out",
    );
    assertThrows(() => open("SM2", "04"), m.BadPaddingException, "the order is not C1C2C3");
  });

  it("writes nothing of a changed or short ciphertext", () => {
    const sealed = bc("SM2");
    const changed = [0, 1, 64, 65, 102].map((at) => sealed.with(at, sealed[at] ^ 2));
    for (const bad of [...changed, ...[0, 65, 96, 102].map((end) => sealed.subarray(0, end))]) {
      const output = new Uint8Array(256);
      const open = () => cipher("SM2", 2).doFinal(bad, 0, bad.length, output, 0);
      assertThrows(open, m.BadPaddingException);
      assertFalse(output.some(Boolean));
    }
  });

  it("draws again if the mask is all zeros", () => {
    const engine = new m.SM2Engine();
    const sealWith = (k: number) => {
      const random = { nextBytes: (bytes) => bytes.fill(0).set([k >> 8, k++ & 255], 30) };
      return processWith(
        engine,
        true,
        new m.ParametersWithRandom(publicKey, random),
        Uint8Array.of(7),
      );
    };
    assertEquals(sealWith(ZERO_MASK), sealWith(ZERO_MASK + 1));
  });

  it("refuses an empty message, and an unknown order", () => {
    const empty = () => processWith(new m.SM2Engine(), true, publicKey, new Uint8Array(0));
    assertThrows(empty, m.DataLengthException);
    assertThrows(() => new m.SM2Engine(new m.SM3Digest(), null), m.IllegalArgumentException);
    assertThrows(() => m.Cipher.getInstance("SM2/ECB/NoPadding"), m.NoSuchAlgorithmException);
  });
});
