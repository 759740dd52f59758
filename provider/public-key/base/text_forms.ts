// Finds the DER in a file as people hold it: binary, PEM (RFC 7468), bare base64 or hex.

import { type ByteArray, MerlonException } from "@merlon/core";
import { checkBytes, copyOf } from "@merlon/core/internal";
import { decodeBase64, decodeHex, decodeText } from "@merlon/encodings";
import { malformed, Tag } from "@merlon/encodings/der";
import { decodePemSection, type PemSection, pemSections } from "./pem_text.ts";
import { type StoreType, storeTypeOf } from "./store_types.ts";

/** A piece of a file that is no plain DER. */
export type OtherBlock =
  | { readonly kind: "traditional"; readonly dekInfo: string; readonly bytes: Uint8Array }
  | { readonly kind: "store"; readonly type: StoreType; readonly bytes: Uint8Array }
  | { readonly kind: "json"; readonly text: string }
  | { readonly kind: "other"; readonly description: string };

/** One piece of a file. Its bytes are the caller's to wipe. */
export type Block = { readonly kind: "der"; readonly bytes: Uint8Array } | OtherBlock;

/** PEM labels that do not lead to DER that we read. */
const OTHER_LABELS: readonly (readonly [RegExp, string])[] = [
  [/OPENSSH/, "an OpenSSH private key (convert it with ssh-keygen -p -m PKCS8)"],
  [/^PGP/, "an OpenPGP block"],
  [/REQUEST/, "a certificate request"],
  [/PARAMETERS/, "domain parameters"],
  [/CRL/, "a revocation list"],
];

/** Other formats that keys come in, by how their text starts. */
const OTHER_TEXTS: readonly (readonly [RegExp, string])[] = [
  [
    /^(ssh-|ecdsa-sha2-|-+ BEGIN SSH2)/,
    "an SSH public key (convert it with ssh-keygen -e -m PKCS8)",
  ],
  [/^PuTTY/, "a PuTTY key"],
  [/^</, "XML"],
];

/** Whether `bytes` are a key store, or a SEQUENCE with an INTEGER or OID tag soon after, as no text is. */
function isBinary(bytes: Uint8Array): boolean {
  const isTag = (byte: number) => byte === Tag.INTEGER || byte === Tag.OID;
  return !!storeTypeOf(bytes) || (bytes[0] === Tag.SEQUENCE && bytes.subarray(1, 24).some(isTag));
}

/** Runs a decoder of text. Its own message is dropped, because that may quote a piece of a key. */
function attempt<T>(decode: () => T): T | undefined {
  try {
    return decode();
  } catch (error) {
    if (!(error instanceof MerlonException)) throw error;
  }
}

function other(description: string): Block {
  return { kind: "other", description };
}

function pemBlock(section: PemSection, what: string): Block {
  const known = OTHER_LABELS.find(([pattern]) => pattern.test(section.label));
  if (known) return other(known[1]);
  const { headers, bytes } = decodePemSection(section, what);
  const dekInfo = headers.find(([name]) => name === "DEK-Info")?.[1];
  return dekInfo === undefined ? { kind: "der", bytes } : { kind: "traditional", dekInfo, bytes };
}

function binaryBlock(bytes: Uint8Array): Block {
  const type = storeTypeOf(bytes);
  return type ? { kind: "store", type, bytes } : { kind: "der", bytes };
}

function bareBlock(text: string): Block | undefined {
  const known = OTHER_TEXTS.find(([pattern]) => pattern.test(text));
  if (known) return other(known[1]);
  const digits = text.replace(/^(["'])(.*)\1$/s, "$2").replace(/[\s:]+/g, "");
  // A SEQUENCE starts with "30" in hex and with "M" in base64. The others are key stores.
  const isHex = /^(30|feedfeed|cececece|0000000)/i.test(digits);
  const bytes = attempt(() => isHex ? decodeHex(digits) : decodeBase64(digits));
  return bytes && (bytes[0] === Tag.SEQUENCE || storeTypeOf(bytes))
    ? binaryBlock(bytes)
    : undefined;
}

/** The text of a file. What stands around PEM may be in any code page. */
export function textOf(input: Uint8Array | string): string {
  return attempt(() => decodeText(input)) ?? new TextDecoder().decode(input as Uint8Array);
}

/** The pieces of a key or certificate file. There is at least one, and at most `maxBlocks`. */
export function blocksOf(
  file: ByteArray | string,
  what: string,
  maxBytes: number,
  maxBlocks: number,
): Block[] {
  const input = typeof file === "string" ? file : checkBytes(file, what);
  if (input.length > maxBytes) {
    throw malformed(what, `it has ${input.length} bytes, and the limit is ${maxBytes}`);
  }
  if (typeof input !== "string" && isBinary(input)) return [binaryBlock(copyOf(input))];
  const decoded = textOf(input).trim();
  // Keys in JSON and in environment variables have their line ends and slashes escaped.
  const text = decoded.replace(/\\[rn]/g, "\n").replaceAll("\\/", "/").trim();
  if (text === "") throw malformed(what, "it is empty");
  const blocks: Block[] = [];
  for (const section of pemSections(text, what)) {
    if (blocks.push(pemBlock(section, what)) <= maxBlocks) continue;
    throw malformed(what, `it has more than ${maxBlocks} PEM blocks. Pass those that you mean`);
  }
  if (blocks.length > 0) return blocks;
  const block: Block | undefined = /^[{[]/.test(text)
    ? { kind: "json", text: decoded }
    : bareBlock(text);
  if (block) return [block];
  throw malformed(
    what,
    `its ${input.length} bytes are no X.509 or PKCS structure in DER, PEM, base64 or hex`,
  );
}
