// Finds the DER in a file as people hold it: binary, PEM (RFC 7468), bare base64 or hex.

import { MerlonException } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { decodeBase64, decodeHex, decodeText } from "@merlon/encodings";
import { malformed, Tag } from "@merlon/encodings/der";

/** One piece of a file: its bytes, for the caller to wipe, or else what it is instead of DER. */
export type Block = Uint8Array | string;

/** PEM labels that do not lead to DER that we read. */
const OTHER_LABELS: readonly (readonly [RegExp, string])[] = [
  [/OPENSSH/, "an OpenSSH private key (convert it with ssh-keygen -p -m PKCS8)"],
  [/^PGP/, "an OpenPGP block"],
  [/REQUEST/, "a certificate request"],
  [/PARAMETERS/, "domain parameters"],
  [/^DSA/, "a DSA key"],
  [/CRL/, "a revocation list"],
  [/PKCS7|CMS/, "a PKCS #7 message"],
];

/** Other formats that keys come in, by how their text starts. */
const OTHER_TEXTS: readonly (readonly [RegExp, string])[] = [
  [
    /^(ssh-|ecdsa-sha2-|-+ BEGIN SSH2)/,
    "an SSH public key (convert it with ssh-keygen -e -m PKCS8)",
  ],
  [/^PuTTY/, "a PuTTY key"],
  [/^[{[]/, "JSON, such as a JWK"],
  [/^</, "XML"],
];

/** Enough for a key and any chain of certificates. */
const MAX_BLOCKS = 32;

const TRADITIONAL =
  "a private key under OpenSSL's traditional encryption (convert it with openssl pkcs8 -topk8)";

/** Whether `bytes` start as a SEQUENCE and hold an INTEGER or OID tag soon after, as no text does. */
function isBinary(bytes: Uint8Array): boolean {
  return bytes[0] === Tag.SEQUENCE &&
    bytes.subarray(1, 24).some((byte) => byte === Tag.INTEGER || byte === Tag.OID);
}

/** Runs a decoder of text. Its own message is dropped, because that may quote a piece of a key. */
function attempt<T>(decode: () => T): T | undefined {
  try {
    return decode();
  } catch (error) {
    if (!(error instanceof MerlonException)) throw error;
  }
}

function pemBlock(label: string, body: string, what: string): Block {
  const other = OTHER_LABELS.find(([pattern]) => pattern.test(label));
  if (other) return other[1];
  if (body.includes("DEK-Info:")) return TRADITIONAL;
  const bytes = attempt(() => decodeBase64(body.replace(/\s+/g, "")));
  if (bytes) return bytes;
  throw malformed(what, `the text between the ${label} lines is not base64`);
}

function pemBlocks(text: string, what: string): Block[] {
  const blocks: Block[] = [], begin = /--BEGIN ([A-Z\d #.]{1,40})-{3,5}/g;
  for (let match; (match = begin.exec(text));) {
    if (blocks.length === MAX_BLOCKS) {
      throw malformed(
        what,
        `it has more than ${MAX_BLOCKS} PEM blocks. Pass the one that you mean`,
      );
    }
    const label = match[1], end = text.indexOf(`--END ${label}-`, begin.lastIndex);
    if (end < 0) throw malformed(what, `it is cut short, with no line -----END ${label}-----`);
    const body = text.slice(begin.lastIndex, end).replace(/-{1,3}$/, "");
    blocks.push(pemBlock(label, body, what));
    begin.lastIndex = end;
  }
  return blocks;
}

function bareBlock(text: string): Block | undefined {
  const other = OTHER_TEXTS.find(([pattern]) => pattern.test(text));
  if (other) return other[1];
  const digits = text.replace(/^(["'])(.*)\1$/s, "$2").replace(/[\s:]+/g, "");
  // A SEQUENCE starts with "30" in hex and with "M" in base64.
  return attempt(() => digits.startsWith("30") ? decodeHex(digits) : decodeBase64(digits));
}

/** The pieces of a key or certificate file. There is at least one. */
export function blocksOf(input: Uint8Array | string, what: string, maxBytes: number): Block[] {
  if (input.length > maxBytes) {
    throw malformed(what, `it has ${input.length} bytes, and the limit is ${maxBytes}`);
  }
  if (typeof input !== "string" && isBinary(input)) return [copyOf(input)];
  // The text around PEM may be in any code page.
  const decoded = typeof input === "string"
    ? input
    : attempt(() => decodeText(input)) ?? new TextDecoder().decode(input);
  // Keys in JSON and in environment variables have their line ends and slashes escaped.
  const text = decoded.replace(/\\[rn]/g, "\n").replaceAll("\\/", "/").trim();
  if (text === "") throw malformed(what, "it is empty");
  const blocks = pemBlocks(text, what);
  if (blocks.length > 0) return blocks;
  const block = bareBlock(text);
  if (typeof block === "string" || block?.[0] === Tag.SEQUENCE) return [block];
  throw malformed(
    what,
    `its ${input.length} bytes are no X.509 or PKCS structure in DER, PEM, base64 or hex`,
  );
}
