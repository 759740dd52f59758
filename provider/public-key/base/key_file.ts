// Tells what a file holds by its structure. PEM labels are often wrong, and DER has none.

import type { ByteArray } from "@merlon/core";
import {
  type KeyInfo,
  readPrivateKeyInfo,
  readPublicKeyInfo,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "./key_info.ts";
import { describeKey, EC_OID, keyAlgorithmOf, RSA_OID } from "./key_kinds.ts";
import { der, type DerValue, malformed, readDer, Tag } from "@merlon/encodings/der";
import { type Block, blocksOf, type OtherBlock } from "./text_forms.ts";

/** One thing in a key file. A bare RSA, EC or DSA key has been put in its envelope. */
export type KeyFileEntry =
  | { readonly kind: "public" | "private"; readonly info: KeyInfo }
  | { readonly kind: "encrypted" | "certificate"; readonly value: DerValue }
  | OtherBlock;

/** The algorithm identifier of DSA keys. */
export const DSA_KEY_OID = "1.2.840.10040.4.1";

/** Enough for a key and any chain of certificates. */
const MAX_BLOCKS = 32;

const PROTECTED = "a password-protected private key (readPrivateKey takes it with its password)";

const DESCRIPTIONS = {
  certificate: "a certificate (readPublicKey takes the key out of one)",
  encrypted: PROTECTED,
  traditional: PROTECTED,
  json: "JSON (readPublicKey and readPrivateKey take a JWK)",
};

/** What to look for in a key file. */
export interface KeyFileQuery<Kind extends KeyFileEntry["kind"]> {
  /** Names it in errors: "the RSA public key". */
  readonly what: string;
  /** The kinds that will do, best first. */
  readonly kinds: readonly Kind[];
  /** The size of the largest file. The default is 16 MiB. */
  readonly maxBytes?: number;
}

/** Names an entry for a message: "an EC private key", "a certificate". */
export function describeEntry(entry: KeyFileEntry): string {
  if ("info" in entry) {
    const algorithm = keyAlgorithmOf(entry.info.oid);
    return algorithm
      ? describeKey(algorithm, entry.kind)
      : `a ${entry.kind} key of the unknown algorithm ${entry.info.oid}`;
  }
  if (entry.kind === "other") return entry.description;
  if (entry.kind === "store") return `a ${entry.type} key store (KeyStore opens it)`;
  return DESCRIPTIONS[entry.kind];
}

/** Puts a bare key in its envelope; undefined if `value` is no bare key. */
function envelopeOf(value: DerValue, fields: DerValue[]): Uint8Array | undefined {
  if (fields[0]?.tag !== Tag.INTEGER) return undefined;
  if (fields[1]?.tag === Tag.OCTET_STRING) {
    const curve = fields.find((field) => field.tag === Tag.EXPLICIT)?.explicit(0);
    return writePrivateKeyInfo(der.algorithm(EC_OID, curve?.encoded), value.encoded);
  }
  if (fields.length === 6 && fields.every(({ tag }) => tag === Tag.INTEGER)) {
    const [, p, q, g, , x] = fields.map(({ encoded }) => encoded);
    return writePrivateKeyInfo(der.algorithm(DSA_KEY_OID, der.sequence(p, q, g)), x);
  }
  if (fields[1]?.tag !== Tag.INTEGER || (fields.length > 2 && fields.length < 9)) return undefined;
  const write = fields.length === 2 ? writePublicKeyInfo : writePrivateKeyInfo;
  return write(der.algorithm(RSA_OID, der.nothing()), value.encoded);
}

/** Classifies DER. Any copy that it makes is added to `held`. */
function entryOf(bytes: Uint8Array, what: string, maxBytes: number, held: Block[]): KeyFileEntry {
  const limits = { maxBytes, maxDepth: 24, maxNodes: 1000 };
  const value = readDer(bytes, what, { ...limits, lenient: true });
  const fields = value.sequence();
  const starts = (...tags: number[]) => tags.every((tag, i) => fields[i]?.tag === tag);
  if (starts(Tag.SEQUENCE, Tag.SEQUENCE, Tag.BIT_STRING)) return { kind: "certificate", value };
  const strict = () => readDer(bytes, what, limits);
  if (starts(Tag.SEQUENCE, Tag.BIT_STRING)) {
    return { kind: "public", info: readPublicKeyInfo(strict()) };
  }
  if (starts(Tag.SEQUENCE, Tag.OCTET_STRING)) return { kind: "encrypted", value: strict() };
  if (starts(Tag.INTEGER, Tag.SEQUENCE, Tag.OCTET_STRING)) {
    return { kind: "private", info: readPrivateKeyInfo(strict()) };
  }
  const envelope = envelopeOf(value, fields);
  if (envelope) {
    held.push({ kind: "der", bytes: envelope });
    return entryOf(envelope, what, maxBytes, held);
  }
  const description = starts(Tag.OID, Tag.EXPLICIT)
    ? "a PKCS #7 message (CertificateFactory takes its certificates out)"
    : "DER that is no key or certificate";
  return { kind: "other", description };
}

function choose(entries: KeyFileEntry[], what: string, kinds: readonly string[]): KeyFileEntry {
  for (const kind of kinds) {
    const found = entries.filter((entry) => entry.kind === kind);
    // A chain starts with the certificate that it is about. Keys have no such order.
    if (found.length === 1 || (found.length > 1 && kind === "certificate")) return found[0];
    if (found.length > 1) throw malformed(what, `the input holds ${found.length} keys: pass one`);
  }
  const contents = [...new Set(entries.map(describeEntry))].slice(0, 3);
  throw malformed(what, `the input is ${contents.join(" and ")}`);
}

/**
 * Finds the wanted entry in DER, PEM, base64 or hex, hands it to `use`, and then wipes it.
 * Throws an `IOException` that says what the input is, if it is something else.
 */
export function withKeyFile<Kind extends KeyFileEntry["kind"], T>(
  input: ByteArray | string,
  { what, kinds, maxBytes = 2 ** 24 }: KeyFileQuery<Kind>,
  use: (entry: KeyFileEntry & { kind: Kind }) => T,
): T {
  const blocks = blocksOf(input, what, maxBytes, MAX_BLOCKS);
  const held = [...blocks];
  try {
    const entries = blocks.map((block) =>
      block.kind === "der" ? entryOf(block.bytes, what, maxBytes, held) : block
    );
    return use(choose(entries, what, kinds) as KeyFileEntry & { kind: Kind });
  } finally {
    for (const block of held) if ("bytes" in block) block.bytes.fill(0);
  }
}
