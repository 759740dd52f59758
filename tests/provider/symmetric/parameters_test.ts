import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AEADParameterSpec,
  Cipher,
  GCMParameterSpec,
  IESParameterSpec,
  InvalidParameterSpecException,
  IOException,
  IvParameterSpec,
  KeyGenerator,
  MGF1ParameterSpec,
  OAEPParameterSpec,
  PBEKeySpec,
  PBEParameterSpec,
  PSource,
  RC2ParameterSpec,
  SecretKeyFactory,
  Security,
} from "../../../mod.ts";
import { hex, seededBytes } from "../../support/data.ts";
import {
  assertSurvivesMutations,
  decrypt,
  parametersFrom,
  started,
} from "../public-key/support.ts";

const zeros = (length: number) => new Uint8Array(length),
  z = (length: number) => "00".repeat(length);
const labelled = new OAEPParameterSpec(
  "SHA-256",
  "MGF1",
  MGF1ParameterSpec.SHA1,
  new PSource.PSpecified(zeros(2)),
);
const pbes2 =
  `304c302b06092a864886f70d01050c301e0408${z(8)}020105020110300c06082a864886f70d02070500` +
  `301d06096086480165030401020410${z(16)}`;

// Recorded from OpenJDK 17 and Bouncy Castle 1.72.
const RECORDED: [name: string, spec: object, der: string][] = [
  ["AES", new IvParameterSpec(zeros(16)), `0410${z(16)}`],
  ["AES@BC", new IvParameterSpec(zeros(12)), `040c${z(12)}`],
  ["ChaCha20-Poly1305", new IvParameterSpec(zeros(12)), `040c${z(12)}`],
  ["IDEA", new IvParameterSpec(zeros(8)), `300a0408${z(8)}`],
  ["GCM@SunJCE", new GCMParameterSpec(96, zeros(12)), `3011040c${z(12)}02010c`],
  ["GCM@BC", new GCMParameterSpec(96, zeros(12)), `300e040c${z(12)}`],
  ["CCM", new AEADParameterSpec(zeros(12), 96), `300e040c${z(12)}`],
  ["RC2", new RC2ParameterSpec(40, zeros(8)), `300e020200a00408${z(8)}`],
  ["RC2", new RC2ParameterSpec(0, zeros(8)), `0408${z(8)}`],
  ["PKCS12PBE", new PBEParameterSpec(zeros(8), 5), `300d0408${z(8)}020105`],
  [
    "PBEWithHmacSHA1AndAES_128",
    new PBEParameterSpec(zeros(8), 5, new IvParameterSpec(zeros(16))),
    pbes2,
  ],
  [
    "OAEP@BC",
    labelled,
    "3024a00f300d06096086480165030402010500a211300f06092a864886f70d01010904020000",
  ],
  [
    "OAEP@SunJCE",
    labelled,
    "303ea00f300d06096086480165030402010500a118301606092a864886f70d010108300906052b0e03021a0500" +
    "a211300f06092a864886f70d01010904020000",
  ],
  [
    "IES",
    new IESParameterSpec(zeros(1), zeros(2), 128, 256, zeros(3), true),
    "3019800100810200000202008030090202010004030000000101ff",
  ],
];

describe("AlgorithmParameters", () => {
  for (const [name, spec, encoded] of RECORDED) {
    it(`${name} has Java's encoding ${encoded.slice(0, 8)}…, and survives damage to it`, () => {
      assertEquals(parametersFrom(name, spec).getEncoded().toHex(), encoded);
      assertEquals(parametersFrom(name, hex(encoded)).getEncoded().toHex(), encoded);
      assertSurvivesMutations(hex(encoded), IOException, (bytes) => {
        const parameters = parametersFrom(name, bytes);
        return [parameters.getEncoded(), parameters.toString()];
      });
    });
  }

  it("keeps every effective key size of RC2", () => {
    for (let bits = 1; bits <= 1024; bits++) {
      const encoded = parametersFrom("RC2", new RC2ParameterSpec(bits, zeros(8))).getEncoded();
      assertEquals(
        parametersFrom("RC2", encoded).getParameterSpec(RC2ParameterSpec).getEffectiveKeyBits(),
        bits,
      );
    }
  });

  it("reads the bare IVs that BC writes for RC2 and CAST5", () => {
    for (const name of ["RC2@BC", "CAST5"]) {
      const iv = seededBytes(8);
      assertEquals(parametersFrom(name, iv).getParameterSpec(IvParameterSpec).getIV(), iv);
    }
  });

  it("names the scheme of PBES2, also in the encoding of Java 8", () => {
    for (const encoded of [pbes2, `305906092a864886f70d01050d${pbes2}`]) {
      const parameters = parametersFrom("PBES2", hex(encoded));
      assertEquals([String(parameters), parameters.getEncoded().toHex()], [
        "PBEWithHmacSHA1AndAES_128",
        pbes2,
      ]);
    }
  });

  it("refuses what it cannot encode", () => {
    const refusals: [string, object, string][] = [
      ["AES@SunJCE", new IvParameterSpec(zeros(8)), "use 16 bytes"],
      ["AES", new GCMParameterSpec(128, zeros(12)), "pass an IvParameterSpec"],
      ["GCM", new GCMParameterSpec(100, zeros(12)), "multiple of 8"],
      ["PBES2", new PBEParameterSpec(zeros(8), 1), "use a name such as"],
      ["OAEP", new OAEPParameterSpec("SHA-1", "MGF2", null, PSource.PSpecified.DEFAULT), "MGF1"],
    ];
    for (const [name, spec, message] of refusals) {
      assertThrows(() => parametersFrom(name, spec), InvalidParameterSpecException, message);
    }
  });
});

describe("Cipher.getParameters", () => {
  const message = seededBytes(128);
  function assertCarriesOver(name: string, key: Parameters<typeof started>[2]) {
    const cipher = started(name, Cipher.ENCRYPT_MODE, key), sealed = cipher.doFinal(message);
    const reported = cipher.getParameters()!;
    const received = parametersFrom(
      `${reported.getAlgorithm()}@${cipher.getProvider().getName()}`,
      reported.getEncoded(),
    );
    assertEquals(decrypt(name, key, sealed, received), message, name);
  }

  for (const provider of Security.getProviders()) {
    const ciphers = provider.getServices().filter(({ type }) => type === "Cipher"),
      at = `@${provider.getName()}`;

    it(`carries the IV of every block cipher of ${provider.getName()} through DER`, () => {
      for (
        const { algorithm, modes = [] } of ciphers.filter(({ modes }) => modes?.includes("CBC"))
      ) {
        // RC5-64 has no default number of rounds, and its encoding has no room for one.
        if (algorithm === "RC5-64" || !provider.getService("KeyGenerator", algorithm)) continue;
        const key = KeyGenerator.getInstance(algorithm, provider).generateKey();
        assertCarriesOver(`${algorithm}/CBC/PKCS5Padding${at}`, key);
        for (const mode of /AES|DSTU/.test(algorithm) ? ["GCM", "CCM", "EAX"] : []) {
          if (modes.includes(mode)) assertCarriesOver(`${algorithm}/${mode}/NoPadding${at}`, key);
        }
      }
    });
  }

  it("carries salts, counts and IVs of password-based ciphers through DER", () => {
    for (
      const name of ["PBEWithMD5AndDES", "PBEWithSHA1AndRC2_40", "PBEWithHmacSHA384AndAES_256"]
    ) {
      assertCarriesOver(
        name,
        SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec("secret")),
      );
    }
  });
});
