// What a token and an exported store hold inside their envelopes (docs/hardware.md).

import type { Bytes } from "@merlon/core";
import { concat, utf8 } from "@merlon/core/internal";
import { SecretKeySpec } from "@merlon/jce";
import { algorithmNamed, ALGORITHMS } from "./algorithms.ts";
import { damaged, detailOf, type MasterKeys } from "./master_keys.ts";

/** Tokens by label. */
export type Store = Map<string, Uint8Array>;

/** Wraps a clear key, and destroys it. */
export function writeToken(masterKeys: MasterKeys, key: SecretKeySpec): Bytes {
  const bytes = key.getEncoded();
  try {
    return masterKeys.seal("token", algorithmNamed(key.getAlgorithm()).id, bytes);
  } finally {
    bytes.fill(0);
    key.destroy();
  }
}

/** The algorithm that a token names. */
export function algorithmOf(token: Uint8Array): string {
  const algorithm = ALGORITHMS.find(({ id }) => id === detailOf(token));
  if (algorithm) return algorithm.name;
  throw damaged("token");
}

/** The clear key in a token, for the caller to destroy. */
export function readToken(
  masterKeys: MasterKeys,
  token: Uint8Array,
  orPrevious = false,
): SecretKeySpec {
  const bytes = masterKeys.open("token", token, orPrevious);
  try {
    return new SecretKeySpec(bytes, algorithmOf(token));
  } finally {
    bytes.fill(0);
  }
}

/** A token under the current master key, for one under that or the previous. */
export function renewToken(masterKeys: MasterKeys, token: Uint8Array): Bytes {
  return writeToken(masterKeys, readToken(masterKeys, token, true));
}

/** The same labels, with their tokens renewed. */
export function renewStore(masterKeys: MasterKeys, store: Store): Store {
  return new Map([...store].map(([label, token]) => [label, renewToken(masterKeys, token)]));
}

/** Each label and then its token, both after a byte that gives their length. */
export function writeStore(masterKeys: MasterKeys, store: Store): Bytes {
  const fields = [...store].flatMap(([label, token]) => [utf8(label), token]);
  const contents = concat(fields.flatMap((field) => [Uint8Array.of(field.length), field]));
  return masterKeys.seal("store", 0, contents);
}

/** All of an exported store, under the current master key, or an error. */
export function readStore(masterKeys: MasterKeys, exported: Uint8Array): Store {
  const contents = masterKeys.open("store", exported, true);
  const store: Store = new Map();
  let at = 0;
  const field = (): Uint8Array => {
    const end = at + 1 + contents[at];
    if (!(end <= contents.length)) throw damaged("store");
    return contents.subarray(at + 1, at = end);
  };
  while (at < contents.length) store.set(String.fromCharCode(...field()), field());
  return renewStore(masterKeys, store);
}
