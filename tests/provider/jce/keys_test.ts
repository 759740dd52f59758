import { assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inspect } from "node:util";
import * as m from "@merlon/merlon";
import { seededBytes } from "../../support/data.ts";

const secret = () => new Uint8Array(16).fill(0xab);
const key = (algorithm = "AES") => new m.SecretKeySpec(secret(), algorithm);
const pair = m.KeyPairGenerator.getInstance("ML-KEM").generateKeyPair();
const ownKey = (bytes) => ({
  getAlgorithm: () => "aes",
  getFormat: () => "RAW",
  getEncoded: () => bytes.slice(),
});

describe("keys", () => {
  it("answer instanceof by their kind", () => {
    const password = m.SecretKeyFactory.getInstance("PBEWithMD5AndDES").generateSecret(
      new m.PBEKeySpec("pw"),
    );
    const kindsOf = (value) =>
      ["Key", "SecretKey", "PublicKey", "PrivateKey"].filter((kind) => value instanceof m[kind]);
    for (
      const value of [key(), password, new m.SimulatedDevice().importKey(key()), ownKey(secret())]
    ) {
      assertEquals(kindsOf(value), ["Key", "SecretKey"]);
    }
    assertEquals(kindsOf(pair.getPublic()), ["Key", "PublicKey"]);
    assertEquals(kindsOf(pair.getPrivate()), ["Key", "PrivateKey"]);
    const spec = new m.X509EncodedKeySpec(pair.getPublic().getEncoded(), "ML-KEM");
    assertEquals([null, undefined, 1, "key", secret(), pair, spec].flatMap(kindsOf), []);
    assertEquals(spec.getAlgorithm(), "ML-KEM");
    assertThrows(
      () => m.KEM.getInstance("ML-KEM").newEncapsulator(spec),
      m.InvalidKeyException,
      "as a key",
    );
  });

  it("equal any RAW key with their algorithm and bytes", () => {
    const destroyed = key();
    destroyed.destroy();
    const others = [
      key("aes"),
      ownKey(secret()),
      ownKey(seededBytes(16)),
      key("RC6"),
      destroyed,
      secret(),
      null,
    ];
    assertEquals(others.map((other) => key().equals(other)), [
      true,
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
    assertEquals([key("DESede").equals(key("TripleDES")), destroyed.equals(key())], [true, false]);
  });
});

describe("secrets", () => {
  const started = (service, name, ...init) => {
    const made = m[service].getInstance(name);
    made.init(...init);
    return made;
  };

  it("show in no text form of what holds them", () => {
    const cipher = started(
      "Cipher",
      "AES/CTR/NoPadding",
      1,
      key(),
      new m.IvParameterSpec(secret()),
    );
    const holders = [
      key(),
      cipher,
      started("Mac", "HmacSHA256", key()),
      new m.PKCS8EncodedKeySpec(secret()),
      new m.IvParameterSpec(secret()),
      new m.GCMParameterSpec(128, secret()),
      new m.KeyPair(pair.getPublic(), key()),
      new m.CipherOutputStream(new m.ByteArrayOutputStream(), cipher),
    ];
    for (const holder of holders) {
      const text = `${holder} ${JSON.stringify(holder)} ${
        inspect(holder, { depth: 9, showHidden: true })
      }`;
      assertFalse(/171|abab|q6ur/i.test(text), text);
    }
    assertEquals([`${cipher}`, `${pair}`], [
      "AES/CTR/NoPadding from SunJCE",
      `KeyPair(${pair.getPublic().getAlgorithm()})`,
    ]);
  });

  it("are copied on the way in and out", () => {
    const holders = [
      [(bytes) => new m.SecretKeySpec(bytes, "AES"), "getEncoded"],
      [(bytes) => new m.PKCS8EncodedKeySpec(bytes), "getEncoded"],
      [(bytes) => new m.IvParameterSpec(bytes), "getIV"],
      [(bytes) => new m.GCMParameterSpec(128, bytes), "getIV"],
      [(bytes) => new m.AEADParameterSpec(secret(), 128, bytes), "getAssociatedData"],
      [(bytes) => new m.PBEParameterSpec(bytes, 1), "getSalt"],
    ];
    for (const [make, getter] of holders) {
      const bytes = secret();
      const holder = make(bytes);
      bytes.fill(0);
      holder[getter]().fill(0);
      assertEquals(holder[getter](), secret(), getter);
    }
  });

  it("are wiped by the provider when a cipher or MAC is destroyed", () => {
    const destroyed = [];
    class Spi extends m.CipherSpi {
      engineInit() {}
      engineDestroy = () => destroyed.push(this);
    }
    const rows = () =>
      ["Cipher", "Mac"].map((type) => ({ type, algorithm: "A", create: () => new Spi() }));
    const provider = new m.Provider("Mine", "1", "", rows);
    for (const [service, ...init] of [["Cipher", 1, key()], ["Mac", key()]]) {
      const made = m[service].getInstance("A", provider);
      made.init(...init);
      made.destroy();
      assertThrows(() => made.doFinal(), m.IllegalStateException);
    }
    assertEquals(destroyed.length, 2);
  });

  it("leave no copy behind after wrapping, unwrapping or encapsulation", () => {
    const copies = [];
    const tracked = () => copies[copies.push(secret()) - 1];
    class Spi extends m.CipherSpi {
      engineInit() {}
      engineDoFinal = (input) => input.length === 1 ? tracked() : new Uint8Array(1);
      engineNewDecapsulator = () => ({ encapsulationSize: 1, decapsulate: tracked });
    }
    const rows = () =>
      ["Cipher", "KEM"].map((type) => ({ type, algorithm: "A", create: () => new Spi() }));
    const provider = new m.Provider("Mine", "1", "", rows);
    const cipher = m.Cipher.getInstance("A", provider);
    cipher.init(m.Cipher.WRAP_MODE, key());
    const wrapped = cipher.wrap({ ...ownKey(), getEncoded: tracked });
    cipher.init(m.Cipher.UNWRAP_MODE, key());
    assertEquals(cipher.unwrap(wrapped, "AES", m.Cipher.SECRET_KEY).getEncoded(), secret());
    assertEquals(
      m.KEM.getInstance("A", provider).newDecapsulator(key()).decapsulate(wrapped).getEncoded(),
      secret(),
    );
    assertEquals(copies, Array(3).fill(new Uint8Array(16)));
  });
});
