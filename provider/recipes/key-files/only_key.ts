// A key store as a key file: that of its one key.

import type { StoreType } from "@merlon/asymmetric";
import { IOException } from "@merlon/core";
import { malformed } from "@merlon/encodings/der";
import { PrivateKeyEntry, UnrecoverableKeyException } from "@merlon/pki";
import { KeyStore, type PrivateKey, type PublicKey } from "@merlon/providers";

const WHAT = "the key store";

/** A file, and the type that it was recognised as. */
interface StoreFile {
  readonly type: StoreType;
  readonly bytes: Uint8Array;
}

/** Without a password, a PKCS12 file may have the empty one. The others show their certificates. */
function open({ type, bytes }: StoreFile, password: string | undefined): KeyStore {
  if (type === "BKS-V1") throw malformed(WHAT, 'it is of the type "BKS-V1". Open it with KeyStore');
  const store = KeyStore.getInstance(type);
  try {
    store.load(bytes, password ?? (type === "PKCS12" ? "" : null));
  } catch (error) {
    const isLocked = error instanceof IOException &&
      error.cause instanceof UnrecoverableKeyException;
    throw isLocked && password === undefined ? needsPassword(WHAT) : error;
  }
  return store;
}

/** The error for a protected input without a password. */
export function needsPassword(what: string): IOException {
  return malformed(what, "it is protected. Pass its password");
}

function only(aliases: string[], things: string): string {
  if (aliases.length === 1) return aliases[0];
  if (aliases.length === 0) throw malformed(WHAT, `it holds no ${things}`);
  const names = aliases.slice(0, 5).map((alias) => JSON.stringify(alias.slice(0, 60))).join(", ");
  throw malformed(
    WHAT,
    `it holds ${aliases.length} ${things} (${names}${
      aliases.length > 5 ? ", …" : ""
    }). Choose one with KeyStore`,
  );
}

function keyAliases(store: KeyStore): string[] {
  return store.aliases().filter((alias) => store.entryInstanceOf(alias, PrivateKeyEntry));
}

/** The one private key of a store, under the store's own password. Throws `IOException`. */
export function onlyPrivateKey(file: StoreFile, password: string | undefined): PrivateKey {
  const store = open(file, password);
  const alias = only(keyAliases(store), "private keys");
  try {
    return store.getKey(alias, password ?? "")!;
  } catch (cause) {
    if (!(cause instanceof UnrecoverableKeyException)) throw cause;
    if (password === undefined) throw needsPassword(WHAT);
    throw new IOException(`${cause.message}. If the key has a password of its own, use KeyStore`);
  }
}

/** The public half of a store's one private key or, if it has none, the key of its one certificate. */
export function onlyPublicKey(file: StoreFile, password: string | undefined): PublicKey {
  const store = open(file, password);
  const owners = keyAliases(store);
  const aliases = (owners.length > 0 ? owners : store.aliases()).filter((alias) =>
    store.getCertificate(alias)
  );
  return store.getCertificate(only(aliases, "certificates"))!.getPublicKey();
}
