import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createHash } from "node:crypto";
import {
  DecapsulateException,
  IllegalArgumentException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidKeySpecException,
  InvalidParameterException,
  KEM,
  KeyFactory,
  KeyPairGenerator,
  Kyber768,
  KyberParameterSpec,
  MlKem768,
  MLKEMParameterSpec,
  MLKEMPrivateKeySpec,
  MLKEMPublicKeySpec,
  NamedParameterSpec,
  PKCS8EncodedKeySpec,
  X509EncodedKeySpec,
} from "../../../mod.ts";
import { writePrivateKeyInfo } from "@merlon/asymmetric";
import { der } from "@merlon/encodings/der";
import { flipBit, hex, join, seededBytes } from "../../support/data.ts";

// Half the SHA-256 of the X.509 and PKCS #8 encodings that Bouncy Castle 1.86 gave for a seed.
const ML_KEM_KEYS = [
  {
    name: "ML-KEM-512",
    seed: `ed4266a715c7342bf0208473e47e19bfb087d051c70c61d64fdbb74d75aaef3b
           4cbe61d3b605d5cdafc596ed3365875346718a7bfc1de4c5c863acb39725380e`,
    encodings: ["d7fa5edf4ad666a9775f42e5e563e22a", "3cb0caff12618017987914f5d2daf096"],
  },
  {
    name: "ML-KEM-768",
    seed: `1b425117c5873e8e31d01bb522cb9eb6d895727d56c531a77cda1ed5f4c515b9
           57af45b7e3cb1030ff709886711dfaf1e26045123ccb3fb79c7106d77d41b10e`,
    encodings: ["d9cf4add243083beeb2453c7a43de1f5", "ce402c9930a0e9320db00b95e7c960df"],
  },
  {
    name: "ML-KEM-1024",
    seed: `2d871968e128b2e93c8e9416e03d3db501e0a6b161f62cfe62cad5b8dd1df7fa
           fe8e71c77df3841d50afcb07932a402db452b367f0f1da160038c0d653183fcf`,
    encodings: ["8de5ccc5c84a37dc2ff881682bc9fcf8", "4e8d21c98567bb94c43892e9d80f9cd4"],
  },
];
// The same from Bouncy Castle 1.72, for the seed that counts from 0.
const KYBER_KEYS = {
  kyber512: ["ec12148c525fe17cad4e363be25ba5aa", "8ee7d206546b5b6edd9c8fc5e01e20b6"],
  kyber768: ["d2da451e8ed42209f4271f304da94e0d", "2054b37cb7b39b5e87fc24fff9211ecb"],
  kyber1024: ["c5c829a26d7001b6e679affda5e6c1f5", "c2ae6d6e1fe9c8e5c3765f99c375687d"],
};

const SEED = new Uint8Array(64).map((_, i) => i);
const digest = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex").slice(0, 32);
const giving = (source: Uint8Array) => ({ nextBytes: (bytes: Uint8Array) => bytes.set(source) });

function generate(name: string, seed: Uint8Array = SEED, provider?: string) {
  const generator = KeyPairGenerator.getInstance(name, provider);
  generator.initialize(undefined, giving(seed));
  const pair = generator.generateKeyPair();
  return [pair.getPublic(), pair.getPrivate()];
}

const readPublic = (name: string, encoded: Uint8Array) =>
  KeyFactory.getInstance(name).generatePublic(new X509EncodedKeySpec(encoded));
const readPrivate = (name: string, encoded: Uint8Array) =>
  KeyFactory.getInstance(name).generatePrivate(new PKCS8EncodedKeySpec(encoded));

describe("ML-KEM and Kyber keys", () => {
  it("have Bouncy Castle's encodings, and are read back from them", () => {
    const kyber = Object.entries(KYBER_KEYS).map(([name, encodings]) => ({ name, encodings }));
    for (const { name, seed = SEED.toHex(), encodings } of [...ML_KEM_KEYS, ...kyber]) {
      const [publicKey, privateKey] = generate(name, hex(seed));
      assertEquals([publicKey, privateKey].map((key) => digest(key.getEncoded())), encodings);
      assert(readPublic(name, publicKey.getEncoded()).equals(publicKey));
      const read = readPrivate(name, privateKey.getEncoded());
      assert(read.equals(privateKey) && read.getPublicKey().equals(publicKey));
    }
  });

  it("keep their form: seed, expanded or both", () => {
    const [, both] = generate("ML-KEM"), { privateKey } = MlKem768.generateKeyPair(SEED);
    const forms = [
      [true, join([hex("3054020100300b060960864801650304040204428040"), SEED]), SEED],
      [
        false,
        join([hex("30820978020100300b06096086480165030404020482096404820960"), privateKey]),
        null,
      ],
    ] as const;
    for (const [seedOnly, encoded, seed] of forms) {
      assertEquals(both.getPrivateKey(seedOnly).getEncoded(), encoded);
      const bare = writePrivateKeyInfo(der.algorithm("2.16.840.1.101.3.4.4.2"), seed ?? privateKey);
      for (const key of [readPrivate("ML-KEM", encoded), readPrivate("ML-KEM", bare)]) {
        assertEquals([key.getEncoded(), key.getSeed(), key.getPrivateData()], [
          encoded,
          seed,
          privateKey,
        ]);
      }
    }
  });

  it("are refused when damaged or inconsistent", () => {
    const [publicKey, both] = generate("ML-KEM"), expanded = both.getPrivateKey(false).getEncoded();
    const refuses = (call: () => unknown, text: string) =>
      assertThrows(call, InvalidKeySpecException, text);
    refuses(() => readPrivate("ML-KEM", flipBit(both.getEncoded(), 40)), "different keys");
    refuses(() => readPrivate("ML-KEM", flipBit(both.getEncoded(), 2497)), "different keys");
    refuses(() => readPrivate("ML-KEM", flipBit(expanded, 41)), "secret vector");
    refuses(() => readPrivate("ML-KEM", flipBit(expanded, 2380)), "hash");
    refuses(() => readPublic("ML-KEM", publicKey.getEncoded().fill(0xff, 22, 25)), "coefficient");
    // The last arc of the identifier says ML-KEM-1024.
    refuses(() => readPublic("ML-KEM", flipBit(publicKey.getEncoded(), 16)), "1568 bytes");
    refuses(() => readPrivate("ML-KEM", flipBit(expanded, 19)), "3168 bytes");
    for (const name of ["ML-KEM", "Kyber"]) {
      const encoded = generate(name)[1].getEncoded();
      for (let at = 0; at < encoded.length - 1; at += at < 40 ? 1 : 301) {
        refuses(() => readPrivate(name, encoded.subarray(0, at)), "Cannot read");
      }
    }
  });

  it("are made from plain bytes, and give them back", () => {
    const schemes = [
      ["ML-KEM", MLKEMParameterSpec.ml_kem_768, MlKem768],
      ["Kyber", KyberParameterSpec.kyber768, Kyber768],
    ] as const;
    for (const [name, spec, kem] of schemes) {
      const factory = KeyFactory.getInstance(name), raw = kem.generateKeyPair(SEED);
      const publicKey = factory.generatePublic(new MLKEMPublicKeySpec(spec, raw.publicKey));
      assertEquals(
        factory.getKeySpec(publicKey, MLKEMPublicKeySpec).getPublicData(),
        raw.publicKey,
      );
      const seeded = factory.generatePrivate(new MLKEMPrivateKeySpec(spec, SEED));
      assertEquals(seeded.getPrivateData(), raw.privateKey);
      assertEquals(factory.getKeySpec(seeded, MLKEMPrivateKeySpec).getSeed(), SEED);
      const expand = (publicData: Uint8Array) =>
        factory.generatePrivate(new MLKEMPrivateKeySpec(spec, raw.privateKey, publicData));
      const given = factory.getKeySpec(expand(raw.publicKey), MLKEMPrivateKeySpec);
      assertEquals([given.getPrivateData(), given.getPublicData()], [
        raw.privateKey,
        raw.publicKey,
      ]);
      assertThrows(() => expand(flipBit(raw.publicKey, 0)), InvalidKeySpecException, "another");
    }
  });

  it("are refused by the other scheme and by other parameter sets", () => {
    for (
      const [name, other] of [["ML-KEM", "Kyber"], ["Kyber", "ML-KEM"], [
        "ML-KEM-512",
        "ML-KEM-768",
      ]]
    ) {
      const [publicKey, privateKey] = generate(other), kem = KEM.getInstance(name);
      assertThrows(() => readPublic(name, publicKey.getEncoded()), InvalidKeySpecException, other);
      assertThrows(
        () => readPrivate(name, privateKey.getEncoded()),
        InvalidKeySpecException,
        other,
      );
      assertThrows(() => kem.newEncapsulator(publicKey), InvalidKeyException, other);
      assertThrows(() => kem.newDecapsulator(privateKey), InvalidKeyException, other);
    }
    assertThrows(() => MLKEMParameterSpec.fromName("kyber768"), IllegalArgumentException);
  });

  it("never print their secret", () => {
    const [, key] = generate("ML-KEM");
    assertEquals([String(key), JSON.stringify(key)], ["ML-KEM private key", "{}"]);
    assertFalse(/\d/.test(Deno.inspect(key)));
  });
});

describe("KeyPairGenerator for ML-KEM and Kyber", () => {
  it("has each provider's defaults and labels", () => {
    const summary = (name: string, provider?: string) => {
      const [key] = generate(name, SEED, provider);
      return [key.getAlgorithm(), key.getParams().getName()];
    };
    assertEquals(summary("ML-KEM"), ["ML-KEM", "ML-KEM-768"]);
    assertEquals(summary("2.16.840.1.101.3.4.4.1", "BC"), ["ML-KEM-512", "ML-KEM-512"]);
    assertEquals(summary("Kyber"), ["Kyber", "kyber1024"]);
  });

  it("takes a parameter set of its own scheme, and nothing else", () => {
    const generator = KeyPairGenerator.getInstance("ML-KEM");
    generator.initialize(NamedParameterSpec.ML_KEM_1024);
    assertThrows(() => generator.initialize(768), InvalidParameterException, "NamedParameterSpec");
    assertThrows(
      () => generator.initialize(KyberParameterSpec.kyber768),
      InvalidAlgorithmParameterException,
      "ML-KEM-768",
    );
    assertEquals(generator.generateKeyPair().getPublic().getPublicData().length, 1568);
  });
});

describe("KEM for ML-KEM and Kyber", () => {
  it("gives the bytes of the raw API", () => {
    for (const raw of [MlKem768, Kyber768]) {
      const [publicKey, privateKey] = generate(raw.name), kem = KEM.getInstance(raw.name);
      const { encapsulation, secret } = raw.encapsulate(publicKey.getPublicData(), seededBytes(32));
      const sent = kem.newEncapsulator(publicKey, giving(seededBytes(32))).encapsulate();
      assertEquals([sent.encapsulation(), sent.key().getEncoded()], [encapsulation, secret]);
      assertEquals(kem.newDecapsulator(privateKey).decapsulate(encapsulation).getEncoded(), secret);
    }
  });

  it("refuses the wrong half, parameters, a wrong length and a destroyed key", () => {
    const [publicKey, privateKey] = generate("ML-KEM"), kem = KEM.getInstance("ML-KEM");
    assertThrows(() => kem.newEncapsulator(privateKey), InvalidKeyException, "public key");
    assertThrows(() => kem.newDecapsulator(publicKey), InvalidKeyException, "private key");
    assertThrows(
      () => kem.newEncapsulator(publicKey, NamedParameterSpec.ML_KEM_768),
      InvalidAlgorithmParameterException,
    );
    const receiver = kem.newDecapsulator(privateKey);
    assertThrows(() => receiver.decapsulate(new Uint8Array(1087)), DecapsulateException, "1088");
    privateKey.destroy();
    assertThrows(() => receiver.decapsulate(new Uint8Array(1088)), IllegalStateException);
  });
});
