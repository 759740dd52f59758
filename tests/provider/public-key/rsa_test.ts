import { Buffer } from "node:buffer";
import * as host from "node:crypto";
import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  BadPaddingException,
  Cipher,
  IllegalBlockSizeException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidKeySpecException,
  InvalidParameterException,
  KeyFactory,
  KeyPairGenerator,
  MGF1ParameterSpec,
  NoSuchAlgorithmException,
  OAEPParameterSpec,
  ProviderException,
  PSource,
  RSAKeyGenParameterSpec,
  RSAPrivateCrtKey,
  RSAPrivateCrtKeySpec,
  RSAPrivateKeySpec,
  type RSAPublicKey,
  RSAPublicKeySpec,
  SecretKeySpec,
  Security,
} from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { flipBit, hex, seededBytes } from "../../support/data.ts";
import {
  decrypt,
  encrypt,
  javaKeys,
  newKeys,
  privateFrom,
  publicFrom,
  started,
} from "./support.ts";

const RAW = "RSA/ECB/NoPadding", PKCS1 = "RSA/ECB/PKCS1Padding", OAEP = "RSA/ECB/OAEPPadding";
const { publicKey, privateKey } = javaKeys("RSA"), crt = privateKey as RSAPrivateCrtKey;
const factory = KeyFactory.getInstance("RSA"), message = seededBytes(20);

describe("RSA and node:crypto", () => {
  const oaep = { padding: host.constants.RSA_PKCS1_OAEP_PADDING };

  itOnEachBackend("keys made here work there", () => {
    const ours = newKeys("RSA", 1031);
    const there = host.createPublicKey({
      key: Buffer.from(ours.publicKey.getEncoded()),
      format: "der",
      type: "spki",
    });
    const key = host.createPrivateKey({
      key: Buffer.from(ours.privateKey.getEncoded()),
      format: "der",
      type: "pkcs8",
    });
    assertEquals(String(ours.publicKey), "RSA public key, 1031 bits");
    assertEquals(
      decrypt(OAEP, ours.privateKey, host.publicEncrypt({ key: there, ...oaep }, message)),
      message,
    );
    assertEquals(
      host.privateDecrypt({ key, ...oaep }, encrypt(OAEP, ours.publicKey, message)).toHex(),
      message.toHex(),
    );
  });

  it("keys made there work here, in X.509, PKCS #8 and PKCS #1", () => {
    const theirs = host.generateKeyPairSync("rsa", { modulusLength: 1024 });
    const spki = theirs.publicKey.export({ format: "der", type: "spki" });
    const pkcs8 = theirs.privateKey.export({ format: "der", type: "pkcs8" });
    const pkcs1 = (key: host.KeyObject) =>
      Buffer.from(key.export({ format: "pem", type: "pkcs1" }));
    assertEquals(publicFrom("RSA", pkcs1(theirs.publicKey)).getEncoded().toHex(), spki.toHex());
    assertEquals(privateFrom("RSA", pkcs1(theirs.privateKey)).getEncoded().toHex(), pkcs8.toHex());
    const sealed = host.publicEncrypt({ key: theirs.publicKey, ...oaep }, message);
    assertEquals(decrypt(OAEP, privateFrom("RSA", pkcs8), sealed), message);
  });
});

describe("RSA's names", () => {
  it("mask OAEP as on a JVM", () => {
    const masks = {
      "OAEPWithSHA-256AndMGF1Padding": "SHA-1",
      "OAEPWithSHA-256AndMGF1Padding@BC": "SHA-256",
      "OAEPWithSHA256AndMGF1Padding": "SHA-256",
      "OAEPWithSHA3-256AndMGF1Padding": "SHA3-256",
    };
    for (const [padding, mask] of Object.entries(masks)) {
      const digest = mask === "SHA-1" ? "SHA-256" : mask;
      const spec = new OAEPParameterSpec(
        digest,
        "MGF1",
        new MGF1ParameterSpec(mask),
        PSource.PSpecified.DEFAULT,
      );
      const cipher = started(`RSA/ECB/${padding}`, Cipher.ENCRYPT_MODE, publicKey),
        sealed = cipher.doFinal(message);
      assertEquals(decrypt(OAEP, privateKey, sealed, spec), message);
      assertEquals(decrypt(OAEP, privateKey, sealed, cipher.getParameters()!), message);
    }
  });

  it("keep or drop the leading zeros of raw RSA", () => {
    const sealed = encrypt("RSA@BC", publicKey, hex("0001"));
    assertEquals(sealed.toHex(), "01".padStart(256, "0"));
    assertEquals(decrypt("RSA@BC", privateKey, sealed), hex("01"));
    assertEquals(decrypt(RAW, privateKey, hex("01")), sealed);
  });

  it("have their padding's grade", () => {
    Security.setPolicy({ minimumGrade: "recommended", allowEcb: false });
    try {
      assertEquals(decrypt(OAEP, privateKey, encrypt(OAEP, publicKey, message)), message);
      assertThrows(() => Cipher.getInstance("RSA"), NoSuchAlgorithmException, "policy");
    } finally {
      Security.setPolicy({});
    }
  });
});

describe("RSA's paddings", () => {
  for (
    const [name, maximum] of [[PKCS1, 117], [OAEP, 86], [RAW, 128], [`${OAEP}@BC`, 86]] as const
  ) {
    itOnEachBackend(`${name} takes ${maximum} bytes, and says so`, (best) => {
      const cipher = started(name, Cipher.ENCRYPT_MODE, publicKey),
        full = new Uint8Array(maximum).fill(1);
      cipher.update(full);
      assertThrows(
        () => cipher.doFinal(hex("00")),
        IllegalBlockSizeException,
        `padding is ${maximum}.`,
      );
      assertEquals(decrypt(name, privateKey, cipher.doFinal(full)), full);
      if (name !== RAW) assertEquals(decrypt(name, privateKey, cipher.doFinal()).length, 0);
      // On Deno, `bigint` is faster than the host under a public key.
      assertEquals(cipher.getBackend(), "js");
      assertEquals(
        started(name, Cipher.DECRYPT_MODE, privateKey).getBackend(),
        best === "native" ? "native" : "js",
      );
    });
  }

  itOnEachBackend("fail alike for every fault", () => {
    const block = (start: string) => encrypt(RAW, publicKey, hex(start.padEnd(256, "5")));
    const filler = (length: number) => "aa".repeat(length);
    assertEquals(decrypt(PKCS1, privateKey, block(`0002${filler(8)}00`)).length, 117);
    const good = decrypt(RAW, privateKey, encrypt(OAEP, publicKey, message));
    const faults: [string, Uint8Array][] = [
      ...[`0102${filler(8)}00`, `0001${"ff".repeat(8)}00`, `0002${filler(7)}00`, "0002"]
        .map((start): [string, Uint8Array] => [PKCS1, block(start)]),
      ...[0, 1, 21, 60, 127].map((
        at,
      ): [string, Uint8Array] => [OAEP, encrypt(RAW, publicKey, flipBit(good, at))]),
      [OAEP, new Uint8Array(128).fill(0xff)],
      [PKCS1, new Uint8Array(0)],
    ];
    const messages = faults.map(([name, sealed]) =>
      assertThrows(() => decrypt(name, privateKey, sealed), BadPaddingException).message
    );
    assertEquals(new Set(messages).size, 1);
    const signed = encrypt(RAW, privateKey, hex(`0001${"ff".repeat(8)}fe00`.padEnd(256, "5")));
    assertThrows(() => decrypt(PKCS1, publicKey, signed), BadPaddingException);
  });

  it("bind the label of OAEP", () => {
    const label = new PSource.PSpecified(hex("01"));
    const sealed = encrypt(
      OAEP,
      publicKey,
      message,
      new OAEPParameterSpec("SHA-1", "MGF1", MGF1ParameterSpec.SHA1, label),
    );
    assertThrows(() => decrypt(OAEP, privateKey, sealed), BadPaddingException);
  });

  it("refuse what Java refuses", () => {
    assertThrows(
      () => encrypt(`${OAEP}@SunJCE`, privateKey, message),
      InvalidKeyException,
      "direction",
    );
    assertThrows(
      () => encrypt("RSA/1/PKCS1Padding", publicKey, message),
      InvalidKeyException,
      "private key",
    );
    assertThrows(
      () => encrypt("RSA/ECB/OAEPWithSHA-512AndMGF1Padding", publicKey, message),
      InvalidKeyException,
      "longer key",
    );
    assertThrows(
      () => encrypt("RSA@SunJCE", publicKey, message, OAEPParameterSpec.DEFAULT),
      InvalidAlgorithmParameterException,
    );
    assertThrows(
      () => encrypt(RAW, publicKey, new Uint8Array(128).fill(0xff)),
      BadPaddingException,
      "modulus",
    );
    assertThrows(
      () => encrypt("RSA", javaKeys("EC").publicKey, message),
      InvalidKeyException,
      "an EC public key",
    );
    assertThrows(
      () => encrypt("RSA", new SecretKeySpec(message, "AES"), message),
      InvalidKeyException,
      "an AES secret key",
    );
  });

  it("wrap keys", () => {
    const secret = new SecretKeySpec(message, "HmacSHA1"),
      wrapper = started(OAEP, Cipher.WRAP_MODE, publicKey);
    const unwrap = (wrapped: Uint8Array) =>
      started(OAEP, Cipher.UNWRAP_MODE, privateKey).unwrap(wrapped, "HmacSHA1", Cipher.SECRET_KEY);
    assert(secret.equals(unwrap(wrapper.wrap(secret))));
    assertThrows(() => unwrap(flipBit(wrapper.wrap(secret), 5)), InvalidKeyException);
    assertThrows(() => wrapper.wrap(privateKey), InvalidKeyException, "maximum");
  });
});

describe("RSA keys", () => {
  const n = crt.getModulus();

  itOnEachBackend("decrypt without their primes, across renewals of the blinding", () => {
    const bare = factory.generatePrivate(new RSAPrivateKeySpec(n, crt.getPrivateExponent()));
    const rebuilt = privateFrom("RSA", bare.getEncoded()),
      sealed = encrypt(PKCS1, publicKey, message);
    assertFalse(rebuilt instanceof RSAPrivateCrtKey);
    for (let i = 0; i < 34; i++) {
      for (const key of [rebuilt, privateKey]) assertEquals(decrypt(PKCS1, key, sealed), message);
    }
  });

  it("have Java's encoding when made from their numbers", () => {
    assertEquals(
      factory.generatePublic(factory.getKeySpec(publicKey, RSAPublicKeySpec)).getEncoded(),
      publicKey.getEncoded(),
    );
    assert(crt.equals(factory.generatePrivate(factory.getKeySpec(crt, RSAPrivateCrtKeySpec))));
  });

  it("keep to the limits", () => {
    const refusals = [
      [(1n << 16384n) + 1n, 3n, "16385 bits"],
      [-n, 3n, "positive"],
      [n, 1n, "at least 3"],
      [n, 4n, "odd"],
      [n ** 4n, n, "64 bits"],
    ] as const;
    for (const [modulus, exponent, reason] of refusals) {
      assertThrows(
        () => factory.generatePublic(new RSAPublicKeySpec(modulus, exponent)),
        InvalidKeySpecException,
        reason,
      );
    }
    assertThrows(
      () => privateFrom("RSA", flipBit(crt.getEncoded(), 500)),
      InvalidKeySpecException,
      "do not agree",
    );
    assertThrows(() => newKeys("RSA", 511), InvalidParameterException, "512 to 16384");
    assertThrows(
      () => newKeys("RSA", new RSAKeyGenParameterSpec(512, 2n)),
      InvalidAlgorithmParameterException,
    );
  });

  it("come from the given randomness, with the given exponent", () => {
    const [first, second] = [0, 1].map(() =>
      newKeys("RSA", new RSAKeyGenParameterSpec(512, RSAKeyGenParameterSpec.F0))
    );
    assertEquals(first.privateKey.getEncoded(), second.privateKey.getEncoded());
    assertEquals((first.publicKey as RSAPublicKey).getPublicExponent(), 3n);
    assertEquals(
      decrypt(PKCS1, first.privateKey, encrypt(PKCS1, first.publicKey, message)),
      message,
    );
    const generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(512, { nextBytes: (bytes) => void bytes.fill(0) });
    assertThrows(() => generator.generateKeyPair(), ProviderException, "repeats itself");
  });

  it("show no secret, and can be destroyed", () => {
    const key = javaKeys("RSA").privateKey as RSAPrivateCrtKey,
      cipher = started(PKCS1, Cipher.DECRYPT_MODE, key);
    assertEquals([String(key), JSON.stringify(key)], ["RSA private key", "{}"]);
    key.destroy();
    assertThrows(() => key.getPrimeP(), IllegalStateException, "destroyed");
    assertThrows(() => started(PKCS1, Cipher.DECRYPT_MODE, key), InvalidKeyException, "destroyed");
    assertEquals(cipher.doFinal(encrypt(PKCS1, publicKey, message)), message);
  });
});
