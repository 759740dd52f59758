import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { der } from "@merlon/encodings/der";
import * as m from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { hex } from "../../support/data.ts";
import java from "./java_signatures.json" with { type: "json" };
import { agreed, pairOf, seededPair } from "./signing.ts";
import { privateFrom, publicFrom } from "./support.ts";

describe("KeyAgreement", () => {
  for (const { name, family, ours, theirs, secret, bcKeys } of java.agreements) {
    itOnEachBackend(
      `keeps the leading zero of Java's ${secret.length / 2}-byte ${name} secret`,
      () => {
        const keys = [privateFrom(family, hex(ours)), publicFrom(family, hex(theirs))];
        assertEquals(agreed(name, ...keys).generateSecret().toHex(), secret);
        const bc = agreed(`${name}@BC`, ...keys);
        for (const [algorithm, key] of Object.entries(bcKeys)) {
          assertEquals(bc.generateSecret(algorithm).getEncoded().toHex(), key, algorithm);
        }
        const premaster = agreed(name, ...keys).generateSecret("TlsPremasterSecret");
        assertEquals(premaster.getEncoded().toHex(), name === "DH" ? secret.slice(2) : secret);
      },
    );
  }

  const ec = pairOf("EC");

  it("refuses calls out of order, and keeps the secret when a buffer or a name is refused", () => {
    const agreement = m.KeyAgreement.getInstance("ECDH");
    const output = new Uint8Array(33);
    assertThrows(() => agreement.doPhase(ec.getPublic(), true), m.IllegalStateException);
    agreement.init(ec.getPrivate(), new m.SecureRandom());
    assertThrows(() => agreement.generateSecret(), m.IllegalStateException, "doPhase");
    assertThrows(() => agreement.doPhase(ec.getPublic()), m.IllegalArgumentException, "lastPhase");
    assertThrows(
      () => agreement.doPhase(ec.getPublic(), false),
      m.IllegalStateException,
      "two parties",
    );
    assertEquals(agreement.doPhase(ec.getPublic(), true), null);
    assertThrows(() => agreement.generateSecret(output, 2), m.ShortBufferException);
    assertThrows(() => agreement.generateSecret("AES"), m.NoSuchAlgorithmException, '"BC"');
    assertEquals(agreement.generateSecret(output, 1), 32);
    assertEquals(
      output.subarray(1),
      agreed("ECDH", ec.getPrivate(), ec.getPublic()).generateSecret(),
    );
    assertThrows(() => agreement.generateSecret(), m.IllegalStateException);
    assertThrows(
      () => agreement.init(ec.getPrivate(), m.NamedParameterSpec.X448),
      m.InvalidAlgorithmParameterException,
    );
  });

  it("refuses a key of another curve or group, and then has no secret", () => {
    const cases = [["ECDH", "EC", 256, 384], ["XDH", "XDH", 255, 448], ["DH", "DH", 512, 768]];
    for (const [name, family, size, otherSize] of cases) {
      const pair = seededPair(family, size);
      const agreement = agreed(`${name}@BC`, pair.getPrivate(), pair.getPublic());
      assertThrows(
        () => agreement.doPhase(seededPair(family, otherSize).getPublic(), true),
        m.InvalidKeyException,
      );
      assertThrows(() => agreement.generateSecret(), m.IllegalStateException);
    }
  });

  itOnEachBackend("refuses a point off the curve, even in a key that no factory checked", () => {
    const key = new m.ECPublicKey(new m.ECPoint(1n, 1n), ec.getPublic().getParams());
    assertThrows(() => agreed("ECDH", ec.getPrivate(), key), m.InvalidKeyException);
  });

  itOnEachBackend("refuses an all-zero XDH secret", () => {
    for (
      const [curve, p] of [["X25519", 2n ** 255n - 19n], ["X448", 2n ** 448n - 2n ** 224n - 1n]]
    ) {
      const ours = seededPair(curve).getPrivate();
      for (const u of [0n, 1n, p - 1n, p]) {
        const key = m.KeyFactory.getInstance("XDH").generatePublic(
          new m.XECPublicKeySpec(new m.NamedParameterSpec(curve), u),
        );
        assertThrows(() => agreed(curve, ours, key), m.InvalidKeyException, "small order");
      }
    }
  });

  it("runs DH among three parties", () => {
    const generator = m.KeyPairGenerator.getInstance("DH");
    generator.initialize(512);
    const pairs = [0, 1, 2].map(() => generator.generateKeyPair());
    const secrets = pairs.map((ours, i) => {
      const next = m.KeyAgreement.getInstance("DH");
      next.init(pairs[(i + 1) % 3].getPrivate());
      const passedOn = next.doPhase(pairs[(i + 2) % 3].getPublic(), false);
      return agreed("DH", ours.getPrivate(), passedOn).generateSecret().toHex();
    });
    assertEquals(new Set(secrets).size, 1);
  });

  it("refuses a DH value out of range, or outside the subgroup that our key states", () => {
    const group = pairOf("DSA").getPublic().getParams();
    const [p, q, g] = [group.getP(), group.getQ(), group.getG()];
    const keyAt = (y) =>
      m.KeyFactory.getInstance("DH").generatePublic(new m.DHPublicKeySpec(y, p, g));
    for (const y of [0n, 1n, p - 1n, p, -2n]) {
      assertThrows(() => keyAt(y), m.InvalidKeySpecException);
    }
    const x942 = der.algorithm("1.2.840.10046.2.1", der.sequence(...[p, g, q].map(der.integer)));
    const ours = privateFrom("DH", der.sequence(der.integer(0), x942, der.octets(der.integer(3))));
    assertEquals(m.bigIntegerOf(1, agreed("DH", ours, keyAt(g)).generateSecret()), g ** 3n % p);
    assertThrows(() => agreed("DH", ours, keyAt(p - g)), m.InvalidKeyException, "outside");
  });
});
