// The textual frame of PEM (RFC 7468), with the headers that OpenSSL's older forms have.

import { type Bytes, IllegalArgumentException } from "@merlon/core";
import { decodeBase64, encodeBase64 } from "@merlon/encodings";
import { malformed } from "@merlon/encodings/der";

/** What stands between a BEGIN line and its END line. */
export interface PemSection {
  /** The words after BEGIN. */
  readonly label: string;
  /** The text between the two lines. */
  readonly body: string;
}

/** A header's name and value. */
export type PemField = readonly [name: string, value: string];

const LABEL = "[\\w #./+-]{1,64}?";
const MAX_HEADERS = 100;

/** The sections of a text, whatever stands around them. Throws `IOException` if one has no end. */
export function* pemSections(text: string, what: string): Generator<PemSection, void> {
  const begin = new RegExp(`--BEGIN (${LABEL})-{3,5}`, "g");
  for (let match; (match = begin.exec(text));) {
    const label = match[1];
    const end = text.indexOf(`--END ${label}-`, begin.lastIndex);
    if (end < 0) throw malformed(what, `it is cut short, with no line -----END ${label}-----`);
    yield { label, body: text.slice(begin.lastIndex, end).replace(/-{1,3}$/, "") };
    begin.lastIndex = end;
  }
}

/** The headers and the bytes of a section. Throws an `IOException` that quotes neither. */
export function decodePemSection(
  { label, body }: PemSection,
  what: string,
): { headers: PemField[]; bytes: Bytes } {
  // Where spaces have replaced the line ends, a header's value ends at the first of them.
  const header = /[\r\n]/.test(body) ? /\s*([\w-]+):([^\r\n]*)/y : /\s*([\w-]+): *(\S*)/y;
  const headers: PemField[] = [];
  let start = 0;
  for (let match; (match = header.exec(body)); start = header.lastIndex) {
    if (headers.push([match[1], match[2].trim()]) <= MAX_HEADERS) continue;
    throw malformed(what, `its ${label} block has more than ${MAX_HEADERS} headers`);
  }
  try {
    return { headers, bytes: decodeBase64(body.slice(start).replace(/\s+/g, "")) };
  } catch (error) {
    if (!(error instanceof IllegalArgumentException)) throw error;
    throw malformed(what, `the text between the ${label} lines is not base64`);
  }
}

/** Writes one section. A label or a header that could pass for another line is refused. */
export function encodePemSection(
  label: string,
  bytes: Uint8Array,
  headers: readonly PemField[] = [],
): string {
  const lines = headers.map(([name, value]) => `${name}: ${value}`);
  const isPlain = new RegExp(`^${LABEL}$`).test(label) &&
    lines.every((line) => /^[\w-]+: .*$/.test(line)) &&
    ![`${label}-`, ...lines].some((text) => /---|--(BEGIN|END) /.test(text));
  if (!isPlain) {
    throw new IllegalArgumentException(
      "Cannot write this type or these headers as PEM: keep each to plain words on one line",
    );
  }
  const head = lines.length > 0 ? `${lines.join("\n")}\n\n` : "";
  const body = encodeBase64(bytes).replace(/.{1,64}/g, "$&\n");
  return `-----BEGIN ${label}-----\n${head}${body}-----END ${label}-----\n`;
}
