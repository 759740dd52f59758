// Tells what a file holds by its structure. PEM labels are often wrong, and DER has none.

import { IllegalArgumentException } from "@merlon/core";
import { describeType, isBytes } from "@merlon/core/internal";
import {
  type KeyInfo,
  readPrivateKeyInfo,
  readPublicKeyInfo,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "./key_info.ts";
import { describeKey, EC_OID, keyAlgorithmOf, RSA_OID } from "./key_kinds.ts";
import { der, type DerValue, malformed, readDer, Tag } from "@merlon/encodings/der";
import { type Block, blocksOf } from "./text_forms.ts";

/** One thing in a key file. A key in PKCS #1 or SEC 1 form has been put in its envelope. */
export type KeyFileEntry =
  | { readonly kind: "public" | "private"; readonly info: KeyInfo }
  | { readonly kind: "encrypted" | "certificate"; readonly value: DerValue }
  | { readonly kind: "other"; readonly description: string };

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
  return entry.kind === "certificate"
    ? "a certificate (readPublicKey takes the key out of one)"
    : "a password-protected private key (readPrivateKey takes it with its password)";
}

/** Puts a bare key in its envelope; undefined if `value` is no bare key. */
function envelopeOf(value: DerValue, fields: DerValue[]): Uint8Array | undefined {
  if (fields[0]?.tag !== Tag.INTEGER) return undefined;
  if (fields[1]?.tag === Tag.OCTET_STRING) {
    const curve = fields.find((field) => field.tag === Tag.EXPLICIT)?.explicit(0);
    return writePrivateKeyInfo(der.algorithm(EC_OID, curve?.encoded), value.encoded);
  }
  if (fields[1]?.tag !== Tag.INTEGER || (fields.length > 2 && fields.length < 9)) return undefined;
  const write = fields.length === 2 ? writePublicKeyInfo : writePrivateKeyInfo;
  return write(der.algorithm(RSA_OID, der.nothing()), value.encoded);
}

/** Classifies a block. Any copy that it makes is added to `held`. */
function entryOf(block: Block, what: string, maxBytes: number, held: Block[]): KeyFileEntry {
  if (typeof block === "string") return { kind: "other", description: block };
  const limits = { maxBytes, maxDepth: 24, maxNodes: 1000 };
  const value = readDer(block, what, { ...limits, lenient: true }), fields = value.sequence();
  const starts = (...tags: number[]) => tags.every((tag, i) => fields[i]?.tag === tag);
  if (starts(Tag.SEQUENCE, Tag.SEQUENCE, Tag.BIT_STRING)) return { kind: "certificate", value };
  const strict = () => readDer(block, what, limits);
  if (starts(Tag.SEQUENCE, Tag.BIT_STRING)) {
    return { kind: "public", info: readPublicKeyInfo(strict()) };
  }
  if (starts(Tag.SEQUENCE, Tag.OCTET_STRING)) return { kind: "encrypted", value: strict() };
  if (starts(Tag.INTEGER, Tag.SEQUENCE, Tag.OCTET_STRING)) {
    return { kind: "private", info: readPrivateKeyInfo(strict()) };
  }
  const envelope = envelopeOf(value, fields);
  if (envelope) {
    held.push(envelope);
    return entryOf(envelope, what, maxBytes, held);
  }
  const isStore = starts(Tag.INTEGER, Tag.SEQUENCE) && fields.length <= 3;
  return {
    kind: "other",
    description: isStore
      ? "a PKCS #12 key store (export its key with openssl pkcs12)"
      : "DER that is no key or certificate",
  };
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
  input: Uint8Array | string,
  { what, kinds, maxBytes = 2 ** 24 }: KeyFileQuery<Kind>,
  use: (entry: KeyFileEntry & { kind: Kind }) => T,
): T {
  if (typeof input !== "string" && !isBytes(input)) {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(input)} as ${what}: pass a Uint8Array or a string`,
    );
  }
  const blocks = blocksOf(input, what, maxBytes), held = [...blocks];
  try {
    const entries = blocks.map((block) => entryOf(block, what, maxBytes, held));
    return use(choose(entries, what, kinds) as KeyFileEntry & { kind: Kind });
  } finally {
    for (const block of held) if (typeof block !== "string") block.fill(0);
  }
}
