// JKS, and JCEKS, which adds secret keys and protects keys with a slower scheme.

import { storeTypeOf } from "@merlon/asymmetric";
import { IOException } from "@merlon/core";
import { concat, constantTimeEqual, copyOf } from "@merlon/core/internal";
import type { Key, KeyStoreSpi, StoredEntry, StoredKey } from "@merlon/jce";
import { privateKeyOf } from "../keys.ts";
import { checkCount, MAX_CHAIN, MAX_ENTRIES } from "../limits.ts";
import {
  decryptKey,
  encryptKey,
  readEncryptedKey,
  wrongKeyPassword,
} from "../passwords/encrypted_key.ts";
import { JCEKS_SCHEME_OID, newScheme } from "../passwords/schemes.ts";
import {
  alreadyProtected,
  cannotHold,
  kindOf,
  onlyPassword,
  parseEntries,
  privateKeyIn,
  type RawEntry,
  readStoredCertificate,
  STORE,
  storePassword,
  writeStoredCertificate,
  wrongStorePassword,
  wrongType,
} from "./common.ts";
import { data, DataReader } from "./data_io.ts";
import {
  CHECK_SIZE,
  fileCheck,
  JKS_SCHEME_OID,
  protectJksKey,
  recoverJksKey,
} from "./jks_protection.ts";
import { readSealedKey, sealKey, unsealKey } from "./sealed_key.ts";

const MAGIC = { JKS: 0xfeedfeed, JCEKS: 0xcececece };
const Kind = { PRIVATE: 1, CERTIFICATE: 2, SECRET: 3 } as const;
const VERSION = 2;

/** JDK 17's count for a key of JCEKS. */
const ITERATIONS = 200_000;

function readEntry(
  reader: DataReader,
  version: number,
  hasSecrets: boolean,
): RawEntry {
  const kind = reader.number(4);
  const head = { alias: reader.text(), time: Number(reader.long()) };
  const certificate = () => readStoredCertificate(reader, version > 1);
  if (kind === Kind.CERTIFICATE) return { ...head, chain: [certificate()] };
  if (kind === Kind.PRIVATE) {
    const key = { kind: "private", isProtected: true, bytes: reader.block() } as const;
    const length = checkCount(reader.number(4), MAX_CHAIN, "certificates in a chain", STORE);
    return { ...head, key, chain: Array.from({ length }, certificate) };
  }
  if (kind !== Kind.SECRET || !hasSecrets) throw reader.refusal(`it has an entry of kind ${kind}`);
  const start = reader.position;
  readSealedKey(reader);
  const bytes = copyOf(reader.since(start));
  return { ...head, key: { kind: "secret", isProtected: true, bytes }, chain: [] };
}

function readFile(file: Uint8Array, password: string | null): RawEntry[] {
  const reader = new DataReader(file, STORE);
  const hasSecrets = reader.number(4) === MAGIC.JCEKS;
  const version = reader.number(4);
  if (version !== 1 && version !== VERSION) throw reader.refusal(`it is of version ${version}`);
  const length = checkCount(reader.number(4), MAX_ENTRIES, "entries", STORE);
  const entries = Array.from({ length }, () => readEntry(reader, version, hasSecrets));
  const contents = reader.since(0);
  const check = reader.take(CHECK_SIZE);
  if (password === null || constantTimeEqual(check, fileCheck(password, contents))) return entries;
  throw wrongStorePassword();
}

function writeEntry({ alias, time, key, chain }: StoredEntry): Uint8Array[] {
  const kind = !key ? Kind.CERTIFICATE : key.kind === "secret" ? Kind.SECRET : Kind.PRIVATE;
  const head = [data.number(kind, 4), data.text(alias), data.number(time, 8)];
  const certificates = chain.map(writeStoredCertificate);
  if (!key) return [...head, ...certificates];
  if (kind === Kind.SECRET) return [...head, key.bytes];
  return [...head, data.block(key.bytes), data.number(chain.length, 4), ...certificates];
}

function recover({ kind, bytes }: StoredKey, password: string | null): Key {
  if (password === null) throw new IOException("Cannot decrypt the key: pass its password");
  if (kind === "secret") return unsealKey(bytes, password);
  const encrypted = readEncryptedKey(bytes);
  if (encrypted.oid !== JKS_SCHEME_OID) return decryptKey(bytes, password, privateKeyOf);
  const plain = recoverJksKey(password, encrypted.data);
  if (!plain) throw wrongKeyPassword();
  try {
    return privateKeyIn(plain);
  } finally {
    plain.fill(0);
  }
}

/** One of the two formats. JCEKS also reads JKS. */
export function jksStore(type: keyof typeof MAGIC): KeyStoreSpi {
  return {
    engineLoad(file, password) {
      if (!file) return [];
      const found = storeTypeOf(file);
      if (found !== type && found !== "JKS") throw wrongType(found, type);
      return parseEntries(readFile(file, password), "SunJCE");
    },
    engineStore(entries, password) {
      const head = [MAGIC[type], VERSION, entries.length].map((value) => data.number(value, 4));
      const contents = concat([...head, ...entries.flatMap(writeEntry)]);
      return concat([contents, fileCheck(storePassword(password), contents)]);
    },
    engineProtect(key, protection) {
      if (key instanceof Uint8Array) return alreadyProtected(key);
      const password = onlyPassword(protection, type);
      const kind = kindOf(key);
      const stored = (bytes: Uint8Array) => ({ kind, isProtected: true, bytes });
      if (type === "JKS") {
        if (kind === "private") return stored(protectJksKey(password, key.getEncoded()));
        throw cannotHold(key, type, "it holds private keys, and PKCS12 secret keys too");
      }
      const scheme = newScheme(JCEKS_SCHEME_OID, ITERATIONS);
      if (kind === "private") return stored(encryptKey(scheme, password, key.getEncoded()));
      if (kind === "secret") return stored(sealKey(scheme, password, key));
      throw cannotHold(key, type, "it holds private and secret keys");
    },
    engineRecover: recover,
    engineAliasCase: () => "lowered",
  };
}
