// Bouncy Castle's own format, which Android uses.

import { readPublicKeyInfo, storeTypeOf } from "@merlon/asymmetric";
import { type Bytes, IOException } from "@merlon/core";
import { concat, constantTimeEqual, copyOf, randomBytes } from "@merlon/core/internal";
import { readDer } from "@merlon/encodings/der";
import {
  type Key,
  type KeyStoreSpi,
  SecretKeySpec,
  type StoredEntry,
  type StoredKey,
} from "@merlon/jce";
import { SHA1 } from "@merlon/symmetric/digests";
import { publicKeyOf } from "../keys.ts";
import { checkCount, checkWork, MAX_CHAIN, MAX_ENTRIES, MAX_FILE_BYTES } from "../limits.ts";
import { wrongKeyPassword } from "../passwords/encrypted_key.ts";
import { namedScheme } from "../passwords/schemes.ts";
import {
  cannotHold,
  kindOf,
  onlyPassword,
  parseEntries,
  privateKeyIn,
  type RawEntry,
  readStoredCertificate,
  STORE,
  writeStoredCertificate,
  wrongStorePassword,
  wrongType,
} from "./common.ts";
import { data, DataReader } from "./data_io.ts";
import { hmacOf, macKey } from "./password_mac.ts";

const Kind = { END: 0, CERTIFICATE: 1, CLEAR_KEY: 2, BYTES: 3, SEALED_KEY: 4 } as const;
const KEY_KINDS: readonly StoredKey["kind"][] = ["private", "public", "secret"];

/** PKCS #12's scheme with SHA-1 and three-key triple DES. */
const SCHEME_OID = "1.2.840.113549.1.12.1.3";
const SALT_SIZE = 20;
const ITERATIONS = 10_000;

/** BC takes a missing or empty password as no bytes. */
function spelling(password: string | null): string {
  return password || "\0";
}

function readCost(reader: DataReader): [salt: Uint8Array, iterations: number] {
  const salt = reader.take(checkCount(reader.number(4), 1024, "bytes of salt", STORE));
  const iterations = reader.number(4);
  if (salt.length === 0 || iterations === 0) {
    throw reader.refusal("it has no salt or no iterations");
  }
  checkWork(iterations, STORE);
  return [salt, iterations];
}

function writeCost(salt: Uint8Array): Bytes {
  return concat([data.block(salt), data.number(ITERATIONS, 4)]);
}

/** Version 1 took the key's size in bytes for its size in bits, so its key has 16 bits. */
function tagOf(
  version: number,
  password: string | null,
  cost: [Uint8Array, number],
  body: Uint8Array,
) {
  return hmacOf(
    SHA1,
    macKey(SHA1, spelling(password), ...cost, version === 1 ? 2 : SHA1.size),
    body,
  );
}

function readKeyFields(reader: DataReader) {
  const kind = KEY_KINDS[reader.number(1)];
  if (!kind) throw reader.refusal("it has a key of an unknown kind");
  reader.text(); // The format, which follows from the kind.
  return { kind, algorithm: reader.text(), encoded: reader.take(reader.number(4)) };
}

function keyOf({ kind, algorithm, encoded }: ReturnType<typeof readKeyFields>): Key {
  if (kind === "private") return privateKeyIn(encoded, "BC");
  if (kind === "secret") return new SecretKeySpec(encoded, algorithm);
  return publicKeyOf(
    readPublicKeyInfo(readDer(encoded, "the key", { maxBytes: MAX_FILE_BYTES })),
    "BC",
  );
}

function readEntry(reader: DataReader, kind: number): RawEntry {
  const head = { alias: reader.text(), time: Number(reader.long()) };
  const certificate = () => readStoredCertificate(reader);
  const length = checkCount(reader.number(4), MAX_CHAIN, "certificates in a chain", STORE);
  const chain = Array.from({ length }, certificate);
  if (kind === Kind.CERTIFICATE) return { ...head, chain: [certificate()] };
  if (kind === Kind.CLEAR_KEY) {
    const start = reader.position;
    const key = { kind: readKeyFields(reader).kind, isProtected: false };
    return { ...head, chain, key: { ...key, bytes: copyOf(reader.since(start)) } };
  }
  if (kind > Kind.SEALED_KEY) throw reader.refusal(`it has an entry of kind ${kind}`);
  // Only the password tells a sealed key's kind. A private key is the one with a chain.
  const keyKind = kind === Kind.BYTES ? "unknown" : length > 0 ? "private" : "secret";
  return { ...head, chain, key: { kind: keyKind, isProtected: true, bytes: reader.block() } };
}

function readFile(file: Uint8Array, password: string | null): RawEntry[] {
  const reader = new DataReader(file, STORE);
  const version = reader.number(4);
  const cost = readCost(reader);
  const start = reader.position;
  const entries: RawEntry[] = [];
  for (let kind; (kind = reader.number(1)) !== Kind.END;) {
    checkCount(
      entries.push(readEntry(reader, kind)),
      MAX_ENTRIES,
      "or more entries",
      STORE,
    );
  }
  const body = reader.since(start);
  const tag = reader.take(SHA1.size);
  if (password === null || constantTimeEqual(tag, tagOf(version, password, cost, body))) {
    return entries;
  }
  throw wrongStorePassword();
}

function writeEntry({ alias, time, key, chain }: StoredEntry): Uint8Array[] {
  const head = (kind: number) => [data.number(kind, 1), data.text(alias), data.number(time, 8)];
  const certificates = chain.map(writeStoredCertificate);
  if (!key) return [...head(Kind.CERTIFICATE), data.number(0, 4), ...certificates];
  const links = [data.number(chain.length, 4), ...certificates];
  if (!key.isProtected) return [...head(Kind.CLEAR_KEY), ...links, key.bytes];
  const kind = key.kind === "unknown" ? Kind.BYTES : Kind.SEALED_KEY;
  return [...head(kind), ...links, data.block(key.bytes)];
}

function seal(key: Key, password: string): Bytes {
  const encoded = key.getEncoded();
  const names = [key.getFormat(), key.getAlgorithm()].map(data.text);
  const kind = data.number(KEY_KINDS.indexOf(kindOf(key)), 1);
  const plain = concat([kind, ...names, data.number(encoded.length, 4), encoded]);
  const salt = randomBytes(SALT_SIZE);
  try {
    const sealed = namedScheme(SCHEME_OID, salt, ITERATIONS).run(true, spelling(password), plain)!;
    return concat([writeCost(salt), sealed]);
  } finally {
    encoded.fill(0);
    plain.fill(0);
  }
}

function recover({ kind, isProtected, bytes }: StoredKey, password: string | null): Key {
  if (kind === "unknown") throw new IOException("Cannot make a key of an entry that is only bytes");
  const reader = new DataReader(bytes, "the key");
  if (!isProtected) return keyOf(readKeyFields(reader));
  const scheme = namedScheme(SCHEME_OID, ...readCost(reader));
  const plain = scheme.run(false, spelling(password), bytes.subarray(reader.position));
  try {
    return keyOf(readKeyFields(new DataReader(plain ?? new Uint8Array(0), "the key")));
  } catch (error) {
    throw error instanceof IOException ? wrongKeyPassword() : error;
  } finally {
    plain?.fill(0);
  }
}

/** The format in one of its versions. Only "BKS-V1" reads the first, whose check anyone can forge. */
export function bksStore(type: "BKS" | "BKS-V1"): KeyStoreSpi {
  const version = type === "BKS" ? 2 : 1;
  return {
    engineLoad(file, password) {
      if (!file) return [];
      const found = storeTypeOf(file);
      if (found !== type && found !== "BKS") throw wrongType(found, type);
      return parseEntries(readFile(file, password), "BC");
    },
    engineStore(entries, password) {
      const salt = randomBytes(SALT_SIZE);
      const body = concat([...entries.flatMap(writeEntry), data.number(Kind.END, 1)]);
      const tag = tagOf(version, password, [salt, ITERATIONS], body);
      return concat([data.number(version, 4), writeCost(salt), body, tag]);
    },
    engineProtect(key, protection) {
      if (key instanceof Uint8Array) {
        return { kind: "unknown", isProtected: true, bytes: copyOf(key) };
      }
      const kind = kindOf(key);
      if (kind === "unknown") {
        throw cannotHold(key, type, "it holds private, public and secret keys");
      }
      const password = onlyPassword({ ...protection, password: protection.password ?? "" }, type);
      return { kind, isProtected: true, bytes: seal(key, password) };
    },
    engineRecover: recover,
    engineAliasCase: () => "significant",
  };
}
