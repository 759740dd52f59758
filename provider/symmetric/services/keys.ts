// Checks the JCE's keys against an algorithm, and gives them to the lightweight classes.

import { InvalidKeyException, KeyParameter } from "@merlon/core";
import { checkSize, listChoices } from "@merlon/core/internal";
import type { Key } from "@merlon/jce";
import { lentKey, rawKey } from "@merlon/jce/internal";
import type { Keying } from "./construction.ts";

/** What an algorithm asks of its keys. */
export type KeyRules = Pick<Keying, "name" | "keySizes" | "keyNames">;

function checkLabel(label: string, { name, keyNames }: KeyRules): void {
  if (!keyNames || keyNames.includes(label)) return;
  if (keyNames.some((allowed) => allowed.toUpperCase() === label.toUpperCase())) return;
  throw new InvalidKeyException(
    `Cannot use a key for ${label} with ${name}: use a key for ${listChoices(keyNames)}`,
  );
}

function copyKey(key: Key, user: string): KeyParameter {
  const bytes = rawKey(key, user);
  const parameter = new KeyParameter(bytes);
  bytes.fill(0);
  return parameter;
}

/** Checks a key, and passes it to `use`, which must not keep it. Any copy is wiped afterwards. */
export function withKey<T>(key: Key, rules: KeyRules, use: (parameter: KeyParameter) => T): T {
  checkLabel(key.getAlgorithm(), rules);
  const lent = lentKey(key);
  const parameter = lent ?? copyKey(key, rules.name);
  try {
    checkSize(parameter.getKeyLength(), rules.keySizes, "key", rules.name, InvalidKeyException);
    return use(parameter);
  } finally {
    if (!lent) parameter.destroy();
  }
}

/** A checked copy of a key's bytes, for the caller to wipe. */
export function keyBytes(key: Key, rules: KeyRules): Uint8Array {
  return withKey(key, rules, (parameter) => parameter.getKey());
}

/** The size of a key in bits, as its provider counts them. */
export function keyBits(key: Key, keying: Keying): number {
  return withKey(
    key,
    keying,
    (parameter) => keying.reportedKeyBits ?? 8 * parameter.getKeyLength(),
  );
}
