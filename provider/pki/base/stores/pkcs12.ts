// PKCS #12 as a key store: the JDK's, where each key has its own password, and Bouncy Castle's,
// where the store's password opens all private keys at once.

import { storeTypeOf } from "@merlon/asymmetric";
import { copyOf } from "@merlon/core/internal";
import {
  type Certificate,
  type KeyProtection,
  type KeyStoreSpi,
  PBEParameterSpec,
  type StoredEntry,
  type StoredKey,
} from "@merlon/jce";
import { SHA256 } from "@merlon/symmetric/digests";
import { asX509, type Dialect } from "../certificates/x509_certificate.ts";
import { KeyStoreException } from "../errors.ts";
import { privateKeyOf } from "../keys.ts";
import { checkCount, checkWork, MAX_ENTRIES, newAllowance } from "../limits.ts";
import { decryptKey, encryptKey, readEncryptedKey } from "../passwords/encrypted_key.ts";
import { DEFAULT_SCHEME, newScheme, readScheme } from "../passwords/schemes.ts";
import {
  alreadyProtected,
  cannotHold,
  kindOf,
  privateKeyIn,
  STORE,
  storePassword,
  wrongType,
} from "./common.ts";
import { readBags, writeBags } from "./pkcs12_bags.ts";
import { entriesOf } from "./pkcs12_entries.ts";
import {
  checkMac,
  type FileProtection,
  readContents,
  readPkcs12,
  spelled,
  writePkcs12,
} from "./pkcs12_file.ts";
import { readSecret, writeSecret } from "./pkcs12_secrets.ts";

/** JDK 17's count, for keys, certificates and the MAC alike. */
const ITERATIONS = 10_000;

/** A chain is found again by its names, so one that does not link up would come back shorter. */
function checkLinks(chain: readonly Certificate[]): void {
  const certificates = chain.map(asX509);
  const isLinked = certificates.slice(1).every((issuer, i) =>
    certificates[i].getIssuerX500Principal().equals(issuer.getSubjectX500Principal()) &&
    !certificates.slice(0, i + 1).some((earlier) => earlier.equals(issuer))
  );
  if (isLinked) return;
  throw new KeyStoreException(
    "Cannot store this chain: start with the key's certificate, and follow each with its issuer's",
  );
}

function schemeFor({ algorithm, parameters }: KeyProtection): Uint8Array {
  if (parameters == null || parameters instanceof PBEParameterSpec) {
    return newScheme(algorithm ?? DEFAULT_SCHEME, parameters ?? ITERATIONS);
  }
  throw new KeyStoreException(
    "Cannot protect a key with these parameters: pass a PBEParameterSpec",
  );
}

/** Decrypts all private keys, once it is known that they and `work` together are within the limit. */
function withOpenKeys(entries: StoredEntry[], password: string, work: number): StoredEntry[] {
  const isClosed = (key?: StoredKey): key is StoredKey =>
    key?.kind === "private" && key.isProtected;
  const costs = entries.map(({ key }) =>
    isClosed(key) ? readScheme(readEncryptedKey(key.bytes).identifier).work : 0
  );
  checkWork(costs.reduce((sum, cost) => sum + cost, work), STORE);
  return entries.map(({ key, ...entry }) => {
    if (!isClosed(key)) return { ...entry, key };
    const bytes = decryptKey(key.bytes, password, ({ encoded }) => copyOf(encoded));
    return { ...entry, key: { ...key, isProtected: false, bytes } };
  });
}

function load(bytes: Uint8Array, password: string | null, dialect: Dialect) {
  const allowance = newAllowance();
  const file = readPkcs12(bytes, allowance);
  const macWork = file.mac?.work ?? 0;
  const costs = file.parts.map(({ scheme }) => scheme?.work ?? 0);
  const work = costs.reduce((sum, cost) => sum + cost, macWork);
  if (password !== null) {
    checkWork(work, STORE);
    checkMac(file, password);
  }
  let isJdk17 = false;
  const bags = file.parts.flatMap((part) =>
    readContents(part, password, allowance, (contents, spelling) => {
      isJdk17 ||= part.scheme?.name === DEFAULT_SCHEME && spelling !== password;
      return readBags(contents);
    })
  );
  file.contents.fill(0);
  const entries = entriesOf(bags, dialect, allowance);
  checkCount(entries.length, MAX_ENTRIES, "entries", STORE);
  const scheme = file.parts.find((part) => part.scheme)?.scheme?.name;
  const isInClear = !scheme && bags.some(({ certificate }) => certificate);
  return {
    entries: dialect === "BC" && password !== null
      ? withOpenKeys(entries, password, work)
      : entries,
    needsPassword: !isInClear || !!file.mac,
    isPartial: password === null && !!scheme,
    protection: {
      scheme: isInClear ? undefined : scheme ?? DEFAULT_SCHEME,
      isJdk17,
      digest: file.mac?.digest.oid ? file.mac.digest : SHA256,
      macIterations: Math.max(macWork, ITERATIONS),
      iterations: costs.reduce((most, cost) => Math.max(most, cost), ITERATIONS),
    },
  };
}

/** The format. A store that was loaded is written back with the same kind of protection. */
export function pkcs12Store(dialect: Dialect): KeyStoreSpi {
  const fresh: { needsPassword: boolean; isPartial: boolean; protection: FileProtection } = {
    needsPassword: true,
    isPartial: false,
    protection: {
      scheme: DEFAULT_SCHEME,
      digest: SHA256,
      macIterations: ITERATIONS,
      iterations: ITERATIONS,
    },
  };
  let state = fresh;
  const provider = dialect === "BC" ? dialect : undefined;
  return {
    engineLoad(file, password) {
      const found = file && storeTypeOf(file);
      if (file && found !== "PKCS12") throw wrongType(found!, "PKCS12");
      const { entries, ...next } = file ? load(file, password, dialect) : { ...fresh, entries: [] };
      state = next;
      return entries;
    },
    engineStore(entries, password) {
      if (state.isPartial) {
        throw new KeyStoreException(
          "Cannot write a key store that was loaded without its password, since its encrypted certificates would be lost: load it with the password",
        );
      }
      if (state.needsPassword) storePassword(password);
      const { macIterations, iterations } = state.protection;
      const openKeys = entries.filter(({ key }) => key && !key.isProtected).length;
      checkWork(macIterations + (1 + openKeys) * iterations, "the key store once it is written");
      const closed = entries.map(({ key, ...entry }) => {
        if (!key || key.isProtected) return { ...entry, key };
        const scheme = newScheme(DEFAULT_SCHEME, iterations);
        const bytes = encryptKey(
          scheme,
          spelled(state.protection, storePassword(password)),
          copyOf(key.bytes),
        );
        return { ...entry, key: { ...key, isProtected: true, bytes } };
      });
      return writePkcs12(writeBags(closed), state.protection, password);
    },
    engineProtect(key, protection, chain) {
      checkLinks(chain);
      if (key instanceof Uint8Array) return alreadyProtected(key);
      const kind = kindOf(key);
      if (kind !== "private" && kind !== "secret") {
        throw cannotHold(key, "PKCS12", "it holds private and secret keys");
      }
      if (dialect === "BC" && kind === "private" && !protection.algorithm) {
        return { kind, isProtected: false, bytes: key.getEncoded() };
      }
      const scheme = schemeFor(protection);
      const given = protection.password ?? "";
      const password = protection.algorithm ? given : spelled(state.protection, given);
      const plain = kind === "private" ? key.getEncoded() : writeSecret(key);
      return {
        kind,
        isProtected: true,
        bytes: encryptKey(scheme, password, plain),
      };
    },
    engineRecover({ kind, isProtected, bytes }, password) {
      if (!isProtected) return privateKeyIn(bytes, provider);
      return decryptKey(
        bytes,
        password ?? "",
        (info) => kind === "secret" ? readSecret(info) : privateKeyOf(info, provider),
      );
    },
    engineAliasCase: () => dialect === "BC" ? "kept" : "lowered",
  };
}
