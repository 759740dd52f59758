// Recorded values are from OpenJDK 17 and Bouncy Castle 1.72.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "../../../mod.ts";
import { hex, seededBytes } from "../../support/data.ts";

const { Arrays, Base64, BigIntegers, IllegalArgumentException } = m;

describe("Arrays and arraycopy", () => {
  it("compare bytes, ranges and nulls", () => {
    const signed = Int8Array.of(1, -1);
    for (const equal of [Arrays.equals, Arrays.areEqual, Arrays.constantTimeAreEqual]) {
      const others = [hex("01ff"), hex("01fe"), hex("01"), null];
      assertEquals(others.map((other) => equal(signed, other)), [true, false, false, false]);
      assertThrows(() => equal("ab", "ab"), IllegalArgumentException);
    }
    assertEquals([Arrays.areEqual(null, null), Arrays.constantTimeAreEqual(null, null)], [
      true,
      false,
    ]);
    assertEquals(Arrays.equals(signed, 1, 2, hex("ff00"), 0, 1), true);
    assertEquals(Arrays.equals(signed, 0, 1, hex("ff00"), 0, 1), false);
  });

  it("copy, pad, join and fill", () => {
    const bytes = hex("010203");
    assertEquals(Arrays.copyOf(bytes, 2), hex("0102"));
    assertEquals(Arrays.copyOfRange(bytes, 2, 5), hex("030000"));
    assertEquals(Arrays.concatenate(bytes, null, hex("04")), hex("01020304"));
    assertEquals(Arrays.concatenate([hex("04"), bytes]), hex("04010203"));
    const copy = Arrays.clone(bytes);
    Arrays.fill(copy, 1, 2, -1);
    assertEquals([Arrays.toString(copy), Arrays.toString(bytes)], ["[1, -1, 3]", "[1, 2, 3]"]);
    m.arraycopy(copy, 1, bytes, 0, 2);
    Arrays.fill(copy, 0);
    assertEquals([bytes, copy], [hex("ff0303"), hex("000000")]);
  });

  it("refuse a range that Java refuses, and write nothing", () => {
    const bytes = hex("010203");
    for (
      const call of [
        () => Arrays.copyOfRange(bytes, 4, 5),
        () => Arrays.copyOfRange(bytes, 2, 1),
        () => Arrays.fill(bytes, 1, 4, 0),
        () => Arrays.clone(hex("000000"), bytes),
        () => m.arraycopy(hex("0000"), 1, bytes, 0, 2),
        () => m.arraycopy(hex("0000"), 0, bytes, 2, 2),
        () => m.arraycopy(hex("0000"), 0, bytes, 0),
      ]
    ) assertThrows(call, IllegalArgumentException);
    assertEquals(bytes, hex("010203"));
  });
});

describe("numbers and text", () => {
  it("convert and compute as BigIntegers and BigInteger do", () => {
    const row = (n: bigint) =>
      [
        BigIntegers.asUnsignedByteArray(n).toHex(),
        BigIntegers.asUnsignedByteArray(3, n).toHex(),
        m.bitLength(n),
        m.mod(n, 7n),
        m.modPow(n, 5n, 11n),
      ].join(" ");
    assertEquals([0n, 255n, -1n, -129n].map(row), [
      "00 000000 0 0 0",
      "ff 0000ff 8 3 10",
      "ff 0000ff 0 6 10",
      "ff7f 00ff7f 8 4 1",
    ]);
    assertEquals(BigIntegers.fromUnsignedByteArray(hex("01ff02"), 1, 1), 255n);
    assertEquals([m.modInverse(-3n, 10n), m.modInverse(5n, 1n), m.modPow(2n, 0n, 1n)], [
      3n,
      0n,
      0n,
    ]);
    assertThrows(() => BigIntegers.asUnsignedByteArray(1, 256n), IllegalArgumentException);
    assertThrows(() => m.modInverse(4n, 10n), IllegalArgumentException, "no factor");
    assertThrows(() => m.mod(4n, -3n), IllegalArgumentException, "modulus");
  });

  it("convert as Strings, ByteUtils and Commons Codec's Hex do", () => {
    assertEquals(m.Strings.toByteArray("é中"), hex("e92d"));
    assertEquals(m.Strings.fromByteArray(hex("e980")), "é\x80");
    assertEquals(m.Strings.fromUTF8ByteArray(hex("41c3a942"), 1, 2), "é");
    assertThrows(() => m.Strings.toByteArray("a", hex("00"), 0), IllegalArgumentException);
    assertEquals(m.ByteUtils.toHexString(hex("01fe"), "0x", ":"), "0x01:fe");
    assertEquals(m.Hex.encodeHex(m.Hex.decodeHex("cAfe"), false), "CAFE");
    assertThrows(() => m.Hex.encodeHex(hex("cafe"), 0, 1, true), IllegalArgumentException);
    assertThrows(() => m.Hex.decodeHex("ca", hex("00"), 0), IllegalArgumentException);
  });
});

describe("the Base64 of Android and of Commons Codec", () => {
  const bytes = new Uint8Array(59).fill(0xff);
  const line = "/".repeat(76);

  it("ends every line, unless it is told not to wrap", () => {
    assertEquals(Base64.encodeToString(bytes, Base64.DEFAULT), `${line}\n//8=\n`);
    assertEquals(Base64.encodeToString(bytes.subarray(2), Base64.CRLF), `${line}\r\n`);
    assertEquals(Base64.encodeToString(hex(""), Base64.DEFAULT), "");
    assertEquals(m.newString(Base64.encode(bytes, Base64.NO_WRAP)), `${line}//8=`);
    assertEquals(m.newString(Base64.encodeBase64(bytes, true)), `${line}\r\n//8=\r\n`);
    assertEquals(m.newString(Base64.encodeBase64(hex("ffff"), false, true)), "__8");
    assertEquals(Base64.encodeBase64URLSafeString(hex("ffff")), "__8");
  });

  it("reads what any flags wrote, and refuses other flags", () => {
    const data = seededBytes(100, 1);
    for (let flags = 0; flags < 16; flags++) {
      assertEquals(Base64.decode(Base64.encode(data, flags), flags), data);
    }
    assertEquals(Base64.encodeToString(hex("00ffff00"), 1, 2, Base64.NO_WRAP), "//8=");
    assertThrows(() => Base64.encodeBase64(data, false, false, 8), IllegalArgumentException);
    assertThrows(() => Base64.encodeToString(data), IllegalArgumentException, "flags");
    assertThrows(() => Base64.decode("AA==", 32), IllegalArgumentException, "flags");
  });
});

describe("a helper with an argument of the wrong type", () => {
  it("throws a typed error", () => {
    const bytes = new Uint8Array(4);
    for (
      const call of [
        () => m.arraycopy(bytes, 1n, bytes, 0, 1),
        () => m.Arrays.fill(bytes, 1n, 2, 0),
        () => m.Strings.fromUTF8ByteArray(bytes, 1n),
        () => new m.SimpleStringPBEConfig().setStringOutputType(undefined),
      ]
    ) assertThrows(call, m.IllegalArgumentException);
    assertThrows(() => m.ECUtil.generatePublicKeyParameter(null), m.InvalidKeyException);
  });
});
