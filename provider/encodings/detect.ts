import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { allowsSize, checkOptions, describeSizes, listChoices } from "@merlon/core/internal";
import { decodeBase64 } from "./base64.ts";
import { decodeHex } from "./hex.ts";
import { decodeJavaBytes } from "./java_bytes.ts";
import { decodeText } from "./text.ts";

/** A way to write bytes as text. `java` is a list of signed bytes. */
export type TextEncoding = "hex" | "base64" | "java";

/** What {@linkcode decodeBytes} knows of its input. */
export interface DecodeOptions {
  /** The encoding. Without it, the text must have exactly one valid reading. */
  readonly encoding?: TextEncoding;
  /** The sizes in bytes that the result may have, as a list or a range. They rule readings out. */
  readonly sizes?: readonly number[] | { readonly min: number; readonly max: number };
}

const DECODERS: Record<TextEncoding, (text: string) => Bytes> = {
  hex: decodeHex,
  base64: decodeBase64,
  java: decodeJavaBytes,
};

/** The encodings that `text` could be in, going by its punctuation. */
function candidatesFor(text: string): TextEncoding[] {
  if (/[,[{]/.test(text)) return ["java"];
  return /^0x[0-9a-f\s]+$|^[0-9a-f\s]+:|^[0-9a-f]{2}( [0-9a-f]{2}){3}/i.test(text.trim())
    ? ["hex"]
    : ["hex", "base64"];
}

/**
 * Reads a key, IV or ciphertext written in hex, in base64 or as a list of Java bytes. Hex digits
 * are also base64 digits, so where both readings have an allowed size it refuses to guess.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { decodeBytes } from "@merlon/encodings";
 *
 * assertEquals(decodeBytes("cafe", { sizes: [2] }), Uint8Array.of(0xca, 0xfe));
 * assertThrows(() => decodeBytes("cafe"), Error, "2 bytes as hex or 3 bytes as base64");
 * ```
 */
export function decodeBytes(input: string | ByteArray, options: DecodeOptions = {}): Bytes {
  checkOptions(options, ["encoding", "sizes"], "decodeBytes");
  const { encoding, sizes } = options;
  const text = decodeText(input);
  if (encoding !== undefined && !Object.hasOwn(DECODERS, encoding)) {
    throw new IllegalArgumentException(
      `No encoding "${String(encoding)}": use ${listChoices(Object.keys(DECODERS))}`,
    );
  }
  if (sizes && !allowsSize(sizes, 0) && text.trim() === "") {
    throw new IllegalArgumentException(`The text is empty: use ${describeSizes(sizes)} bytes`);
  }
  let failure: unknown;
  const readings = (encoding ? [encoding] : candidatesFor(text)).flatMap((name) => {
    try {
      return [{ name, bytes: DECODERS[name](text) }];
    } catch (error) {
      failure = error;
      return [];
    }
  });
  if (readings.length === 0) throw failure;
  const fitting = readings.filter(({ bytes }) => !sizes || allowsSize(sizes, bytes.length));
  const chosen = fitting.length === 1 ? fitting[0] : undefined;
  for (const reading of readings) if (reading !== chosen) reading.bytes.fill(0);
  if (chosen) return chosen.bytes;
  const found = listChoices(readings.map(({ name, bytes }) => `${bytes.length} bytes as ${name}`));
  throw new IllegalArgumentException(
    fitting.length > 0
      ? `The text is ambiguous: it is ${found}. Name its encoding`
      : `The text is ${found}: use ${describeSizes(sizes!)} bytes`,
  );
}
