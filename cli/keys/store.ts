// Opens a key store, and picks the entry that the flags mean.

import { withKeyFile } from "@merlon/asymmetric";
import { UnrecoverableKeyException } from "@merlon/pki";
import { type Key, KeyStore } from "@merlon/providers";
import { attempt, blaming, Exit, Failure, tell } from "../failure.ts";
import { canPrompt } from "../prompt.ts";
import { hasPassword, type KeyOptions, readEntryPassword, readKeyFilePassword } from "./secrets.ts";

/** What an entry holds. */
export type EntryKind = "private key" | "secret key" | "certificate";

/** A key store that is open. */
export interface OpenStore {
  readonly store: KeyStore;
  /** Undefined if none was given. */
  readonly password?: string;
}

const NEEDS_PASSWORD = "The key store is protected: pass --password-file or --password-env";

/** The kinds of entry that each kind of key comes from, best first. */
const SOURCES = {
  public: ["private key", "certificate"],
  private: ["private key"],
  secret: ["secret key"],
} as const;

/** Opens a store of any type. Without a password, PKCS #12 may have the empty one, and JKS shows its certificates. */
export async function openStore(bytes: Uint8Array, options: KeyOptions): Promise<OpenStore> {
  const query = { what: "the key store", kinds: ["store"] } as const;
  const type = blaming(
    Exit.DATA,
    "Bad key store",
    () => withKeyFile(bytes, query, (entry) => entry.type),
  );
  const password = hasPassword(options) || canPrompt()
    ? await readKeyFilePassword(options)
    : undefined;
  const store = attempt(() =>
    KeyStore.getInstance(bytes, password ?? (type === "PKCS12" ? "" : null))
  );
  if (store instanceof KeyStore) {
    if (password === undefined && type !== "PKCS12") {
      tell("without --password-file or --password-env, the key store is not checked for changes");
    }
    return { store, password };
  }
  if (!(store.cause instanceof UnrecoverableKeyException)) {
    throw new Failure(Exit.DATA, store.message);
  }
  throw new Failure(Exit.SECRET, password === undefined ? NEEDS_PASSWORD : store.message);
}

/** What an entry holds, without opening its key. */
export function kindOf(store: KeyStore, alias: string): EntryKind {
  if (!store.isKeyEntry(alias)) return "certificate";
  return store.entryInstanceOf(alias, KeyStore.SecretKeyEntry) ? "secret key" : "private key";
}

/** The alias that `--alias` names or, without it, that of the only entry of the first of `kinds` that has any. */
export function chooseAlias(store: KeyStore, kinds: readonly EntryKind[], alias?: string): string {
  const fitting = store.aliases().filter((name) => kinds.includes(kindOf(store, name)));
  const best = kinds.map((kind) => fitting.filter((name) => kindOf(store, name) === kind)).find((
    names,
  ) => names.length > 0);
  if (alias === undefined && best?.length === 1) return best[0];
  if (alias !== undefined && store.containsAlias(alias) && kinds.includes(kindOf(store, alias))) {
    return alias;
  }
  const wanted = kinds.join(" or ");
  if (fitting.length === 0) {
    throw new Failure(Exit.SECRET, `The key store holds no ${wanted}: see "merlon keystore list"`);
  }
  const problem = alias === undefined ? "several entries" : `no ${wanted} "${alias}"`;
  const choices = fitting.slice(0, 10).map((name) => `"${name}"`).join(", ");
  throw new Failure(
    Exit.USAGE,
    `The key store has ${problem}: pass --alias with one of ${choices}${
      fitting.length > 10 ? ", …" : ""
    }`,
  );
}

/** Opens the key of an entry, with its own password or the store's. */
export async function entryKey(
  { store, password }: OpenStore,
  alias: string,
  options: KeyOptions,
): Promise<Key> {
  const own = await readEntryPassword(options);
  const key = attempt(() => store.getKey(alias, own ?? password ?? "")!);
  if (!(key instanceof Error)) return key;
  if (own !== undefined || !(key instanceof UnrecoverableKeyException)) {
    throw new Failure(Exit.SECRET, key.message);
  }
  throw new Failure(
    Exit.SECRET,
    password === undefined
      ? NEEDS_PASSWORD
      : `The entry "${alias}" has a password of its own: pass --key-password-file or --key-password-env`,
  );
}

/** The key of one kind that a store holds. */
export async function keyInStore(
  kind: keyof typeof SOURCES,
  bytes: Uint8Array,
  options: KeyOptions,
): Promise<Key> {
  const opened = await openStore(bytes, options);
  const alias = chooseAlias(opened.store, SOURCES[kind], options.alias);
  if (kind !== "public") return entryKey(opened, alias, options);
  const certificate = opened.store.getCertificate(alias);
  if (!certificate) throw new Failure(Exit.SECRET, `The entry "${alias}" has no certificate`);
  return blaming(Exit.SECRET, "Bad key", () => certificate.getPublicKey());
}
