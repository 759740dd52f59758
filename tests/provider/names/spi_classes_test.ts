// The providers' own classes, against the same ciphers by name.

import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as merlon from "../../../mod.ts";
import { counting } from "../../support/hashing.ts";

const {
  AESCipher,
  Cipher,
  IvParameterSpec,
  JCEBlockCipher,
  KeyParameter,
  SecretKeySpec,
  WrapCipherSpi,
} = merlon;
const MESSAGE = counting(21);
const SALT = new merlon.PBEParameterSpec(counting(8), 2);

const keyOf = (size, name) => new SecretKeySpec(counting(size), name);
const ivOf = (size) => new IvParameterSpec(counting(size));
const passwordOf = (name, provider) =>
  merlon.SecretKeyFactory.getInstance(name, provider).generateSecret(new merlon.PBEKeySpec("pw"));

function byName(name, key, spec) {
  const cipher = Cipher.getInstance(name, "BC");
  cipher.init(Cipher.ENCRYPT_MODE, key, spec);
  return cipher.doFinal(MESSAGE);
}

/** Runs both forms of both methods, on ranges, in both directions. */
function assertActsAs(spi, expected, key, spec = null) {
  const input = Int8Array.of(9, ...MESSAGE, 9);
  const output = new Uint8Array(2 + expected.length);
  spi.engineInit(Cipher.ENCRYPT_MODE, key, spec, null);
  const head = spi.engineUpdate(input, 1, 17, output, 2);
  assertEquals(head + spi.engineDoFinal(input, 18, 4, output, 2 + head), expected.length);
  assertEquals(output.subarray(2), expected);
  spi.engineInit(Cipher.DECRYPT_MODE, key, spec, null);
  const parts = [spi.engineUpdate(output, 2, 3), spi.engineDoFinal(output, 5, output.length - 5)];
  assertEquals(Uint8Array.from(parts.flatMap((part) => [...part])), MESSAGE);
}

describe("JCEBlockCipher", () => {
  it("has each cipher of its page", () => {
    const names = Object.keys(JCEBlockCipher);
    assertEquals(names.length, 25);
    for (const name of names) {
      const spi = new JCEBlockCipher[name]();
      assertInstanceOf(spi, WrapCipherSpi);
      assertEquals(spi.engineGetBlockSize() % 8, 0, name);
    }
  });

  it("takes a mode and a padding in either order, also after use", () => {
    const key = keyOf(16, "AES");
    const spi = new JCEBlockCipher.AES();
    assertActsAs(spi, byName("AES", key), key);
    spi.engineSetPadding("TBCPadding");
    spi.engineSetMode("CBC");
    assertThrows(() => spi.engineUpdate(MESSAGE, 0, 1), merlon.IllegalStateException);
    assertActsAs(spi, byName("AES/CBC/TBCPadding", key, ivOf(16)), key, ivOf(16));
    assertThrows(
      () => spi.engineInit(Cipher.DECRYPT_MODE, key, new merlon.SecureRandom()),
      merlon.InvalidKeyException,
    );
    assertEquals(spi.engineGetKeySize(key), 128);
  });

  it("serves a subclass's engine, with a key or a password", () => {
    const key = keyOf(16, "SM4");
    const plain = new JCEBlockCipher(new merlon.SM4Engine());
    plain.engineSetMode("OFB");
    assertActsAs(plain, byName("SM4/OFB/PKCS5Padding", key, ivOf(16)), key, ivOf(16));

    const name = "PBEWithSHAAndTwofish-CBC";
    const mode = new merlon.CBCBlockCipher(new merlon.TwofishEngine());
    const own = new JCEBlockCipher(mode, JCEBlockCipher.PKCS12, JCEBlockCipher.SHA1, 256, 128);
    const expected = byName(name, passwordOf(name), SALT);
    assertActsAs(own, expected, passwordOf("PBE", "SunJCE"), SALT);
    assertActsAs(new JCEBlockCipher.PBEWithSHAAndTwofish(), expected, passwordOf(name), SALT);
    assertThrows(() => new JCEBlockCipher(mode, 2, 1, 256), merlon.IllegalArgumentException, "IV");
  });
});

describe("WrapCipherSpi", () => {
  it("wraps with a wrapper, or with the subclass's own doFinal", () => {
    class Reversing extends WrapCipherSpi {
      engineInit() {}
      engineDoFinal(input) {
        return input.toReversed();
      }
    }
    const key = keyOf(16, "Camellia");
    const cipher = Cipher.getInstance("CamelliaWrap");
    cipher.init(Cipher.WRAP_MODE, key);
    const cases = [
      [new WrapCipherSpi(new merlon.CamelliaWrapEngine()), cipher.wrap(key)],
      [new Reversing(), counting(16).reverse()],
    ];
    for (const [spi, expected] of cases) {
      spi.engineInit(Cipher.WRAP_MODE, key);
      assertEquals(spi.engineWrap(key), expected);
      spi.engineInit(Cipher.UNWRAP_MODE, key);
      assertEquals(
        spi.engineUnwrap(expected, "Camellia", Cipher.SECRET_KEY).getEncoded(),
        counting(16),
      );
    }
  });
});

describe("ABA's classes", () => {
  class Des extends merlon.BlockCipher {
    #engine = new merlon.DESEngine();
    setKey(key) {
      this.key = new KeyParameter(key.getEncoded());
    }
    encryptBlock(input, at, _, output, to, forEncryption = true) {
      this.#engine.init(forEncryption, this.key);
      return this.#engine.processBlock(input, at, output, to);
    }
    decryptBlock(...block) {
      return this.encryptBlock(...block, false);
    }
  }

  it("BlockCipher adds modes and padding to a subclass's blocks, also behind a provider", () => {
    const key = keyOf(8, "DES");
    assertActsAs(new Des(), byName("DES", key), key);
    const provider = new merlon.Provider("ABA");
    provider.putService({ type: "Cipher", algorithm: "DES", create: () => new Des() });
    const cipher = Cipher.getInstance("DES/CBC/PKCS5Padding", provider);
    cipher.init(Cipher.ENCRYPT_MODE, key, ivOf(8));
    assertEquals(cipher.doFinal(MESSAGE), byName("DES/CBC/PKCS5Padding", key, ivOf(8)));
    assertThrows(() => new Des().engineSetMode("CFB"), merlon.NoSuchAlgorithmException);
  });

  it("PBE leaves the derivation to a subclass", () => {
    class Md5AndDes extends merlon.PBE {
      initCipher(opmode, salt, iterations, password) {
        const generator = new merlon.PKCS5S1ParametersGenerator(new merlon.MD5Digest());
        generator.init(new TextEncoder().encode(password), salt, iterations);
        const derived = generator.generateDerivedParameters(64, 64);
        const key = new SecretKeySpec(derived.getParameters().getKey(), "DES");
        this.cipher.init(opmode, key, new IvParameterSpec(derived.getIV()));
      }
    }
    const spi = new Md5AndDes("DES/CBC/PKCS5Padding");
    const key = passwordOf("PBEWithMD5AndDES", "BC");
    assertActsAs(spi, byName("PBEWithMD5AndDES", key, SALT), key, SALT);
    assertThrows(() => spi.engineInit(Cipher.ENCRYPT_MODE, key), merlon.InvalidKeyException);
    assertThrows(
      () => spi.engineInit(Cipher.ENCRYPT_MODE, keyOf(8, "DES"), SALT),
      merlon.InvalidKeyException,
    );
    assertThrows(() => spi.engineSetMode("CBC"), merlon.NoSuchAlgorithmException);
  });

  it("RC4 is the stream cipher", () => {
    const key = keyOf(16, "RC4");
    assertActsAs(new merlon.RC4(), byName("RC4", key), key);
  });
});

describe("IBM's classes", () => {
  it("have their pages' default modes", () => {
    const aes = keyOf(32, "AES");
    assertActsAs(new AESCipher(), byName("AES/CBC/PKCS5Padding", aes, ivOf(16)), aes, ivOf(16));
    assertActsAs(new merlon.DESCipher(), byName("DES", keyOf(8, "DES")), keyOf(8, "DES"));
    const name = "PBEWithSHAAnd3-KeyTripleDES-CBC";
    const hybrid = new merlon.PBEwithSHAand3KeyTripleDESCipherHybrid("CBC", "PKCS5Padding");
    assertActsAs(hybrid, byName(name, passwordOf(name), SALT), passwordOf(name), SALT);
    assertEquals(hybrid.engineGetKeySize(passwordOf(name)), 192);
    assertThrows(() => new AESCipher("CTR", "NoPadding"), merlon.NoSuchAlgorithmException);
    assertThrows(() => new AESCipher("GCM", "PKCS5Padding"), merlon.NoSuchPaddingException);
  });

  it("use the registered device and its keys", () => {
    const device = new merlon.SimulatedDevice();
    const key = keyOf(32, "AES");
    const label = device.storeKey("KEY", key);
    const spec = new merlon.GCMParameterSpec(AESCipher.DEFAULT_TAG_LENGTH, counting(12));
    merlon.Security.addProvider(new merlon.HardwareProvider(device));
    try {
      const spi = new AESCipher("GCM", "NoPadding");
      spi.engineInit(Cipher.ENCRYPT_MODE, label, spec, null);
      assertEquals(spi.engineDoFinal(MESSAGE, 0, 21), byName("AES/GCM/NoPadding", key, spec));
      assertEquals([spi.engineGetKeySize(key), spi.engineGetKeySize(label)], [256, 128]);
    } finally {
      merlon.Security.removeProvider("SimulatedCCA");
    }
  });

  it("ECParameters reads what it writes, in any format's name", () => {
    const parameters = new merlon.ECParameters();
    parameters.engineInit(Uint8Array.fromHex("06052b81040022"), "any");
    assertEquals(
      parameters.engineGetParameterSpec(merlon.ECParameterSpec).getCurve().getField()
        .getFieldSize(),
      384,
    );
    assertEquals(parameters.engineGetEncoded("any").toHex(), "06052b81040022");
  });
});
