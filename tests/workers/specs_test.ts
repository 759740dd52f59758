import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../mod.ts";
import { packSpec, unpackSpec } from "../../workers/wire/specs.ts";
import { bulk } from "./support.ts";

/** The specifications of services that the pool does not run. Those of keys are for factories too. */
const FOR_OTHER_SERVICES = {
  KMACParameterSpec: "Mac",
  HKDFParameterSpec: "SecretKeyFactory",
  KEMExtractSpec: "KeyGenerator",
  KEMGenerateSpec: "KeyGenerator",
  KEMKDFSpec: "none, as it is abstract",
};

const domain = (field) =>
  [new m.EllipticCurve(field, 1n, 3n, bulk(4)), new m.ECPoint(2n, 5n), 19n, 2] as const;
const PSS = new m.PSSParameterSpec("SHA-384", "MGF1", m.MGF1ParameterSpec.SHA256, 7, 1);

const SAMPLES = [
  new m.IvParameterSpec(bulk(16)),
  new m.GCMParameterSpec(96, bulk(12)),
  new m.AEADParameterSpec(bulk(12), 64, bulk(3)),
  new m.ChaCha20ParameterSpec(bulk(12), 7),
  new m.SM2ParameterSpec(bulk(5)),
  new m.RC2ParameterSpec(40),
  new m.RC5ParameterSpec(16, 12, 32, bulk(8)),
  new m.InlineIvParameterSpec(true),
  new m.PBEParameterSpec(bulk(8), 9, new m.IvParameterSpec(bulk(16))),
  m.MGF1ParameterSpec.SHA512,
  new m.OAEPParameterSpec(
    "SHA-256",
    "MGF1",
    m.MGF1ParameterSpec.SHA1,
    new m.PSource.PSpecified(bulk(5)),
  ),
  PSS,
  new m.IESParameterSpec(bulk(3), null, 128, 128, bulk(16), true),
  new m.RSAKeyGenParameterSpec(1024, 3n, PSS),
  new m.ElGamalParameterSpec(23n, 5n, 3),
  new m.DHParameterSpec(23n, 5n, 3),
  new m.DSAParameterSpec(23n, 11n, 4n),
  new m.ECGenParameterSpec("P-256"),
  new m.ECImplicitlyCASpec(),
  new m.ECParameterSpec(...domain(new m.ECFieldF2m(5, [2]))),
  new m.ECNamedCurveSpec("toy", ...domain(new m.ECFieldFp(23n))),
  new m.EdDSAParameterSpec("Ed448"),
  new m.EdDSAParameterSpec(true, bulk(3)),
  new m.XDHParameterSpec("X448"),
  new m.ContextParameterSpec(bulk(3)),
  m.MLDSAParameterSpec.ml_dsa_65,
  new m.McElieceKeyGenParameterSpec(9, 20),
  new m.McElieceCCA2KeyGenParameterSpec(9, 20, "SHA-384"),
  m.NamedParameterSpec.ML_KEM_512,
  m.MLKEMParameterSpec.ml_kem_1024,
  m.KyberParameterSpec.kyber768,
  new m.KEMParameterSpec("AES", 128),
  new m.KTSParameterSpec.Builder("AES", 192, bulk(5)).build(),
];

/** What each getter of a specification gives. */
function gettersOf(spec): unknown {
  if (typeof spec !== "object" || spec === null || ArrayBuffer.isView(spec)) return spec;
  if (Array.isArray(spec)) return spec;
  if (spec instanceof m.ECPoint) return [spec.getAffineX(), spec.getAffineY()];
  if (spec.getEncoded) return spec.getEncoded();
  const names = [];
  for (let type = spec; (type = Object.getPrototypeOf(type)) !== Object.prototype;) {
    names.push(...Object.getOwnPropertyNames(type).filter((name) => /^(get|is)/.test(name)));
  }
  // A point to compute with is derived from the rest, and needs a curve of Bouncy Castle's.
  const stated = names.filter((name) => name !== "getG" && name !== "getInfinity");
  return [spec.constructor, ...stated.map((name) => gettersOf(spec[name]()))];
}

describe("the specifications that cross to workers", () => {
  it("are all that Merlon exports: a new one needs a row in workers/wire/specs.ts, and a sample here", () => {
    const missing = Object.entries(m).filter(([name, type]) =>
      /(?<!Key)Spec$/.test(name) && !(name in FOR_OTHER_SERVICES) &&
      !SAMPLES.some((spec) => spec.constructor === type)
    );
    assertEquals(missing.map(([name]) => name), []);
  });

  it("arrive whole", () => {
    for (const spec of SAMPLES) {
      const packed = packSpec(spec);
      assert(packed, `${spec.constructor.name} cannot be sent`);
      assertEquals(gettersOf(unpackSpec(structuredClone(packed))), gettersOf(spec));
    }
  });
});
