// The JCE names of SEED, ARIA, TEA, XChaCha20, the newer modes, digests and derivations. Each answer is
// the fingerprint of what Bouncy Castle 1.86 gave.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Argon2KeySpec,
  Cipher,
  HKDFParameterSpec,
  IllegalArgumentException,
  InvalidKeyException,
  InvalidKeySpecException,
  IvParameterSpec,
  KeyGenerator,
  Mac,
  MessageDigest,
  NoSuchAlgorithmException,
  PBEKeySpec,
  ScryptKeySpec,
  SecretKeyFactory,
  SecretKeySpec,
} from "../../../mod.ts";
import { counting, fingerprint } from "../../support/hashing.ts";

/** The name, the size of the key, the size of the IV that BC draws, and the answer. */
const CIPHERS = [
  ["SEED", 16, 0, "4d828e1616fa"],
  ["1.2.410.200004.1.4", 16, 16, "635014baaf8d"],
  ["SEED/OCB/NoPadding", 16, 15, "716d4c17694e"],
  ["SEEDWRAP", 16, 0, "dbad6e7f90fd"],
  ["ARIA/CCM/NoPadding", 24, 12, "2b632d972388"],
  ["1.2.410.200046.1.1.1", 32, 0, "1d96d0b6b36b"],
  ["1.2.410.200046.1.1.7", 16, 16, "05a1b76c7c7c"],
  ["1.2.410.200046.1.1.13", 32, 16, "a82fbe8a994c"],
  ["1.2.410.200046.1.1.4", 16, 16, "ebd34cace1a5"],
  ["1.2.410.200046.1.1.35", 24, 12, "a30c97efde38"],
  ["1.2.410.200046.1.1.37", 16, 12, "03545543bf73"],
  ["ARIAKW", 16, 0, "2ea46848f633"],
  ["1.2.410.200046.1.1.44", 24, 0, "3e783a32b13f"],
  ["TEA/CBC/PKCS5Padding", 16, 8, "afc39a2cfe55"],
  ["XTEA/EAX/NoPadding", 16, 8, "4de7da6db1b7"],
  ["AES/EAX/NoPadding", 16, 16, "0e973f266b46"],
  ["AES/GCM-SIV/NoPadding", 32, 12, "13e7f99c37c2"],
  ["DSTU7624-256/EAX/NoPadding", 32, 32, "3abac4dda596"],
  ["XChaCha20", 32, 24, "ca2018c399e4"],
  ["XChaCha20-Poly1305", 32, 24, "c48b33cfd76a"],
];
const MACS = [
  ["SEED-CMAC", 16, 0, "52f0131a8ca3"],
  ["SEED-GMAC", 16, 12, "2b5c7574cb41"],
  ["ARIAGMAC", 32, 12, "236a9bbf0278"],
  ["Poly1305-ARIA", 32, 16, "8d9ae263d7d5"],
  ["HmacDSTU7564-384", 48, 0, "0810eea9d39d"],
  ["HMAC-MD4", 16, 0, "9c776428ac29"],
  ["1.2.156.10197.1.401.2", 32, 0, "dd45367090fc"],
];
const DIGESTS = [
  ["BLAKE2B-160", "7cc11b95c3f1"],
  ["1.3.6.1.4.1.1722.12.2.1.12", "1585e8b78501"],
  ["1.3.6.1.4.1.1722.12.2.2.7", "f0a38ee18077"],
  ["1.3.6.1.4.1.1722.12.2.3.8", "a75172ba8199"],
  ["1.2.804.2.1.1.1.1.2.2.2", "b68a15c7e6f0"],
  ["1.2.156.197.1.401", "81fa77492bbb"],
  ["1.2.840.113549.2.4", "16f8349b7d43"],
];
const FACTORIES = [
  ["SCRYPT", new ScryptKeySpec("päss", counting(8), 16, 2, 3, 167), "fa07173a3145"],
  ["ARGON2", new Argon2KeySpec("päss", counting(8), 2, 16, 1, 256), "81c82c094b16"],
  ["ARGON2", new Argon2KeySpec(0, 16, "", counting(8), 1, 16, 2, 64), "22c865b9d113"],
  [
    "ARGON2",
    new Argon2KeySpec(1, 19, "p", counting(8), counting(3), counting(4), 1, 8, 1, 64),
    "823ea4294aca",
  ],
  [
    "HKDF-SHA384",
    new HKDFParameterSpec(counting(9), counting(8), counting(7), 100),
    "127d5fa5f522",
  ],
  ["PBKDF2WithHmacSM3", new PBEKeySpec("p", counting(8), 3, 320), "ac356d53772e"],
  ["ARIA", new SecretKeySpec(counting(16), "K"), "be45cb2605bf"],
];

const message = counting(40);
const keyOf = (size: number) => new SecretKeySpec(counting(size), "K");
const ivOf = (size: number) => size > 0 ? new IvParameterSpec(counting(size)) : null;
const generate = (name: string, spec: object) =>
  SecretKeyFactory.getInstance(name).generateSecret(spec);

describe("BC's wider catalogue", () => {
  it("has its ciphers, which draw IVs of its sizes and report parameters that decrypt", () => {
    for (const [name, keySize, ivSize, answer] of CIPHERS) {
      const cipher = Cipher.getInstance(name, "BC");
      cipher.init(Cipher.ENCRYPT_MODE, keyOf(keySize));
      assertEquals(cipher.getIV()?.length ?? 0, ivSize, name);
      cipher.init(Cipher.ENCRYPT_MODE, keyOf(keySize), ivOf(ivSize));
      const sealed = cipher.doFinal(message);
      assertEquals(fingerprint([sealed], 12), answer, name);
      cipher.init(Cipher.DECRYPT_MODE, keyOf(keySize), cipher.getParameters());
      assertEquals(cipher.doFinal(sealed), message, name);
    }
  });

  it("has OCB and GCM-SIV for 16-byte blocks only", () => {
    for (const name of ["XTEA/OCB/NoPadding", "DSTU7624-256/GCM-SIV/NoPadding"]) {
      assertThrows(() => Cipher.getInstance(name), NoSuchAlgorithmException, "EAX");
    }
  });

  it("has its MACs and digests", () => {
    for (const [name, keySize, ivSize, answer] of MACS) {
      const mac = Mac.getInstance(name);
      mac.init(keyOf(keySize), ivOf(ivSize));
      assertEquals(fingerprint([mac.doFinal(message)], 12), answer, name);
      assertEquals(KeyGenerator.getInstance(name).generateKey().getEncoded().length, keySize, name);
    }
    for (const [name, answer] of DIGESTS) {
      assertEquals(
        fingerprint([MessageDigest.getInstance(name).digest(message)], 12),
        answer,
        name,
      );
    }
  });

  it("has its key factories", () => {
    for (const [name, spec, answer] of FACTORIES) {
      assertEquals(fingerprint([generate(name, spec).getEncoded()], 12), answer, name);
    }
    const factory = SecretKeyFactory.getInstance("SEED");
    assertEquals(
      factory.getKeySpec(keyOf(16), SecretKeySpec),
      new SecretKeySpec(counting(16), "SEED"),
    );
    assertThrows(() => factory.translateKey(keyOf(16)), InvalidKeyException, "a key for SEED");
  });

  it("refuses other specifications, and costs past the limits", () => {
    const salt = counting(8);
    const refusals = [
      ["SCRYPT", new PBEKeySpec("p"), InvalidKeySpecException, "a ScryptKeySpec"],
      ["SCRYPT", new ScryptKeySpec("p", salt, 16, 1, 1, 0), InvalidKeySpecException, "0 bits"],
      ["SCRYPT", new ScryptKeySpec("", salt, 16, 1, 1, 64), IllegalArgumentException, "empty"],
      [
        "SCRYPT",
        new ScryptKeySpec("p", salt, 2 ** 24, 8, 1, 64),
        IllegalArgumentException,
        "setLimits",
      ],
      [
        "ARGON2",
        new Argon2KeySpec("p", salt, 1, 2 ** 24, 1, 64),
        IllegalArgumentException,
        "setLimits",
      ],
      [
        "HKDF-SHA256",
        new HKDFParameterSpec(salt, null, null, 8161),
        IllegalArgumentException,
        "8160",
      ],
    ];
    for (const [name, spec, Refusal, text] of refusals) {
      assertThrows(() => generate(name, spec), Refusal, text);
    }
  });
});
