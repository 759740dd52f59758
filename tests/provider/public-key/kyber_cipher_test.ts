// deno-lint-ignore-file no-import-prefix
import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Aes256Gcm, CipherSuite, HkdfSha256 } from "npm:@hpke/core@1.9.0";
import { MlKem1024, MlKem512, MlKem768 } from "npm:@hpke/ml-kem@0.3.0";
import {
  AEADBadTagException,
  Cipher,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  IvParameterSpec,
  type Key,
  KeyPairGenerator,
  Kyber768,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  SecretKeySpec,
  ShortBufferException,
} from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { flipBit, join, seededBytes, seededRandom, split, unaligned } from "../../support/data.ts";

function generate(name: string, seed = 1) {
  const generator = KeyPairGenerator.getInstance(name);
  generator.initialize(undefined, seededRandom(seed));
  const pair = generator.generateKeyPair();
  return [pair.getPublic(), pair.getPrivate()];
}

function start(mode: number, key: Key, aad?: Uint8Array) {
  const cipher = Cipher.getInstance("Kyber");
  cipher.init(mode, key, seededRandom());
  if (aad) cipher.updateAAD(aad);
  return cipher;
}

const encrypter = (key: Key, aad?: Uint8Array) => start(Cipher.ENCRYPT_MODE, key, aad);
const decrypter = (key: Key, aad?: Uint8Array) => start(Cipher.DECRYPT_MODE, key, aad);
const suiteOn = (kem: unknown) =>
  new CipherSuite({ kem, kdf: new HkdfSha256(), aead: new Aes256Gcm() });

describe("the Kyber cipher", () => {
  for (const [size, Kem] of [[512, MlKem512], [768, MlKem768], [1024, MlKem1024]] as const) {
    it(`exchanges messages with hpke-js under ML-KEM-${size}`, async () => {
      const suite = suiteOn(new Kem()), [publicKey, privateKey] = generate(`ML-KEM-${size}`);
      const recipientPublicKey = await suite.kem.deserializePublicKey(
        publicKey.getPublicData().buffer,
      );
      const recipientKey = await suite.kem.deserializePrivateKey(privateKey.getSeed().buffer);
      for (const length of [0, 1, 1000]) {
        const message = seededBytes(length), aad = seededBytes(length % 7, 2);
        const { enc, ct } = await suite.seal({ recipientPublicKey }, message, aad);
        const theirs = join([new Uint8Array(enc), new Uint8Array(ct)]);
        assertEquals(decrypter(privateKey, aad).doFinal(theirs), message);

        const ours = encrypter(publicKey, aad).doFinal(message), at = suite.kem.encSize;
        const opened = await suite.open(
          { recipientKey, enc: ours.slice(0, at).buffer },
          ours.slice(at),
          aad,
        );
        assertEquals(new Uint8Array(opened), message);
      }
    });
  }

  it("is HPKE under the identifier 0xFF41 with a Kyber768 key", async () => {
    const [publicKey, privateKey] = generate("Kyber768"), message = seededBytes(40);
    const sealed = encrypter(publicKey).doFinal(message), enc = sealed.slice(0, 1088);
    const secret = Kyber768.decapsulate(enc, privateKey.getPrivateData());
    const suite = suiteOn({ id: 0xff41, decap: () => Promise.resolve(secret.buffer) });
    const opened = await suite.open({ recipientKey: {}, enc: enc.buffer }, sealed.slice(1088));
    assertEquals(new Uint8Array(opened), message);
  });

  itOnEachBackend("takes a message in pieces and in place, and keeps its trailing zeros", () => {
    const [publicKey, privateKey] = generate("Kyber512");
    const message = seededBytes(100).fill(0, 90), whole = encrypter(publicKey).doFinal(message);
    const cipher = encrypter(publicKey), buffer = unaligned(new Uint8Array(whole.length));
    for (const piece of split(message, [1, 0, 33])) {
      assertEquals(cipher.update(piece, 0, piece.length, new Uint8Array(0)), 0);
    }
    assertThrows(() => cipher.updateAAD(message), IllegalStateException, "before update");
    assertThrows(() => cipher.doFinal(buffer, 1), ShortBufferException);
    assertEquals(cipher.doFinal(buffer, 0), 768 + 100 + 16);
    assertEquals(buffer.slice(), whole);
    assertNotEquals(cipher.doFinal(message), whole);
    assertEquals(decrypter(privateKey).doFinal(buffer, 0, buffer.length, buffer), 100);
    assertEquals(buffer.slice(0, 100), message);
  });

  itOnEachBackend("has one error for every bad ciphertext, and goes on after it", () => {
    const [publicKey, privateKey] = generate("ML-KEM-768"), message = seededBytes(20);
    const sealed = encrypter(publicKey).doFinal(message), cipher = decrypter(privateKey);
    const bad = [
      ...[0, 1087, 1088, sealed.length - 1].map((at) => flipBit(sealed, at)),
      ...[0, 1088, 1103, 1104, sealed.length - 1].map((length) => sealed.subarray(0, length)),
      encrypter(publicKey, message).doFinal(message),
      encrypter(generate("ML-KEM-768", 2)[0]).doFinal(message),
      encrypter(generate("Kyber768")[0]).doFinal(message),
    ];
    const errors = bad.map((data) => assertThrows(() => cipher.doFinal(data), AEADBadTagException));
    assertEquals(new Set(errors.map((error) => error.message)).size, 1);
    privateKey.destroy();
    assertEquals(cipher.doFinal(sealed), message);
  });

  it("wraps secret and private keys", () => {
    const [publicKey, privateKey] = generate("Kyber"),
      unwrapper = start(Cipher.UNWRAP_MODE, privateKey);
    const keys = [
      [new SecretKeySpec(seededBytes(32), "AES"), Cipher.SECRET_KEY],
      [generate("ML-KEM")[1], Cipher.PRIVATE_KEY],
    ] as const;
    for (const [key, type] of keys) {
      const wrapped = start(Cipher.WRAP_MODE, publicKey).wrap(key);
      const unwrap = (data: Uint8Array) => unwrapper.unwrap(data, key.getAlgorithm(), type);
      assertEquals(unwrap(wrapped).getEncoded(), key.getEncoded());
      assertThrows(() => unwrap(flipBit(wrapped, 5)), InvalidKeyException);
    }
  });

  it("refuses modes, other paddings, parameters and the wrong kind of key", () => {
    const [publicKey, privateKey] = generate("Kyber"), iv = new IvParameterSpec(seededBytes(12));
    const cipher = Cipher.getInstance("Kyber/NONE/ZeroPadding");
    assertThrows(() => Cipher.getInstance("Kyber/CBC/ZeroPadding"), NoSuchAlgorithmException);
    assertThrows(() => Cipher.getInstance("Kyber/NONE/NoPadding", "BC"), NoSuchPaddingException);
    assertThrows(
      () => cipher.init(Cipher.ENCRYPT_MODE, publicKey, iv),
      InvalidAlgorithmParameterException,
    );
    assertThrows(() => encrypter(privateKey), InvalidKeyException, "public key");
    assertThrows(() => decrypter(publicKey), InvalidKeyException, "private key");
    assertThrows(() => encrypter(new SecretKeySpec(seededBytes(32), "AES")), InvalidKeyException);
  });
});
