// The overloads of the lightweight classes, as `javap` lists them for Bouncy Castle 1.86-SNAPSHOT,
// which also gave the values. Each works or throws; none ignores an argument.

import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as core from "@merlon/core";
import * as m from "@merlon/merlon";
import { counting } from "../support/counting.ts";

const desKey = new m.KeyParameter(counting(8));
const macOf = (mac, length) => (mac.update(counting(length)), mac.doFinal().toHex());

describe("Every exception", () => {
  const classes = Object.values(core).filter((value) => value.prototype instanceof Error);
  const cause = new m.InvalidKeyException("inner");

  it("takes a message, a cause or both, in Java's way and in JavaScript's", () => {
    assert(classes.length > 20);
    for (const Exception of classes) {
      const made = [[], ["outer"], ["outer", null], ["outer", cause], ["outer", { cause }], [cause]]
        .map((args) => new Exception(...args));
      assertEquals(made.map((error) => error.getLocalizedMessage()), [
        "",
        ...Array(4).fill("outer"),
        "InvalidKeyException: inner",
      ]);
      assertEquals(made.map((error) => error.getCause()), [null, null, null, cause, cause, cause]);
    }
  });

  it("takes a cause later, once", () => {
    const error = new m.IllegalStateException("outer");
    assertThrows(() => error.initCause(error), m.IllegalArgumentException);
    assertStrictEquals(error.initCause(cause).getCause(), cause);
    assertThrows(() => error.initCause(cause), m.IllegalStateException, "once");
    assertThrows(() => error.printStackTrace({}), m.UnsupportedOperationException);
  });
});

describe("An argument that only Bouncy Castle has a use for", () => {
  const foreign = {};
  const calls = [
    () => new m.GCMBlockCipher(new m.AESEngine(), foreign),
    () => m.GCMBlockCipher.newInstance(new m.AESEngine(), foreign),
    () => new m.ChaCha20Poly1305(new m.Poly1305(new m.AESEngine())),
    ...["SHA512t", "SHA3", "Keccak", "SHAKE", "CSHAKE"]
      .map((name) => () => new m[`${name}Digest`](256, foreign)),
    ...["MD2", "MD5", "SHA1", "SHA224", "SHA256", "SHA384", "SHA512", "RIPEMD160", "Tiger", "SHA3"]
      .map((name) => () => new m[`${name}Digest`](foreign)),
    () => m.SHA256Digest.newInstance(foreign),
    () => new m.KMAC(new m.KMAC(128), counting(3)),
    () => new m.CSHAKEDigest(new m.CSHAKEDigest(128), null, counting(3)),
  ];

  it("is refused", () => {
    for (const call of calls) assertThrows(call, m.IllegalArgumentException, "", String(call));
  });

  it("is accepted if it is what Merlon does anyway", () => {
    assertEquals(new m.ChaCha20Poly1305(new m.Poly1305()).getAlgorithmName(), "ChaCha20Poly1305");
    assertEquals(new m.GCMBlockCipher(new m.AESEngine(), null).getAlgorithmName(), "AES/GCM");
  });
});

describe("The CFB MAC", () => {
  const start = (...args) => {
    const mac = new m.CFBBlockCipherMac(new m.DESEngine(), ...args);
    mac.init(desKey);
    return mac;
  };

  it("uses its padding", () => {
    const macsWith = (padding, lengths) => lengths.map((n) => macOf(start(32, 64, padding), n));
    const full = "efc75739383df631";
    assertEquals(macsWith(new m.PKCS7Padding(), [10, 0, 8]), [
      "22d0e1b0e7780e31",
      "e0ae5d2ebb7ab349",
      full,
    ]);
    assertEquals(macsWith(new m.TBCPadding(), [10, 0, 8]), [
      "a9586cc5e5111997",
      "acf0ac0259333a2c",
      full,
    ]);
    assertEquals(macsWith(new m.ISO7816d4Padding(), [10]), ["90dce32684dfa5a4"]);
    assertThrows(() => macsWith(new m.ISO7816d4Padding(), [8]), m.DataLengthException, "full");
    assertEquals(macOf(start(new m.PKCS7Padding()), 10), "7d049f06");
  });

  it("keeps its IV, or the start of it, over init", () => {
    const mac = start();
    mac.init(new m.ParametersWithIV(desKey, counting(8)));
    mac.init(desKey);
    assertEquals(macOf(mac, 10), "fe23742d");
    mac.init(new m.ParametersWithIV(desKey, counting(3)));
    assertEquals(macOf(mac, 10), "14c36f74");
  });
});

describe("CFB and OFB", () => {
  const start = (Mode) => {
    const mode = new Mode(new m.DESEngine(), 64);
    mode.init(true, new m.ParametersWithIV(desKey, counting(8)));
    mode.init(true, desKey);
    return mode;
  };

  it("keep their IV when init gets a bare key", () => {
    assertEquals(
      start(m.CFBBlockCipher).processBytes(counting(12)).toHex(),
      "e1b344e6a3c24abb7a15166e",
    );
    assertEquals(
      start(m.OFBBlockCipher).processBytes(counting(12)).toHex(),
      "e1b344e6a3c24abbddf9842e",
    );
  });

  it("include CFB's own methods", () => {
    for (const method of ["encryptBlock", "decryptBlock"]) {
      const mode = start(m.CFBBlockCipher);
      const block = counting(8);
      assertEquals(mode[method](block, 0, block, 0), 8);
      assertEquals([block.toHex(), mode.getCurrentIV()], ["e1b344e6a3c24abb", block]);
    }
  });
});

describe("A long", () => {
  const start = (cipher, ivSize) => {
    cipher.init(true, new m.ParametersWithIV(new m.KeyParameter(counting(16)), counting(ivSize)));
    return cipher;
  };

  it("is a number or a bigint, and comes back as it went in", () => {
    for (
      const cipher of [
        start(new m.SICBlockCipher(new m.AESEngine()), 16),
        start(new m.ChaChaEngine(), 8),
      ]
    ) {
      const keystream = cipher.processBytes(new Uint8Array(80));
      assertEquals([cipher.seekTo(70n), cipher.skip(-9n), cipher.skip(2)], [70n, -9n, 2]);
      assertEquals(cipher.getPosition(), 63);
      assertEquals(cipher.processBytes(new Uint8Array(17)), keystream.slice(63));
      assertThrows(() => cipher.skip(-81n), m.IllegalStateException, "starts at 0");
    }
  });

  it("has its whole range in CTR, and is never rounded", () => {
    const mode = start(new m.SICBlockCipher(new m.AESEngine()), 16);
    mode.seekTo(2n ** 62n + 5n);
    mode.skip(2n ** 62n + 1n);
    assertEquals(mode.processBytes(new Uint8Array(16)).toHex(), "ba497b48fff7e99f16497711a50c907b");
    assertThrows(() => mode.getPosition(), m.IllegalStateException, "9223372036854775830");
    assertThrows(() => mode.seekTo(2n ** 68n + 1n), m.IllegalStateException, "room");
    const chacha = start(new m.ChaChaEngine(), 8);
    assertThrows(() => chacha.seekTo(2n ** 53n), m.IllegalArgumentException, "9007199254740991");
  });
});

describe("A KeyParameter", () => {
  it("copies itself out, and reverses", () => {
    const output = new Uint8Array(9);
    desKey.reverse().copyTo(output, 1, 8);
    assertEquals(output.toHex(), "000706050403020100");
    assertThrows(() => desKey.copyTo(output, 0, 7), m.IllegalArgumentException, "length");
  });
});

describe("A padded cipher", () => {
  it("announces whole blocks of output", () => {
    const cipher = new m.PaddedBufferedBlockCipher(new m.DESEngine());
    const sizes = (forEncryption) => {
      cipher.init(forEncryption, desKey);
      return [0, 1, 8, 9].map((length) => cipher.getOutputSize(length));
    };
    assertEquals([sizes(true), sizes(false)], [[8, 8, 16, 16], [0, 8, 8, 16]]);
  });
});
