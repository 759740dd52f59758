import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { decodeText } from "./text.ts";

/** A decimal or hex literal, perhaps cast. A leading zero would be octal in Java, so it is refused. */
const ITEM = /^(?:\(\s*byte\s*\)\s*)?(-?)(0x[0-9a-f]{1,2}|0|[1-9]\d{0,2})$/i;

/** The text between the brackets of a list, or all of it if there are none. */
function itemsOf(text: string): string {
  const list = text.replace(/^new\s+byte\s*\[\s*\]/, "").replace(/;$/, "").trim();
  return ["[]", "{}"].includes(`${list[0]}${list.at(-1)}`) ? list.slice(1, -1).trim() : list;
}

/**
 * Reads Java's bytes as `Arrays.toString` prints them or as source code lists them. Each is from
 * -128 to 255.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decodeJavaBytes } from "@merlon/encodings";
 *
 * assertEquals(decodeJavaBytes("[1, -1, -128]"), Uint8Array.of(1, 255, 128));
 * assertEquals(decodeJavaBytes("new byte[] { 0x01, (byte) 0xFF };"), Uint8Array.of(1, 255));
 * ```
 */
export function decodeJavaBytes(input: string | ByteArray): Bytes {
  const text = decodeText(input).trim();
  if (/^\[B@[0-9a-f]+$/.test(text)) {
    throw new IllegalArgumentException(
      "Cannot read a Java array's identity as its bytes: print it with Arrays.toString",
    );
  }
  const items = itemsOf(text).replace(/,$/, "");
  return Uint8Array.from(items === "" ? [] : items.split(","), (item, index) => {
    const [, sign, magnitude] = ITEM.exec(item.trim()) ?? [];
    const value = sign ? -Number(magnitude) : Number(magnitude);
    if (value >= -128 && value <= 255) return value;
    throw new IllegalArgumentException(
      `Cannot read the text as Java bytes: item ${index + 1} is not a number from -128 to 255`,
    );
  });
}
