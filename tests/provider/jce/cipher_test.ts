import { assert, assertEquals, assertFalse, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createCipheriv } from "node:crypto";
import {
  AEADBadTagException,
  AEADParameterSpec,
  BadPaddingException,
  Cipher,
  GCMParameterSpec,
  getLimits,
  IllegalArgumentException,
  IllegalBlockSizeException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  InvalidParameterSpecException,
  IvParameterSpec,
  RC2ParameterSpec,
  SecretKeySpec,
  setLimits,
  ShortBufferException,
  UnsupportedOperationException,
} from "@merlon/merlon";
import { flipBit, join, seededBytes, seededRandom } from "../../support/data.ts";

const { ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE, UNWRAP_MODE } = Cipher;
const CBC = "AES/CBC/PKCS5Padding", GCM = "AES/GCM/NoPadding";
const keyBytes = seededBytes(16),
  iv = seededBytes(16, 2),
  nonce = seededBytes(12, 3),
  plain = seededBytes(40, 4);
const key = new SecretKeySpec(keyBytes, "AES");

function hostEncrypt(mode, vector, data = plain, aad?) {
  const cipher = createCipheriv(`aes-128-${mode}`, keyBytes, vector);
  if (aad) cipher.setAAD(aad);
  return join([
    cipher.update(data),
    cipher.final(),
    ...(mode === "gcm" ? [cipher.getAuthTag()] : []),
  ]);
}

function start(name, mode, spec, provider?) {
  const cipher = Cipher.getInstance(name, provider);
  cipher.init(mode, key, spec);
  return cipher;
}

describe("Cipher", () => {
  const sealed = hostEncrypt("cbc", iv),
    cbc = (mode, provider?) => start(CBC, mode, new IvParameterSpec(iv), provider);

  it("takes each of Java's overloads", () => {
    const cipher = cbc(ENCRYPT_MODE), padded = join([[0], plain]), output = new Uint8Array(50);
    assertEquals(cipher.doFinal(plain), sealed);
    assertEquals(cipher.doFinal(padded, 1, 40), sealed);
    assertEquals(join([cipher.update(padded, 1), cipher.doFinal()]), sealed);
    assertEquals([cipher.update(padded, 1, 40, output, 2), cipher.doFinal(output, 34)], [32, 16]);
    assertEquals(output.slice(2), sealed);
    assertEquals([cipher.doFinal(padded, 1, 40, output), output.slice(0, 48)], [48, sealed]);
  });

  it("holds a full block back as each provider does", () => {
    assertEquals(["SunJCE", "BC"].map((name) => cbc(ENCRYPT_MODE, name).update(iv).length), [
      16,
      0,
    ]);
    assertEquals(
      ["SunJCE", "BC"].map((name) =>
        start("AES/CTR/NoPadding", ENCRYPT_MODE, null, name).update(nonce).length
      ),
      [12, 0],
    );
    assertEquals(cbc(DECRYPT_MODE, "SunJCE").doFinal(), new Uint8Array(0));
    assertThrows(() => cbc(DECRYPT_MODE, "BC").doFinal(), IllegalBlockSizeException);
  });

  it("can repeat a call after a short buffer, and decrypts in place", () => {
    const cipher = cbc(DECRYPT_MODE), buffer = sealed.slice();
    assertThrows(() => cipher.update(sealed, 0, 48, new Uint8Array(31)), ShortBufferException);
    assertThrows(
      () => cipher.doFinal(sealed, 0, 48, new Uint8Array(39)),
      ShortBufferException,
      "40 bytes",
    );
    assertEquals(buffer.slice(0, cipher.doFinal(buffer, 0, 48, buffer)), plain);
  });

  it("draws an IV to encrypt, reports it, and takes its parameters back", () => {
    for (
      const [name, mode, Spec] of [[CBC, "cbc", IvParameterSpec], [GCM, "gcm", GCMParameterSpec]]
    ) {
      const cipher = Cipher.getInstance(name);
      assertEquals([cipher.getIV(), cipher.getParameters()], [null, null]);
      cipher.init(ENCRYPT_MODE, key, seededRandom());
      const drawn = cipher.getIV(),
        parameters = cipher.getParameters(),
        expected = hostEncrypt(mode, drawn);
      assertEquals(cipher.doFinal(plain), expected);
      assertEquals(parameters.getParameterSpec(Spec).getIV(), drawn);
      assertThrows(() => parameters.getParameterSpec(SecretKeySpec), InvalidParameterSpecException);
      assertEquals(start(name, DECRYPT_MODE, parameters).doFinal(expected), plain);
      cipher.init(ENCRYPT_MODE, key);
      assertNotEquals(cipher.getIV(), drawn);
      assertThrows(() => cipher.init(DECRYPT_MODE, key), InvalidKeyException, "without the IV");
      assertThrows(() => cipher.init(DECRYPT_MODE, key, null), InvalidAlgorithmParameterException);
    }
  });

  it("keeps its own copies of the key and the IV", () => {
    const vector = iv.slice(),
      own = new SecretKeySpec(keyBytes, "AES"),
      cipher = Cipher.getInstance(CBC);
    cipher.init(ENCRYPT_MODE, own, new IvParameterSpec(vector));
    own.destroy();
    vector.fill(0);
    cipher.getIV().fill(0);
    assertEquals(cipher.doFinal(plain), sealed);
    assertThrows(() => cipher.init(ENCRYPT_MODE, own), InvalidKeyException, "destroyed");
  });

  it("treats the IV of an RC2 specification in ECB as each provider does", () => {
    const init = (provider, spec) => {
      const cipher = Cipher.getInstance("RC2/ECB/PKCS5Padding", provider);
      cipher.init(ENCRYPT_MODE, new SecretKeySpec(keyBytes, "RC2"), spec);
      return cipher;
    };
    const withIv = new RC2ParameterSpec(64, iv), bare = init("SunJCE", new RC2ParameterSpec(64));
    assertEquals([init("BC", withIv).doFinal(plain), bare.getParameters()], [
      bare.doFinal(plain),
      null,
    ]);
    assertThrows(() => init("SunJCE", withIv), InvalidAlgorithmParameterException);
  });

  it("never shows a key", () => {
    for (const holder of [key, cbc(ENCRYPT_MODE)]) {
      const shown = `${holder} ${JSON.stringify(holder)} ${
        Deno.inspect(holder, { showHidden: true, depth: 9 })
      }`;
      assertFalse(/Uint8Array|\d, \d/.test(shown), shown);
    }
  });

  it("wraps and unwraps with any cipher", () => {
    const wrapped = cbc(WRAP_MODE).wrap(new SecretKeySpec(plain, "HmacSHA256"));
    assertEquals(wrapped, sealed);
    assert(
      cbc(UNWRAP_MODE).unwrap(wrapped, "HmacSHA256", Cipher.SECRET_KEY).equals(
        new SecretKeySpec(plain, "hmacsha256"),
      ),
    );
    assertThrows(
      () => cbc(UNWRAP_MODE).unwrap(flipBit(wrapped, 31), "AES", Cipher.SECRET_KEY),
      InvalidKeyException,
    );
    assertThrows(() => cbc(UNWRAP_MODE).unwrap(wrapped, "AES", 4), InvalidParameterException);
  });

  it("refuses calls in the wrong state", () => {
    const failed = cbc(ENCRYPT_MODE), destroyed = cbc(ENCRYPT_MODE);
    assertThrows(
      () => failed.init(ENCRYPT_MODE, key, new IvParameterSpec(nonce)),
      InvalidAlgorithmParameterException,
      "16 bytes",
    );
    destroyed.destroy();
    for (const cipher of [Cipher.getInstance(CBC), failed, destroyed]) {
      assertThrows(() => cipher.doFinal(plain), IllegalStateException, "init");
      assertThrows(() => cipher.getOutputSize(1), IllegalStateException, "init");
    }
    assertThrows(
      () => cbc(WRAP_MODE).update(plain),
      IllegalStateException,
      "ENCRYPT_MODE or DECRYPT_MODE",
    );
    assertThrows(() => cbc(ENCRYPT_MODE).wrap(key), IllegalStateException, "WRAP_MODE");
    assertThrows(() => cbc(ENCRYPT_MODE).updateAAD(plain), UnsupportedOperationException, "GCM");
  });

  it("refuses bad arguments with Java's classes", () => {
    const cipher = cbc(ENCRYPT_MODE);
    for (const wrong of ["text", null, [1]]) {
      assertThrows(() => cipher.doFinal(wrong), IllegalArgumentException, "Uint8Array");
    }
    assertThrows(() => cipher.update(plain, 1, 40), IllegalArgumentException, "40-byte input");
    assertThrows(() => cipher.init(5, key), InvalidParameterException);
    assertThrows(() => cipher.init(ENCRYPT_MODE, keyBytes), InvalidKeyException, "SecretKeySpec");
    assertThrows(
      () => cipher.init(ENCRYPT_MODE, key, iv),
      InvalidAlgorithmParameterException,
      "IvParameterSpec",
    );
    assertThrows(
      () => cipher.init(ENCRYPT_MODE, key, new GCMParameterSpec(128, iv)),
      InvalidAlgorithmParameterException,
      "IvParameterSpec",
    );
    assertThrows(
      () => cipher.init(ENCRYPT_MODE, new SecretKeySpec(keyBytes.subarray(1), "AES")),
      InvalidKeyException,
      "Cannot use a 15-byte key with AES: use 16, 24 or 32 bytes",
    );
    assertThrows(() => cbc(DECRYPT_MODE).doFinal(flipBit(sealed, 31)), BadPaddingException);
  });
});

describe("an authenticated Cipher", () => {
  const aad = seededBytes(7), sealed = hostEncrypt("gcm", nonce, plain, aad);
  const gcm = (mode, provider?) => start(GCM, mode, new GCMParameterSpec(128, nonce), provider);

  it("takes associated data in the specification and in calls", () => {
    const cipher = start(GCM, ENCRYPT_MODE, new AEADParameterSpec(nonce, 128, aad.subarray(0, 3)));
    cipher.updateAAD(aad, 3);
    assertEquals(cipher.doFinal(plain), sealed);
  });

  it("refuses a second encryption under one key and nonce, whichever provider would take it", () => {
    const cipher = gcm(ENCRYPT_MODE);
    cipher.doFinal(plain);
    assertThrows(() => cipher.doFinal(plain), IllegalStateException, "new nonce");
    assertThrows(
      () => cipher.init(ENCRYPT_MODE, key, new GCMParameterSpec(96, nonce)),
      InvalidAlgorithmParameterException,
      "new nonce",
    );
  });

  it("encodes its parameters as its own provider does", () => {
    const encodings = ["SunJCE", "BC"].map((provider) =>
      start(GCM, ENCRYPT_MODE, new GCMParameterSpec(96, nonce), provider).getParameters()
        .getEncoded().toHex()
    );
    assertEquals(encodings, [`3011040c${nonce.toHex()}02010c`, `300e040c${nonce.toHex()}`]);
  });

  it("refuses associated data after the message has begun", () => {
    for (const [provider, length] of [["SunJCE", 1], ["BC", 16]]) {
      const cipher = gcm(ENCRYPT_MODE, provider);
      cipher.update(plain, 0, length);
      assertThrows(() => cipher.updateAAD(aad), IllegalStateException, "associated data");
    }
  });

  it("leaves a forged message in place, and caps what it buffers", () => {
    const forged = flipBit(sealed, 0), cipher = gcm(DECRYPT_MODE), before = getLimits();
    assertThrows(() => cipher.doFinal(forged, 0, forged.length, forged), AEADBadTagException);
    assertEquals(forged, flipBit(sealed, 0));
    setLimits({ bufferedBytes: 50 });
    try {
      assertThrows(() => cipher.update(sealed), IllegalStateException, "StreamingAead");
      cipher.updateAAD(aad);
      assertEquals(cipher.doFinal(sealed), plain);
    } finally {
      setLimits(before);
    }
  });
});
