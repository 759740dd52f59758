import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { IllegalArgumentException, IllegalStateException } from "@merlon/core";
import { KeySize, RC6Cipher, RC6Engine } from "@merlon/rc6";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { hex } from "../../support/data.ts";

// From TestData/rc6val.dat of Crypto++.
const plain = "02132435465768798a9bacbdcedfe0f1";
const vectors = [
  { key: "0123456789abcdef0112233445566778", plain, cipher: "524e192f4715c6231f51f6367ea43f18" },
  {
    key: "0123456789abcdef0112233445566778899aabbccddeeff0",
    plain,
    cipher: "688329d019e505041e52e92af95291d4",
  },
  {
    key: "0123456789abcdef0112233445566778899aabbccddeeff01032547698badcfe",
    plain,
    cipher: "c8241816f0d7e48920ad16a1674e5d48",
  },
];

describeBlockEngine("RC6Engine", {
  create: () => new RC6Engine(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 256],
  vectors,
});

describe("RC6Cipher", () => {
  it("gives the known answers at each key size", () => {
    for (const { key, cipher } of vectors) {
      const rc6 = new RC6Cipher(key.length * 4);
      assertEquals(rc6.encipher(hex(plain), hex(key)), hex(cipher));
      assertEquals(rc6.decipher(hex(cipher), hex(key)), hex(plain));
    }
  });

  it("prefers the stored key until it is reset", () => {
    const rc6 = new RC6Cipher(KeySize.BITS_128);
    const zeros = new Uint8Array(16);
    rc6.initKey(hex(vectors[0].key));
    assertEquals(rc6.encipher(hex(plain), zeros), hex(vectors[0].cipher));
    rc6.resetKey();
    assertEquals(rc6.encipher(zeros, zeros), hex("8fc3a53656b1f778c129df4e9848a41e"));
    assertThrows(() => rc6.encipher(zeros), IllegalStateException, "initKey");
  });

  it("refuses wrong sizes", () => {
    const rc6 = new RC6Cipher(KeySize.BITS_256);
    assertThrows(() => new RC6Cipher(64), IllegalArgumentException, "128, 192 or 256 bits");
    assertThrows(() => rc6.initKey(new Uint8Array(16)), IllegalArgumentException, "use 32 bytes");
    assertThrows(
      () => rc6.encipher(new Uint8Array(17), new Uint8Array(32)),
      IllegalArgumentException,
      "17-byte block",
    );
  });
});
