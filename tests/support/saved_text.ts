// One text, as different editors and systems save it.

import { Buffer } from "node:buffer";

export function savedForms(text: string): Record<string, Uint8Array> {
  const bytes = (content: string, charset = "utf8") =>
    new Uint8Array(Buffer.from(content, charset));
  const swapped = (content: string) => new Uint8Array(Buffer.from(content, "utf16le").swap16());
  return {
    plain: bytes(text),
    "final newline": bytes(`${text}\n`),
    CRLF: bytes(`${text}\n`.replaceAll("\n", "\r\n")),
    "UTF-8 with a mark": bytes(`\ufeff${text}`),
    "UTF-16LE": bytes(`\ufeff${text}\r\n`, "utf16le"),
    "UTF-16LE without a mark": bytes(text, "utf16le"),
    "UTF-16BE": swapped(`\ufeff${text}`),
    "UTF-16BE without a mark": swapped(text),
  };
}
