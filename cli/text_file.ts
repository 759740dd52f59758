import { detectCharset } from "@merlon/encodings/internal";
import { Buffer } from "node:buffer";
import { Exit, Failure } from "./failure.ts";

/** A file's text, and the way back to bytes that changes none of what was not edited. */
export interface TextFile {
  /** The text, without any byte-order mark. */
  readonly text: string;
  /** Encodes an edited text as the file was encoded. */
  encode(text: string): Uint8Array;
}

/** Reads UTF-8 or UTF-16. With `orLatin1`, other bytes are ISO 8859-1, as in Java's `Properties`. */
export function readTextFile(bytes: Uint8Array, orLatin1: boolean): TextFile {
  const charset = detectCharset(bytes);
  let whole: string;
  try {
    whole = new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    if (!orLatin1 || charset !== "utf-8") {
      throw new Failure(Exit.DATA, "The file is neither UTF-8 nor UTF-16: save it as UTF-8");
    }
    return {
      text: Buffer.from(bytes).toString("latin1"),
      encode: (text) => Buffer.from(text, "latin1"),
    };
  }
  const mark = whole.startsWith("\ufeff") ? "\ufeff" : "";
  return {
    text: whole.slice(mark.length),
    encode(text) {
      const encoded = Buffer.from(mark + text, charset === "utf-8" ? "utf8" : "utf16le");
      return charset === "utf-16be" ? encoded.swap16() : encoded;
    },
  };
}
