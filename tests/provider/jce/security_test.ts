import { assertEquals, assertThrows } from "@std/assert";
import { afterEach, describe, it } from "@std/testing/bdd";
import {
  BouncyCastleProvider,
  Cipher,
  CipherSpi,
  IllegalArgumentException,
  InvalidKeyException,
  InvalidParameterException,
  KeyGenerator,
  Mac,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  NoSuchProviderException,
  Provider,
  SecretKeySpec,
  SecureRandom,
  Security,
  ShortBufferException,
} from "@merlon/merlon";
import { seededBytes, seededRandom } from "../../support/data.ts";

const providerOf = (service) => service.getProvider().getName();

describe("names", () => {
  it("go to SunJCE first, and to BC for a name or key that SunJCE lacks", () => {
    assertEquals(
      ["aes/cbc/pkcs5padding", "AES/CBC/PKCS7Padding", "RC6", "OID.2.16.840.1.101.3.4.1.42"].map((
        name,
      ) => providerOf(Cipher.getInstance(name))),
      ["SunJCE", "BC", "BC", "SunJCE"],
    );
    const mislabelled = new SecretKeySpec(seededBytes(16), "Other"),
      cipher = Cipher.getInstance("AES");
    cipher.init(Cipher.ENCRYPT_MODE, mislabelled);
    assertEquals(providerOf(cipher), "BC");
    assertThrows(
      () => Cipher.getInstance("AES", "SunJCE").init(Cipher.ENCRYPT_MODE, mislabelled),
      InvalidKeyException,
      "a key for AES",
    );
  });

  it("that are unknown get Java's exception and a way forward", () => {
    const cases = [
      [
        "AES/CBC/PKCS5Pading",
        undefined,
        NoSuchAlgorithmException,
        'No cipher "AES/CBC/PKCS5Pading": did you mean "AES/CBC/PKCS5Padding"?',
      ],
      ["AES/CBC/PKCS5Pading", "BC", NoSuchPaddingException, "did you mean"],
      [
        "AES/GMC/NoPadding",
        undefined,
        NoSuchAlgorithmException,
        'did you mean "AES/GCM/NoPadding"?',
      ],
      ["AES/CBC/PKCS7Padding", "SunJCE", NoSuchPaddingException, 'use the provider "BC"'],
      ["AES/GCM/PKCS5Padding", undefined, NoSuchAlgorithmException, "GCM takes NoPadding"],
      ["AES/Unheard/NoPadding", undefined, NoSuchAlgorithmException, "takes the modes ECB, CBC"],
      ["AES/CFB1000/NoPadding", "BC", NoSuchAlgorithmException, "steps of 8"],
      ["AES/CBC", undefined, NoSuchAlgorithmException, "algorithm/mode/padding"],
      ["Enigma machine", undefined, NoSuchAlgorithmException, "Security.getAlgorithms"],
      ["AES", "Nope", NoSuchProviderException, '"SunJCE", "BC"'],
      [null, undefined, IllegalArgumentException, "pass a string"],
    ];
    for (const [name, provider, type, advice] of cases) {
      assertThrows(() => Cipher.getInstance(name, provider), type, advice);
    }
    assertThrows(
      () => Mac.getInstance("AES-CAMC"),
      NoSuchAlgorithmException,
      'did you mean "AESCMAC"?',
    );
  });

  it("each belong to one service of their provider", () => {
    for (const provider of Security.getProviders()) {
      for (const service of provider.getServices()) {
        for (const name of [service.algorithm, ...service.aliases ?? []]) {
          assertEquals(
            provider.getService(service.type, name) === service,
            true,
            `${provider.getName()} ${service.type} ${name}`,
          );
        }
      }
    }
  });
});

describe("a caller's own provider", () => {
  class XorSpi extends CipherSpi {
    engineInit(_opmode, key) {
      if (key.getAlgorithm() !== "XOR") throw new InvalidKeyException("not mine");
      this.mask = key.getEncoded()[0];
    }
    engineGetOutputSize = (length) => length;
    engineUpdate = (input, offset, length) =>
      input.slice(offset, offset + length).map((byte) => byte ^ this.mask);
    engineDoFinal = this.engineUpdate;
  }
  const provider = new Provider(
    "Mine",
    "2",
    "",
    () => [{ type: "Cipher", algorithm: "AES", create: () => new XorSpi() }],
  );
  afterEach(() => Security.removeProvider("Mine"));

  it("is asked in its place in the order, and gets buffers and wrapping for free", () => {
    assertEquals([
      Security.insertProviderAt(provider, 1),
      Security.addProvider(new BouncyCastleProvider()),
    ], [1, -1]);
    const key = new SecretKeySpec(Uint8Array.of(1), "XOR"),
      cipher = Cipher.getInstance("AES"),
      data = Uint8Array.of(2, 3);
    cipher.init(Cipher.ENCRYPT_MODE, key);
    assertThrows(() => cipher.doFinal(data, 0, 2, data, 1), ShortBufferException);
    assertEquals([cipher.doFinal(data, 0, 2, data), data], [2, Uint8Array.of(3, 2)]);
    cipher.init(Cipher.WRAP_MODE, key);
    assertEquals(cipher.wrap(key), Uint8Array.of(0));
    const next = Cipher.getInstance("AES");
    next.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(seededBytes(16), "AES"));
    assertEquals(providerOf(next), "SunJCE");
  });
});

describe("the policy", () => {
  afterEach(() => Security.setPolicy({}));
  const allowed = () =>
    ["AES/GCM/NoPadding", "AES/CBC/PKCS5Padding", "RC6/GCM/NoPadding", "AES", "DES/CBC/NoPadding"]
      .map((name) => {
        try {
          return !!Cipher.getInstance(name);
        } catch (error) {
          assertEquals([error.name, error.message.includes("policy")], [
            "NoSuchAlgorithmException",
            true,
          ]);
          return false;
        }
      });

  it("refuses by grade and refuses ECB, only when asked", () => {
    assertEquals(allowed(), [true, true, true, true, true]);
    Security.setPolicy({ allowEcb: false });
    assertEquals(allowed(), [true, true, true, false, true]);
    Security.setPolicy({ minimumGrade: "legacy" });
    assertEquals(allowed(), [true, true, true, false, false]);
    Security.setPolicy({ minimumGrade: "recommended" });
    assertEquals(allowed(), [true, false, false, false, false]);
    assertThrows(() => KeyGenerator.getInstance("RC6"), NoSuchAlgorithmException, "graded legacy");
  });

  it("changes through setPolicy alone", () => {
    const settings = { allowEcb: false };
    Security.setPolicy(settings);
    settings.allowEcb = true;
    Security.getPolicy().allowEcb = true;
    assertEquals(allowed(), [true, true, true, false, true]);
  });

  it("refuses settings that it does not know", () => {
    for (const wrong of [{ minimum: "legacy" }, { minimumGrade: "good" }, { allowEcb: "no" }]) {
      assertThrows(() => Security.setPolicy(wrong), IllegalArgumentException);
    }
  });
});

describe("KeyGenerator", () => {
  it("draws a key of the asked or the default size from the given source", () => {
    const generator = KeyGenerator.getInstance("RC6"), expected = new Uint8Array(16);
    assertEquals(generator.generateKey().getEncoded().length, 32);
    seededRandom().nextBytes(expected);
    generator.init(128, seededRandom());
    assertEquals(generator.generateKey().getEncoded(), expected);
    assertThrows(
      () => KeyGenerator.getInstance("AES").init(100),
      InvalidParameterException,
      "128, 192 or 256 bits",
    );
  });
});

describe("SecureRandom", () => {
  it("is not made predictable by a seed", () => {
    assertEquals(new Set([1, 2].map(() => new SecureRandom(seededBytes(8)).nextLong())).size, 2);
  });

  it("gives Java's numbers from a seeded generator", () => {
    // Recorded from OpenJDK 17.
    const random = SecureRandom.getInstance("SHA1PRNG", "SUN");
    random.setSeed(42n);
    assertEquals([
      random.nextInt(),
      random.nextInt(1000),
      random.nextInt(64),
      random.nextLong(),
      random.nextBoolean(),
      random.nextDouble(),
    ], [-720715128, 671, 12, 7767157328632490535n, true, 0.10180752156856498]);
  });
});
