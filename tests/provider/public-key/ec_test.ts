import { Buffer } from "node:buffer";
import * as host from "node:crypto";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { der, readDer } from "@merlon/encodings/der";
import { modPow } from "@merlon/asymmetric";
import {
  ECFieldF2m,
  ECGenParameterSpec,
  ECImplicitlyCASpec,
  ECNamedCurveTable,
  ECParameterSpec,
  ECPoint,
  type ECPrivateKey,
  ECPrivateKeySpec,
  type ECPublicKey,
  ECPublicKeySpec,
  IllegalArgumentException,
  InvalidAlgorithmParameterException,
  InvalidKeySpecException,
  InvalidParameterSpecException,
  IOException,
  KeyFactory,
} from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { flipBit, hex } from "../../support/data.ts";
import java from "./java.json" with { type: "json" };
import openssl from "./openssl.json" with { type: "json" };
import {
  assertSurvivesMutations,
  decrypt,
  encrypt,
  javaKeys,
  newKeys,
  parametersFrom,
  privateFrom,
  publicFrom,
} from "./support.ts";

const P256 = ECNamedCurveTable.getParameterSpec("P-256")!, G = P256.getGenerator();
const unnamed = (generator = G, order = P256.getOrder(), cofactor = 1) =>
  new ECParameterSpec(P256.getCurve(), generator, order, cofactor);

/** The product of two elements of a binary field. */
function times(a: bigint, b: bigint, field: ECFieldF2m) {
  let product = 0n;
  for (const bit of b.toString(2)) {
    product = product << 1n ^ (bit === "1" ? a : 0n);
    if (product >> BigInt(field.getM())) product ^= field.getReductionPolynomial()!;
  }
  return product;
}

describe("EC parameters", () => {
  for (const recorded of java.ecParameters) {
    it(`${recorded.name} are read and written as in BC, and survive damage`, () => {
      const spec = parametersFrom("EC", hex(recorded.der)).getParameterSpec(ECParameterSpec);
      const curve = spec.getCurve(), generator = spec.getGenerator();
      assertEquals(
        [
          curve.getA(),
          curve.getB(),
          generator.getAffineX(),
          generator.getAffineY(),
          spec.getOrder(),
        ].map((n) => n.toString(16)),
        [recorded.a, recorded.b, recorded.gx, recorded.gy, recorded.order],
      );
      assertEquals([spec.getCofactor(), curve.getField().getFieldSize()], [
        recorded.cofactor,
        recorded.fieldSize,
      ]);
      assertEquals(parametersFrom("EC@BC", spec).getEncoded().toHex(), recorded.der);
      assertSurvivesMutations(hex(recorded.der), IOException, (bytes) => {
        const parameters = parametersFrom("EC", bytes);
        return [parameters.getEncoded(), parameters.toString()];
      });
    });
  }

  it("have a generator on each named curve, and a cofactor that can be left out", () => {
    for (const name of ECNamedCurveTable.getNames()) {
      const spec = ECNamedCurveTable.getParameterSpec(name)!,
        curve = spec.getCurve(),
        field = curve.getField();
      const x = spec.getGenerator().getAffineX(), y = spec.getGenerator().getAffineY();
      const difference = field instanceof ECFieldF2m
        ? times(y, y ^ x, field) ^ times(times(x, x, field), x ^ curve.getA(), field) ^ curve.getB()
        : (x ** 3n + curve.getA() * x + curve.getB() - y * y) % field.getP();
      assertEquals(difference, 0n, name);
      const explicit = new ECParameterSpec(
        curve,
        spec.getGenerator(),
        spec.getOrder(),
        spec.getCofactor(),
      );
      const fields = readDer(parametersFrom("EC@BC", explicit).getEncoded(), name).sequence(6);
      const short = der.sequence(...fields.slice(0, 5).map(({ encoded }) => encoded));
      assertStringIncludes(String(parametersFrom("EC", short)), `equal to ${name}\n`);
    }
  });

  it("are named where SunJCE names them", () => {
    const parameters = parametersFrom("EC@SunJCE", unnamed());
    assertEquals(
      String(parameters),
      "secp256r1 [NIST P-256,X9.62 prime256v1] (1.2.840.10045.3.1.7)",
    );
    assertEquals(parameters.getParameterSpec(ECGenParameterSpec).getName(), "1.2.840.10045.3.1.7");
    assertThrows(
      () => parametersFrom("EC", new ECGenParameterSpec("secp-256r1")),
      InvalidParameterSpecException,
      'mean "secp256r1"',
    );
  });

  it("can be implicitlyCA", () => {
    assertEquals(parametersFrom("EC", new ECImplicitlyCASpec()).getEncoded().toHex(), "0500");
    const parameters = parametersFrom("EC", hex("0500"));
    assertEquals([parameters.getEncoded().toHex(), String(parameters)], [
      "0500",
      "EC parameters: implicitlyCA",
    ]);
    assertThrows(
      () => parameters.getParameterSpec(ECParameterSpec),
      InvalidParameterSpecException,
      "authority",
    );
  });

  it("take a reduction polynomial in either form", () => {
    const field = new ECFieldF2m(163, 1n << 163n | 0xc9n);
    assertEquals(field.getMidTermsOfReductionPolynomial(), [7, 6, 3]);
    assert(field.equals(new ECFieldF2m(163, [3, 7, 6])));
    for (const bad of [[3, 3, 7], [1, 2], [163], 0xc9n]) {
      assertThrows(() => new ECFieldF2m(163, bad), IllegalArgumentException);
    }
  });
});

describe("EC keys", () => {
  const factory = KeyFactory.getInstance("EC");
  const base64 = (n: bigint, size: number) =>
    Buffer.from(n.toString(16).padStart(2 * size, "0"), "hex").toString("base64url");

  for (const [namedCurve, size] of [["P-256", 32], ["P-384", 48]] as const) {
    itOnEachBackend(`on ${namedCurve} load in node:crypto, and the reverse`, () => {
      for (const provider of ["SunJCE", "BC"]) {
        const ours = newKeys("EC", new ECGenParameterSpec(namedCurve), provider);
        const there = host.createPrivateKey({
          key: Buffer.from(ours.privateKey.getEncoded()),
          format: "der",
          type: "pkcs8",
        });
        assertEquals(
          host.createPublicKey(there).export({ format: "der", type: "spki" }).toHex(),
          ours.publicKey.getEncoded().toHex(),
        );
        const loaded = host.createPublicKey({
          key: Buffer.from(ours.publicKey.getEncoded()),
          format: "der",
          type: "spki",
        });
        assertEquals(
          loaded.export({ format: "jwk" }).y,
          base64((ours.publicKey as ECPublicKey).getW().getAffineY(), size),
        );
      }
      const theirs = host.generateKeyPairSync("ec", { namedCurve }),
        jwk = theirs.privateKey.export({ format: "jwk" });
      for (const type of ["pkcs8", "sec1"] as const) {
        const key = privateFrom(
          "EC",
          theirs.privateKey.export({ format: "der", type }),
        ) as ECPrivateKey;
        assertEquals(base64(key.getS(), size), jwk.d);
      }
      const key = publicFrom(
        "EC",
        theirs.publicKey.export({ format: "der", type: "spki" }),
      ) as ECPublicKey;
      assertEquals(base64(key.getW().getAffineX(), size), jwk.x);
    });
  }

  it("have SunJCE's encoding when made from numbers", () => {
    const key = factory.generatePrivate(new ECPrivateKeySpec(1n, unnamed()));
    const prefix = "3041020100301306072a8648ce3d020106082a8648ce3d030107042730250201010420";
    assertEquals(key.getEncoded().toHex(), prefix + "1".padStart(64, "0"));
    const { publicKey } = javaKeys("EC");
    assertEquals(
      factory.generatePublic(factory.getKeySpec(publicKey, ECPublicKeySpec)).getEncoded().toHex(),
      java.keys.EC.public,
    );
  });

  it("are read with compressed points and explicit parameters", () => {
    const [plain, compressed] = [openssl.public, openssl.compressedExplicit].map((key) =>
      publicFrom("EC", hex(key)) as ECPublicKey
    );
    assert(
      plain.getW().equals(compressed.getW()) && G.equals(compressed.getParams().getGenerator()),
    );
  });

  it("work on a curve that has no name", () => {
    const generator = (javaKeys("EC").publicKey as ECPublicKey).getW(),
      keys = newKeys("EC", unnamed(generator));
    const sealed = encrypt("ECIES", publicFrom("EC", keys.publicKey.getEncoded()), hex("0102"));
    assertEquals(
      decrypt("ECIES", privateFrom("EC", keys.privateKey.getEncoded()), sealed),
      hex("0102"),
    );
  });

  it("are refused off the curve, out of range, or outside the generator's group", () => {
    const refuse = (point: ECPoint, domain: ECParameterSpec) =>
      assertThrows(
        () => factory.generatePublic(new ECPublicKeySpec(point, domain)),
        InvalidKeySpecException,
        "not on the curve",
      );
    const x = G.getAffineX(), y = G.getAffineY();
    for (const [a, b] of [[x, y + 1n], [0n, 0n], [x, -y], [x << 8n, y]]) {
      refuse(new ECPoint(a, b), P256);
    }
    // Three quarters of the points of secp128r2 lie outside the group.
    const domain = ECNamedCurveTable.getParameterSpec("secp128r2")!,
      identifier = der.algorithm("1.2.840.10045.2.1", der.oid("1.3.132.0.29"));
    const p = 2n ** 128n - 2n ** 97n - 1n, curve = domain.getCurve();
    const xs = Array.from({ length: 64 }, (_, i) => BigInt(i));
    const onCurve = xs.filter((x) =>
      modPow(x ** 3n + curve.getA() * x + curve.getB(), p >> 1n, p) === 1n
    );
    const accepted = onCurve.filter((x) => {
      try {
        return publicFrom(
          "EC",
          der.sequence(identifier, der.bits(hex(`02${x.toString(16).padStart(32, "0")}`))),
        );
      } catch {
        return false;
      }
    });
    assert(accepted.length > 0 && accepted.length < onCurve.length / 2);
    for (const scalar of [0n, P256.getOrder()]) {
      assertThrows(
        () => factory.generatePrivate(new ECPrivateKeySpec(scalar, P256)),
        InvalidKeySpecException,
        "range",
      );
    }
    assertThrows(
      () => privateFrom("EC", flipBit(hex(openssl.pkcs8), 50)),
      InvalidKeySpecException,
      "do not agree",
    );
  });

  it("are refused on unsound and binary curves", () => {
    const otherOrder = ECNamedCurveTable.getParameterSpec("secp256k1")!.getOrder();
    const refusals: [object, string][] = [
      [unnamed(G, P256.getOrder() + 1n), "must be prime"],
      [unnamed(G, P256.getOrder(), 2), "cofactor"],
      [unnamed(G, otherOrder), "no point of that order"],
      [unnamed(new ECPoint(1n, 1n)), "no point of that order"],
      [new ECGenParameterSpec("K-163"), "sect163k1 for a key: its field is binary"],
    ];
    for (const [spec, reason] of refusals) {
      assertThrows(() => newKeys("EC", spec), InvalidAlgorithmParameterException, reason);
    }
  });
});
