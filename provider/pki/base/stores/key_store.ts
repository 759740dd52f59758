import { withKeyFile } from "@merlon/asymmetric";
import {
  type ByteArray,
  type Bytes,
  GeneralSecurityException,
  IllegalArgumentException,
  IOException,
  NoSuchAlgorithmException,
  UnsupportedOperationException,
} from "@merlon/core";
import {
  checkAbsent,
  checkBytes,
  checkString,
  describeType,
  isByteArray,
} from "@merlon/core/internal";
import type { ByteSink, ByteSource } from "@merlon/encodings";
import { refusingWith } from "@merlon/encodings/der";
import { checkSink } from "@merlon/encodings/internal";
import type {
  Certificate,
  DestroyableKey,
  Key,
  KeyProtection,
  KeyStoreSpi,
  ProviderChoice,
  StoredEntry,
} from "@merlon/jce";
import { checkKey, Facade, select } from "@merlon/jce/internal";
import { asX509, type X509Certificate } from "../certificates/x509_certificate.ts";
import { KeyStoreException, UnrecoverableKeyException } from "../errors.ts";
import { readInput } from "../input.ts";
import { MAX_CHAIN, MAX_ENTRIES, MAX_FILE_BYTES } from "../limits.ts";
import { PKCS12Attribute } from "./attribute.ts";
import { kindOf, STORE } from "./common.ts";
import * as kinds from "./entries.ts";
import * as passwords from "./protection.ts";

const QUERY = { what: STORE, kinds: ["store"], maxBytes: MAX_FILE_BYTES } as const;

/** Null is Java's way to skip the integrity check. Undefined is more likely a missing setting. */
function checkPassword(password: unknown): string | null {
  if (password === null || typeof password === "string") return password;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(password)} as the password: pass a string, or null for none`,
  );
}

function protectionOf(protection: passwords.PasswordProtection | null | undefined) {
  if (protection == null) return undefined;
  if (!(protection instanceof passwords.PasswordProtection)) {
    throw new KeyStoreException(
      `Cannot use ${describeType(protection)} as a protection: pass a KeyStore.PasswordProtection`,
    );
  }
  return {
    password: protection.getPassword(),
    algorithm: protection.getProtectionAlgorithm(),
    parameters: protection.getProtectionParameters(),
  };
}

/** Runs `action`, and gives whatever a format refuses the class that Java's method throws. */
function refusing<T>(Refusal: typeof GeneralSecurityException, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    const isRefusal = cause instanceof IOException || cause instanceof GeneralSecurityException;
    throw isRefusal && !(cause instanceof Refusal) ? new Refusal(cause.message, { cause }) : cause;
  }
}

/**
 * Keys and certificates under aliases, in a file of the type PKCS12, JKS, JCEKS or BKS.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyGenerator, KeyStore } from "@merlon/merlon";
 *
 * const key = KeyGenerator.getInstance("AES").generateKey();
 * const store = KeyStore.getInstance("PKCS12");
 * store.load(null);
 * store.setKeyEntry("data", key, "changeit", null);
 * const file = store.store("changeit");
 *
 * const copy = KeyStore.getInstance("PKCS12");
 * copy.load(file, "changeit");
 * assertEquals(copy.getKey("data", "changeit")?.getEncoded(), key.getEncoded());
 * ```
 */
export class KeyStore extends Facade<KeyStoreSpi> {
  /** The password of an entry. */
  static readonly PasswordProtection: typeof passwords.PasswordProtection =
    passwords.PasswordProtection;
  /** A private key and its chain. */
  static readonly PrivateKeyEntry: typeof kinds.PrivateKeyEntry = kinds.PrivateKeyEntry;
  /** A secret key. */
  static readonly SecretKeyEntry: typeof kinds.SecretKeyEntry = kinds.SecretKeyEntry;
  /** A trusted certificate. */
  static readonly TrustedCertificateEntry: typeof kinds.TrustedCertificateEntry =
    kinds.TrustedCertificateEntry;

  #loaded: Map<string, StoredEntry> | undefined;

  /** Makes a store, which needs a {@linkcode load}. Throws `KeyStoreException` for an unknown type. */
  static getInstance(type: string, provider?: ProviderChoice): KeyStore;
  /** Loads a file of whichever type it is, as Java does for a `File`. */
  static getInstance(file: ByteArray, password: string | null): KeyStore;
  static getInstance(first: string | ByteArray, second?: ProviderChoice | null): KeyStore {
    if (isByteArray(first)) {
      const typeOf = () => withKeyFile(first, QUERY, ({ type }) => type);
      const store = KeyStore.getInstance(refusingWith(KeyStoreException, typeOf));
      store.load(first, second as string | null);
      return store;
    }
    try {
      return new KeyStore(select("KeyStore", first, second as ProviderChoice));
    } catch (cause) {
      if (!(cause instanceof NoSuchAlgorithmException)) throw cause;
      throw new KeyStoreException(cause.message, { cause });
    }
  }

  /** "pkcs12". */
  static getDefaultType(): string {
    return "pkcs12";
  }

  /** The type that was given to `getInstance`. */
  getType(): string {
    return this.getAlgorithm();
  }

  /** Starts an empty store. */
  load(input: null, password?: string | null): void;
  /**
   * Reads a file, also in base64. A null password skips the integrity check, and whatever part of a
   * PKCS12 file is encrypted. Throws `IOException`, and then leaves the store as it was.
   */
  load(input: ByteArray | string | ByteSource | null, password: string | null): void;
  load(input: ByteArray | string | ByteSource | null, password?: string | null): void {
    const { spi } = this.selection;
    const given = checkPassword(input === null ? password ?? null : password);
    const entries = input === null
      ? spi.engineLoad(null, given)
      : withKeyFile(readInput(input, STORE), QUERY, ({ bytes }) => spi.engineLoad(bytes, given));
    this.#loaded = new Map();
    for (const entry of entries) this.#put(entry);
  }

  /** The store as a file. Keys keep their own passwords. */
  store(password: string | null): Bytes;
  /** Writes that file to a stream. */
  store(output: ByteSink, password: string | null): void;
  store(first: ByteSink | string | null, second?: string | null): Bytes | void {
    const output = second === undefined ? undefined : checkSink(first);
    const password = checkPassword(output ? second : first);
    const file = this.selection.spi.engineStore([...this.#entries.values()], password);
    if (file.length > MAX_FILE_BYTES) {
      throw new IOException(
        `Cannot write a key store of ${file.length} bytes: load takes at most ${MAX_FILE_BYTES}`,
      );
    }
    if (!output) return file;
    output.write(file, 0, file.length);
    output.flush?.();
  }

  /** The aliases, in the order of the file. The JDK's types put them in lower case. */
  aliases(): string[] {
    return Array.from(this.#entries.values(), ({ alias }) => alias);
  }

  /** The number of entries. */
  size(): number {
    return this.#entries.size;
  }

  /** Whether there is such an entry. */
  containsAlias(alias: string): boolean {
    return this.#find(alias) !== undefined;
  }

  /** Whether there is such an entry, with a key. */
  isKeyEntry(alias: string): boolean {
    return this.#find(alias)?.key !== undefined;
  }

  /** Whether there is such an entry, with a trusted certificate. */
  isCertificateEntry(alias: string): boolean {
    return this.containsAlias(alias) && !this.isKeyEntry(alias);
  }

  /** Whether there is such an entry, of one of the three classes. It needs no password. */
  entryInstanceOf(
    alias: string,
    type: abstract new (...all: never[]) => kinds.KeyStoreEntry,
  ): boolean {
    const kind = this.#find(alias)?.key?.kind;
    if (type === kinds.PrivateKeyEntry) return kind === "private";
    if (type === kinds.SecretKeyEntry) return kind === "secret";
    return type === kinds.TrustedCertificateEntry && this.isCertificateEntry(alias);
  }

  /** When the entry was made, or null. Where PKCS12 does not record it, the time of loading. */
  getCreationDate(alias: string): Date | null {
    const entry = this.#find(alias);
    return entry ? new Date(entry.time) : null;
  }

  /** A trusted certificate, or a private key's own; otherwise null. */
  getCertificate(alias: string): X509Certificate | null {
    return this.#find(alias)?.chain.map(asX509)[0] ?? null;
  }

  /** A private key's certificates, starting with its own; otherwise null. They are not validated. */
  getCertificateChain(alias: string): X509Certificate[] | null {
    const entry = this.#find(alias);
    return entry?.key && entry.chain.length > 0 ? entry.chain.map(asX509) : null;
  }

  /** The first alias for which {@linkcode getCertificate} gives this certificate, or null. */
  getCertificateAlias(certificate: Certificate): string | null {
    const entries = [...this.#entries.values()];
    return entries.find(({ chain }) => chain[0]?.equals(certificate))?.alias ?? null;
  }

  /** An entry's PKCS #12 attributes. */
  getAttributes(alias: string): PKCS12Attribute[] {
    return this.#find(alias)?.attributes?.map((encoded) => new PKCS12Attribute(encoded)) ?? [];
  }

  /** An entry's key, or null. Throws `UnrecoverableKeyException` if the password is wrong. */
  getKey(alias: string, password: string | null): DestroyableKey | null {
    const key = this.#find(alias)?.key;
    const given = checkPassword(password);
    const recover = () => this.selection.spi.engineRecover(key!, given) as DestroyableKey;
    return key ? refusing(UnrecoverableKeyException, recover) : null;
  }

  /** An entry, or null. A key needs its protection, and a trusted certificate has none. */
  getEntry(
    alias: string,
    protection: passwords.PasswordProtection | null,
  ): kinds.KeyStoreEntry | null {
    const entry = this.#find(alias);
    const given = protectionOf(protection);
    if (!entry) return null;
    const attributes = this.getAttributes(alias);
    if (!entry.key) {
      if (given?.password == null) {
        return new kinds.TrustedCertificateEntry(entry.chain[0], attributes);
      }
      throw new UnsupportedOperationException("A trusted certificate has no password: pass null");
    }
    if (!given) throw new UnrecoverableKeyException("Cannot get a key entry: pass its protection");
    const key = this.getKey(alias, given.password)!;
    return kindOf(key) === "private"
      ? new kinds.PrivateKeyEntry(key, entry.chain, attributes)
      : new kinds.SecretKeyEntry(key, attributes);
  }

  /** Adds a key under a password, in place of any entry of that alias. A private key needs its chain. */
  setKeyEntry(
    alias: string,
    key: Key,
    password: string | null,
    chain: readonly Certificate[] | null,
  ): void;
  /** Adds a private key that is already protected, as an `EncryptedPrivateKeyInfo`. */
  setKeyEntry(alias: string, protectedKey: ByteArray, chain: readonly Certificate[] | null): void;
  setKeyEntry(
    alias: string,
    key: Key | ByteArray,
    third: string | null | readonly Certificate[],
    chain?: readonly Certificate[] | null,
  ): void {
    if (!isByteArray(key)) {
      const certificates = kinds.checkChain(chain, checkKey(key));
      return this.#setKey(alias, key, { password: checkPassword(third) }, certificates);
    }
    checkAbsent(chain, "a fourth argument", "setKeyEntry with bytes");
    const certificates = kinds.checkChain(third as readonly Certificate[] | null);
    this.#setKey(alias, checkBytes(key, "the key"), { password: null }, certificates);
  }

  /** Adds a trusted certificate. Throws `KeyStoreException` if the alias is a key's. */
  setCertificateEntry(alias: string, certificate: Certificate): void {
    if (this.isKeyEntry(alias)) {
      throw new KeyStoreException(
        `Cannot put a certificate in place of the key ${JSON.stringify(alias)}: delete that first`,
      );
    }
    this.setEntry(alias, new kinds.TrustedCertificateEntry(certificate), null);
  }

  /** Adds an entry, in place of any of that alias. Only PKCS12 writes attributes to its file. */
  setEntry(
    alias: string,
    entry: kinds.KeyStoreEntry,
    protection: passwords.PasswordProtection | null,
  ): void {
    const given = protectionOf(protection);
    const attributes = () => entry.getAttributes().map((attribute) => attribute.getEncoded());
    if (entry instanceof kinds.TrustedCertificateEntry) {
      if (given?.password != null) {
        throw new KeyStoreException("A trusted certificate has no password: pass null");
      }
      const chain = [entry.getTrustedCertificate()];
      return this.#add({ alias, time: Date.now(), chain, attributes: attributes() });
    }
    if (!(entry instanceof kinds.PrivateKeyEntry || entry instanceof kinds.SecretKeyEntry)) {
      throw new KeyStoreException(
        `Cannot store ${
          describeType(entry)
        }: pass a PrivateKeyEntry, SecretKeyEntry or TrustedCertificateEntry`,
      );
    }
    if (given?.password == null) {
      throw new KeyStoreException(
        "Cannot store a key without a password: pass a PasswordProtection",
      );
    }
    const [key, chain] = entry instanceof kinds.PrivateKeyEntry
      ? [entry.getPrivateKey(), entry.getCertificateChain()]
      : [entry.getSecretKey(), []];
    this.#setKey(alias, checkKey(key), given, chain, attributes());
  }

  /** Removes an entry, if there is one. */
  deleteEntry(alias: string): void {
    this.#entries.delete(this.#indexOf(alias));
  }

  get #entries(): Map<string, StoredEntry> {
    if (this.#loaded) return this.#loaded;
    throw new KeyStoreException("The key store is not loaded: call load, with null for a new one");
  }

  #indexOf(alias: string): string {
    checkString(alias, "the alias");
    return this.selection.spi.engineAliasCase() === "significant" ? alias : alias.toLowerCase();
  }

  #find(alias: string): StoredEntry | undefined {
    return this.#entries.get(this.#indexOf(alias));
  }

  #put(entry: StoredEntry): void {
    const index = this.#indexOf(entry.alias);
    const alias = this.selection.spi.engineAliasCase() === "lowered" ? index : entry.alias;
    this.#entries.set(index, { ...entry, alias });
  }

  /** Refuses what `load` would refuse later. */
  #add(entry: StoredEntry): void {
    const isFull = this.size() >= MAX_ENTRIES && !this.containsAlias(entry.alias);
    if (!isFull && entry.chain.length <= MAX_CHAIN) return this.#put(entry);
    throw new KeyStoreException(
      `Cannot add the entry: the limits are ${MAX_ENTRIES} entries, and ${MAX_CHAIN} certificates in a chain`,
    );
  }

  #setKey(
    alias: string,
    source: Key | Uint8Array,
    protection: KeyProtection,
    certificates: readonly Certificate[],
    attributes?: Uint8Array[],
  ): void {
    this.#find(alias);
    const protect = () => this.selection.spi.engineProtect(source, protection, certificates);
    const key = refusing(KeyStoreException, protect);
    const chain = key.kind === "secret" ? [] : certificates;
    this.#add({ alias, time: Date.now(), key, chain, attributes });
  }
}

/** Java's nested classes and interfaces, as types. */
export declare namespace KeyStore {
  /** An entry of any kind. */
  export type Entry = kinds.KeyStoreEntry;
  /** The password of an entry. */
  export type PasswordProtection = passwords.PasswordProtection;
  /** What protects an entry. */
  export type ProtectionParameter = passwords.PasswordProtection;
  /** A private key and its chain. */
  export type PrivateKeyEntry = kinds.PrivateKeyEntry;
  /** A secret key. */
  export type SecretKeyEntry = kinds.SecretKeyEntry;
  /** A trusted certificate. */
  export type TrustedCertificateEntry = kinds.TrustedCertificateEntry;
}
