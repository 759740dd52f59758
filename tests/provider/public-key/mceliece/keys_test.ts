import { assert, assertEquals, assertGreater, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import * as keyInfo from "@merlon/asymmetric";
import * as asn1 from "@merlon/encodings/der";
import * as merlon from "../../../../mod.ts";
import { InvalidKeySpecException, KeyPairGenerator } from "../../../../mod.ts";
import { checkProperty, seededBytes } from "../../../support/data.ts";
import { PLAIN, type Recording, SHA1_CCA2, SMALL_CCA2 } from "./recorded.ts";
import { ends, generate, pairOf, privateKeyOf, publicKeyOf } from "./support.ts";

const Plain = merlon.McElieceKeyGenParameterSpec, Cca2 = merlon.McElieceCCA2KeyGenParameterSpec;
const { der } = asn1;

const HALVES = {
  publicKey: {
    load: publicKeyOf,
    open: keyInfo.readPublicKeyInfo,
    close: keyInfo.writePublicKeyInfo,
  },
  privateKey: {
    load: privateKeyOf,
    open: keyInfo.readPrivateKeyInfo,
    close: keyInfo.writePrivateKeyInfo,
  },
};

/** Loads a recorded key with one element of its SEQUENCE replaced. */
function loadChanged(
  recording: Recording,
  half: keyof typeof HALVES,
  index: number,
  change: Uint8Array | ((contents: Uint8Array) => unknown),
) {
  const { load, open, close } = HALVES[half];
  const info = open(asn1.readDer(Uint8Array.fromBase64(recording[half]), "the key"));
  const elements = asn1.readDer(info.key, "the key").sequence();
  const encoded = elements.map((element) => element.encoded);
  if (typeof change === "function") change(elements[index].octets());
  else encoded[index] = change;
  return load(recording.algorithm, close(der.algorithm(info.oid), der.sequence(...encoded)));
}

describe("McEliece specifications", () => {
  it("have Bouncy Castle's defaults and overloads", () => {
    const cases = [
      [new Plain(), 11, 50, 0x805],
      [new Plain(1000), 10, 51, 0x409],
      [new Plain(8, 12), 8, 12, 0x11b],
      [new Cca2(8192, Cca2.SHA512), 13, 315, 0x201b],
      [new Cca2(8, 12, 0x11d, "sha384"), 8, 12, 0x11d],
    ] as const;
    for (const [spec, m, t, poly] of cases) {
      assertEquals([spec.getM(), spec.getN(), spec.getT(), spec.getFieldPoly()], [
        m,
        2 ** m,
        t,
        poly,
      ]);
    }
    assertEquals([new Cca2().getDigest(), cases[4][0].getDigest()], ["SHA-256", "SHA-384"]);
    assertEquals([Plain.DEFAULT_M, Cca2.DEFAULT_T], [11, 50]);
  });

  it("refuse what is past the limits", () => {
    const cases: [() => unknown, string][] = [
      [() => new Plain(14, 50), "from 4 to 13"],
      [() => new Cca2(3, 2), "from 4 to 13"],
      [() => new Plain(11, 1), "from 2 to 186"],
      [() => new Plain(8, 32), "from 2 to 31"],
      [() => new Cca2(13, 321), "from 2 to 320"],
      [() => new Plain(11, 2.5), "whole number"],
      [() => new Plain(8193), "to 8192"],
      [() => new Plain(8, 10, 0x101), "such as 283"],
      [() => new Plain(8, 10, 2 ** 32 + 0x11b), "degree 8"],
      [() => new Cca2(11, 50, "MD5"), "use SHA-1, "],
    ];
    for (const [make, advice] of cases) assertThrows(make, merlon.IllegalArgumentException, advice);
  });
});

describe("McEliece key generation", () => {
  it("follows the specification, and its keys survive their encoding", () => {
    const specs = [
      ["McEliece", new Plain(8, 10, 0x11d)],
      ["McEliece", new Plain(9, 56)],
      ["McElieceFujisaki", new Cca2(12, 3, "SHA-512")],
      ["McEliecePointcheval", new Cca2(13, 2, "SHA-224")],
      ["McElieceKobaraImai", new Cca2(5, 6, "SHA-384")],
    ] as const;
    for (const [name, spec] of specs) {
      const pair = generate(spec), k = spec.getN() - spec.getM() * spec.getT();
      const keys = [
        publicKeyOf(name, pair.getPublic().getEncoded()),
        privateKeyOf(name, pair.getPrivate().getEncoded()),
      ] as const;
      for (const key of keys) {
        assertEquals([key.getN(), key.getK(), key.getT()], [spec.getN(), k, spec.getT()]);
      }
      assert(keys[0].equals(pair.getPublic()) && !keys[0].equals(generate(spec, 2).getPublic()));
      const loaded = new merlon.KeyPair(...keys), message = seededBytes(Math.min(20, k - 1 >> 3));
      assertEquals(
        ends(name, loaded).receiver.doFinal(ends(name, pair).sender.doFinal(message)),
        message,
      );
      assertEquals(
        ends(name, pair).receiver.doFinal(ends(name, loaded).sender.doFinal(message)),
        message,
      );
    }
  });

  it("gives the default code for any size in bits, as Bouncy Castle does", () => {
    const generator = KeyPairGenerator.getInstance("McElieceKobaraImai", "BCPQC");
    generator.initialize(1024);
    const key = generator.generateKeyPair().getPublic() as merlon.McEliecePublicKey;
    assertEquals([key.getAlgorithm(), key.getN(), key.getT()], ["McEliece-CCA2", 2048, 50]);
  });

  it("refuses the other kind's specification, and gives up on a constant source", () => {
    const generator = KeyPairGenerator.getInstance("McEliece");
    assertThrows(() => generator.initialize(new Cca2()), merlon.InvalidAlgorithmParameterException);
    generator.initialize(new Plain(6, 5), { nextBytes: (bytes) => void bytes.fill(0) });
    assertThrows(() => generator.generateKeyPair(), merlon.ProviderException, "SecureRandom");
  });
});

describe("McEliece key files", () => {
  it("are written again as Bouncy Castle wrote them, and show no secret", () => {
    for (const recording of [PLAIN, SMALL_CCA2, SHA1_CCA2]) {
      const pair = pairOf(recording), key = pair.getPrivate();
      assertEquals(pair.getPublic().getEncoded(), Uint8Array.fromBase64(recording.publicKey));
      assertEquals(key.getEncoded(), Uint8Array.fromBase64(recording.privateKey));
      assertEquals([`${key}`, JSON.stringify(key)], [`${recording.algorithm} private key`, "{}"]);
    }
  });

  it("are refused with the reason when a part is wrong", () => {
    const cases: [...Parameters<typeof loadChanged>, string][] = [
      [PLAIN, "publicKey", 0, der.integer(2 ** 30), "from 16 to 8192"],
      [PLAIN, "publicKey", 0, der.integer(65), "power of two"],
      [PLAIN, "publicKey", 0, der.integer(8192), "the matrix has 280 bytes"],
      [PLAIN, "publicKey", 1, der.integer(0), "from 2 to 10"],
      [PLAIN, "publicKey", 2, (it) => it.fill(0x7f, 0, 8), "34 × 64"],
      [PLAIN, "privateKey", 1, der.integer(35), "64 − 6·t"],
      [PLAIN, "privateKey", 2, (it) => it[0] ^= 1, "field polynomial"],
      [PLAIN, "privateKey", 2, (it) => it[3] = 0x80, "field polynomial"],
      [PLAIN, "privateKey", 3, (it) => it[0] = 0, "Goppa polynomial"],
      [PLAIN, "privateKey", 3, (it) => it[1] = 64, "Goppa polynomial"],
      [PLAIN, "privateKey", 3, (it) => it[5] = 0, "Goppa polynomial"],
      [PLAIN, "privateKey", 4, (it) => it[5] = it[4], "repeats a position"],
      [PLAIN, "privateKey", 5, (it) => it[5] = 64, "outside the code"],
      [PLAIN, "privateKey", 6, (it) => it[12] |= 0x80, "past a row's end"],
      [SMALL_CCA2, "publicKey", 3, der.algorithm("1.2.840.113549.2.5"), "must be SHA-1, "],
      [SMALL_CCA2, "privateKey", 6, der.nothing(), "7 elements, not 6"],
    ];
    for (const [recording, half, index, change, reason] of cases) {
      assertThrows(
        () => loadChanged(recording, half, index, change),
        InvalidKeySpecException,
        reason,
      );
    }
    const other = Uint8Array.fromBase64(PLAIN.publicKey);
    assertThrows(
      () => publicKeyOf("McEliece-CCA2", other),
      InvalidKeySpecException,
      "a McEliece public",
    );
  });

  it("are refused, or work without a foreign error, after any mutation", () => {
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(63), fc.nat()), fc.nat(255)), {
      minLength: 1,
      maxLength: 3,
    });
    for (
      const [name, recording] of [["McEliece", PLAIN], ["McElieceKobaraImai", SMALL_CCA2]] as const
    ) {
      const pair = pairOf(recording), sealed = ends(name, pair).sender.doFinal();
      for (const half of ["publicKey", "privateKey"] as const) {
        let refused = 0;
        const property = fc.property(edits, fc.option(fc.nat(400), { freq: 2 }), (edits, cut) => {
          const bytes = Uint8Array.fromBase64(recording[half]);
          for (const [at, value] of edits) bytes[at % bytes.length] = value;
          try {
            const key = HALVES[half].load(name, bytes.subarray(0, cut ?? undefined));
            const cipher = merlon.Cipher.getInstance(name), sends = half === "publicKey";
            cipher.init(sends ? merlon.Cipher.ENCRYPT_MODE : merlon.Cipher.DECRYPT_MODE, key);
            cipher.doFinal(sends ? undefined : sealed);
          } catch (error) {
            if (error instanceof InvalidKeySpecException) refused++;
            else if (!(error instanceof merlon.BadPaddingException)) throw error;
          }
        });
        checkProperty(property, 500);
        assertGreater(refused, 250);
      }
    }
  });
});
