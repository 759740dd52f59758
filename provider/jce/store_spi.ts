// What a provider implements for `CertificateFactory` and `KeyStore`, which are in @merlon/pki.

import type { Bytes } from "@merlon/core";
import type { Certificate } from "./certificate.ts";
import type { Key } from "./keys.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";

/** A provider's reader of certificates. */
export interface CertificateFactorySpi {
  /** Reads all the certificates of a file. Throws `IOException` if it is malformed. */
  engineGenerateCertificates(file: Uint8Array | string): Certificate[];
}

/** A key as a store holds it. */
export interface StoredKey {
  /** Which kind of key it is. */
  readonly kind: "private" | "public" | "secret" | "unknown";
  /** Whether {@linkcode bytes} are under a password. */
  readonly isProtected: boolean;
  /** The key in the store's own format. */
  readonly bytes: Uint8Array;
}

/** An entry of a key store. One without a key is a trusted certificate. */
export interface StoredEntry {
  /** Its name. */
  readonly alias: string;
  /** When it was made, in milliseconds since 1970. */
  readonly time: number;
  /** Its key. */
  readonly key?: StoredKey;
  /** The key's chain of certificates, or the one trusted certificate. */
  readonly chain: readonly Certificate[];
  /** The DER of each of its PKCS #12 attributes. */
  readonly attributes?: readonly Uint8Array[];
}

/** How to protect a key. */
export interface KeyProtection {
  /** The password. */
  readonly password: string | null;
  /** The name of the scheme, in place of the format's default. */
  readonly algorithm?: string | null;
  /** The scheme's parameters. */
  readonly parameters?: AlgorithmParameterSpec | null;
}

/** A provider's format of key store. `KeyStore` keeps the entries. */
export interface KeyStoreSpi {
  /** Reads a file, or starts an empty store for null. A failure changes nothing. */
  engineLoad(file: Uint8Array | null, password: string | null): StoredEntry[];
  /** Writes a file. */
  engineStore(entries: readonly StoredEntry[], password: string | null): Bytes;
  /** Puts a key, or bytes that are a protected key already, in the store's format. */
  engineProtect(
    key: Key | Uint8Array,
    protection: KeyProtection,
    chain: readonly Certificate[],
  ): StoredKey;
  /** Takes it out again. Throws `IOException` if the password is wrong. */
  engineRecover(key: StoredKey, password: string | null): Key;
  /** How far the format tells "App" from "app": as two entries, in listings only, or not at all. */
  engineAliasCase(): "significant" | "kept" | "lowered";
}
