import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { IllegalArgumentException, IOException } from "@merlon/core";
import {
  Base64,
  bigIntegerOf,
  ByteArrayInputStream,
  ByteArrayOutputStream,
  Charset,
  DecoderException,
  getBytes,
  Hex,
  newString,
  StandardCharsets,
  toByteArray,
  UnsupportedCharsetException,
  UnsupportedEncodingException,
} from "@merlon/encodings";
import { hex } from "../../support/data.ts";
import { assertAsJava, recorded, recordedUnder, sequences } from "../../support/java_library.ts";

describe("character sets", () => {
  const everyUnit = Array.from({ length: 1 << 16 }, (_, unit) => String.fromCharCode(unit)).join(
    "",
  );
  const everyPair = new Uint8Array(3 << 16).map((_, i) => [i / 3 >> 8, i / 3, 0][i % 3]);
  const texts = ["", everyUnit, "\ud83d\ude00a\ud83d", "\ude00\ud83da"];

  for (const name of recordedUnder("getBytes ")) {
    it(`${name} converts good and bad input as Java does, and has its aliases`, () => {
      const inputs = name === "UTF-8"
        ? sequences(hex("4180a0bbbfc0c2e0edeff0f4"), 4)
        : name.includes("UTF")
        ? sequences(hex("00d8dcfeff"), 5)
        : sequences(hex("418081a1aaff"), 3);
      assertAsJava(`getBytes ${name}`, texts, (text) => getBytes(text, name));
      assertAsJava(`newString ${name}`, [...inputs, everyPair], (bytes) => newString(bytes, name));
      for (const alias of recorded[`aliases ${name}`].split(" ")) {
        assertEquals(Charset.forName(alias).name(), name, alias);
      }
    });
  }

  it("are UTF-8 unless named, and take a range", () => {
    assertEquals(getBytes("é"), hex("c3a9"));
    assertEquals(newString(hex("00c3a900"), 1, 2), "é");
    assertEquals(newString(hex("00c3a900"), 1, 2, StandardCharsets.ISO_8859_1), "Ã©");
    for (const name of ["US_ASCII", "ISO_8859_1", "UTF_8", "UTF_16", "UTF_16BE", "UTF_16LE"]) {
      assertStrictEquals(StandardCharsets[name], Charset.forName(name.replaceAll("_", "-")));
    }
  });

  it("that Merlon lacks are refused with Java's exceptions", () => {
    assertThrows(() => getBytes("a", "Big5"), UnsupportedEncodingException, "GBK");
    assertThrows(() => Charset.forName(""), UnsupportedCharsetException);
    assertEquals([Charset.isSupported("gbk"), Charset.isSupported("Big5")], [true, false]);
    assertThrows(() => newString(hex("41"), 0), IllegalArgumentException);
    assertThrows(() => newString(hex("41"), 0, 0, 1), IllegalArgumentException);
    assertThrows(() => newString(hex("41"), 1, 1), IllegalArgumentException);
  });
});

const data = [
  ...sequences(hex("007f80fbff"), 4),
  ...[57, 58, 200].map((size) => new Uint8Array(size)),
];

describe("Base64 and Hex", () => {
  it("write what Java writes", () => {
    const narrow = Base64.getMimeEncoder(7, hex("0a")).withoutPadding();
    assertAsJava("basic encoder", data, (bytes) => Base64.getEncoder().encodeToString(bytes));
    assertAsJava(
      "URL encoder",
      data,
      (bytes) => Base64.getUrlEncoder().withoutPadding().encode(bytes),
    );
    assertAsJava("MIME encoder", data, (bytes) => Base64.getMimeEncoder().encodeToString(bytes));
    assertAsJava("narrow MIME encoder", data, (bytes) => narrow.encodeToString(bytes));
    assertAsJava("BC Base64.encode", data, Base64.encode);
    assertAsJava("BC Hex.encode", data, Hex.encode);
  });

  it("read and refuse what Java does", () => {
    const texts = sequences(getBytes("b/_=\n"), 5);
    assertAsJava("basic decoder", texts, (text) => Base64.getDecoder().decode(text));
    assertAsJava("URL decoder", texts, (text) => Base64.getUrlDecoder().decode(newString(text)));
    assertAsJava("MIME decoder", texts, (text) => Base64.getMimeDecoder().decode(text));
    assertAsJava("BC Base64.decode", texts, Base64.decode);
    assertAsJava("BC Hex.decode", sequences(getBytes("aF0g \n"), 4), Hex.decode);
  });

  it("use ranges, buffers and streams", () => {
    const bytes = getBytes("-hi-");
    const output = new ByteArrayOutputStream();
    assertEquals([
      Hex.encode(bytes, 1, 2, output),
      Base64.encode(bytes, output),
      Hex.decode("21", output),
      Base64.decode(getBytes("-aGk=-"), 1, 4, output),
      output.toString(),
    ], [4, 8, 1, 2, "6869LWhpLQ==!hi"]);
    assertEquals([Base64.toBase64String(bytes, 1, 2), Hex.toHexString(bytes, 1, 2)], [
      "aGk=",
      "6869",
    ]);
    assertEquals(Hex.decodeStrict("-6869-", 1, 4), getBytes("hi"));
    assertThrows(() => Hex.decodeStrict("68 69 "), DecoderException);
    assertEquals([Base64.getDecoder().decode("SEk", bytes), newString(bytes)], [2, "HIi-"]);
    assertThrows(
      () => Base64.getEncoder().encode(bytes, bytes),
      IllegalArgumentException,
      "8 bytes",
    );
    assertThrows(() => Base64.getMimeEncoder(76, getBytes("=")), IllegalArgumentException);
  });

  it("wrap streams", () => {
    const output = new ByteArrayOutputStream();
    const encoding = Base64.getEncoder().wrap(output);
    for (const byte of getBytes("hello")) encoding.write(byte);
    encoding.close();
    encoding.close();
    assertEquals(output.toString(), "aGVsbG8=");
    assertThrows(() => encoding.write(0), IOException);
    const decoding = (text) => Base64.getDecoder().wrap(new ByteArrayInputStream(getBytes(text)));
    assertEquals(decoding("aGVsbG8=").readAllBytes(), getBytes("hello"));
    assertThrows(() => decoding("a?").read(), IOException);
  });
});

describe("BigInteger's conversions", () => {
  it("are Java's", () => {
    assertAsJava("signed number", data, bigIntegerOf);
    assertAsJava("negative number", data, (bytes) => bigIntegerOf(-1, bytes));
    assertAsJava("toByteArray", data.slice(1), (bytes) => toByteArray(bigIntegerOf(bytes)));
    const bytes = hex("01ff0002");
    assertEquals([bigIntegerOf(bytes, 1, 2), bigIntegerOf(1, bytes, 1, 2)], [-256n, 0xff00n]);
    assertEquals([bigIntegerOf("-Zz", 36), bigIntegerOf("+010")], [-1295n, 10n]);
  });

  it("refuse what Java does", () => {
    for (const wrong of [[0, hex("01")], [2, hex("01")], [1], ["0x1", 16], ["-"], ["1", 37]]) {
      assertThrows(() => bigIntegerOf(...wrong), IllegalArgumentException);
    }
    assertThrows(() => toByteArray(1), IllegalArgumentException, "bigint");
  });
});

describe("the byte-array streams", () => {
  it("read a range in each of Java's ways", () => {
    const input = new ByteArrayInputStream(hex("00ff0102030405060708"), 1, 99);
    const buffer = new Uint8Array(4);
    const rest = new ByteArrayOutputStream(0);
    assertEquals([input.available(), input.read(), input.read(buffer, 3, 1)], [9, 255, 1]);
    input.mark(0);
    assertEquals([input.skip(2n), input.skip(-1), input.readNBytes(1)], [2, 0, hex("04")]);
    assertEquals([input.readNBytes(buffer, 0, 2), buffer], [2, hex("05060001")]);
    input.reset();
    assertEquals([input.transferTo(rest), rest.toByteArray()], [7, hex("02030405060708")]);
    assertEquals([input.read(buffer), input.read(buffer, 0, 0), input.readAllBytes()], [
      -1,
      0,
      hex(""),
    ]);
    assertThrows(() => input.read(buffer, 3, 2), IllegalArgumentException);
  });

  it("write the low byte of a number, and hand out copies", () => {
    const output = new ByteArrayOutputStream(1);
    for (const number of [-1, 0x1234, -200]) output.write(number);
    output.toByteArray().fill(0);
    output.writeTo(output);
    assertEquals([output.size(), output.toByteArray()], [6, hex("ff3438ff3438")]);
    output.reset();
    assertEquals(output.toByteArray(), hex(""));
    assertThrows(() => output.write("text"), IllegalArgumentException);
  });
});
