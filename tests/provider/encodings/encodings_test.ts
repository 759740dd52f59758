import { assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { IllegalArgumentException } from "@merlon/core";
import {
  decodeBase64,
  decodeBytes,
  decodeHex,
  decodeJavaBytes,
  decodeText,
  encodeBase64,
  encodeHex,
} from "@merlon/encodings";
import { checkProperty, seededBytes } from "../../support/data.ts";
import { savedForms } from "../../support/saved_text.ts";

const key = seededBytes(32, 5);
const wrapped = (text: string) => text.replace(/.{10}/g, "$&\n");

describe("encodings", () => {
  it("agree with the runtime's hex and base64", () => {
    checkProperty(
      fc.property(fc.uint8Array({ maxLength: 70 }), (bytes) => {
        assertEquals(encodeHex(bytes), bytes.toHex());
        assertEquals(encodeBase64(bytes), bytes.toBase64());
        assertEquals(decodeHex(bytes.toHex().toUpperCase()), bytes);
        assertEquals(decodeBase64(bytes.toBase64()), bytes);
        assertEquals(
          decodeBase64(bytes.toBase64({ alphabet: "base64url", omitPadding: true })),
          bytes,
        );
        assertEquals(decodeJavaBytes(`[${new Int8Array(bytes).join(", ")}]`), bytes);
      }),
      200,
    );
  });

  it("read a key in each encoding, however it was saved", () => {
    const hex = key.toHex(), pairs = hex.match(/../g)!;
    const texts = [
      hex,
      hex.toUpperCase(),
      `0x${hex}`,
      pairs.join(":"),
      pairs.join(" "),
      wrapped(hex),
      key.toBase64(),
      wrapped(key.toBase64()),
      key.toBase64({ alphabet: "base64url", omitPadding: true }),
      `[${new Int8Array(key).join(", ")}]`,
      `new byte[] {\n${pairs.map((pair) => `(byte) 0x${pair},`).join("\n")}\n};`,
    ];
    for (const text of texts) {
      for (const [form, file] of Object.entries(savedForms(text))) {
        assertEquals(decodeBytes(file, { sizes: [16, 24, 32] }), key, form);
      }
    }
  });

  it("refuse to guess between hex and base64", () => {
    const text = key.toHex().slice(0, 32), sizes = [16, 24, 32];
    assertThrows(
      () => decodeBytes(text, { sizes }),
      IllegalArgumentException,
      "16 bytes as hex or 24 bytes as base64",
    );
    assertEquals(decodeBytes(text, { sizes, encoding: "hex" }), key.slice(0, 16));
    assertEquals(decodeBytes(text, { sizes, encoding: "base64" }), Uint8Array.fromBase64(text));
    assertThrows(() => decodeBytes("\n", { sizes }), IllegalArgumentException, "empty");
    assertThrows(
      () => decodeBytes("AAA=", { sizes }),
      IllegalArgumentException,
      "use 16, 24 or 32 bytes",
    );
    assertThrows(
      () => decodeBytes(text, { encoding: "toString" }),
      IllegalArgumentException,
      "No encoding",
    );
  });

  it("say where malformed text goes wrong, without showing it", () => {
    const cases = [
      [decodeHex, "abcd\nabXd", "line 2, column 3"],
      [decodeHex, "abcde", "5 digits"],
      [decodeBase64, "abcd*", "line 1, column 5"],
      [decodeBase64, "abcde", "cut short"],
      [decodeBase64, "abcd=", "extra"],
      [decodeBase64, "abcdYQ==YQ==", "before its end"],
      [decodeBase64, "abcd+-==", "mixes"],
      [decodeJavaBytes, "[1, 256]", "item 2"],
      [decodeJavaBytes, "[1, , 2]", "item 2"],
      [decodeJavaBytes, "{010}", "item 1"],
      [decodeJavaBytes, "[B@1b6d3586", "Arrays.toString"],
      [decodeText, Uint8Array.of(0x61, 0xe9, 0x62), "UTF-8"],
      [decodeText, null, "pass a string"],
    ];
    for (const [decode, text, advice] of cases) {
      assertFalse(
        assertThrows(() => decode(text), IllegalArgumentException, advice).message.includes("abcd"),
      );
    }
  });
});
