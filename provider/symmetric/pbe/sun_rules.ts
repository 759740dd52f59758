// What SunJCE asks of passwords, keys and parameters.

import {
  type Bytes,
  InvalidAlgorithmParameterException,
  InvalidKeySpecException,
} from "@merlon/core";
import { checkSize, constantTimeEqual, type Sizes } from "@merlon/core/internal";
import type { AlgorithmParameterSpec, Key, PBEParameterSpec } from "@merlon/jce";
import { rawKey } from "@merlon/jce/internal";
import { bmpBytes, jdkUtf8 } from "@merlon/pbkdf/internal";
import { BcPasswordKey } from "./bc_key.ts";
import { checkPbeSpec, type Derivation, deriveMacKey } from "./derivation.ts";
import { hasPassword, notAPassword, ownParameters, PasswordKey, type PBEKey } from "./key.ts";
import { PBEKeySpec } from "./key_spec.ts";
import type { MacKeying } from "./mac.ts";

/** The salts of every scheme but PKCS #5 scheme 1. */
export const LONG_SALT: Sizes = { min: 8, max: Infinity };

function sevenBitText(bytes: Uint8Array): string {
  return bytes.reduce((text, byte) => text + String.fromCharCode(byte & 0x7f), "");
}

/** Whether SunJCE 17 takes a password: printable ASCII, or a single zero. */
export function isSunPassword(password: string): boolean {
  return password === "\0" || !/[^ -~]/.test(password);
}

/**
 * Makes a key as later JDKs do, which take any password. PKCS #5 gets its UTF-8, and PKCS #12 the
 * low seven bits of each of those bytes.
 */
export function laterSunKey(algorithm: string, password: string): PBEKey {
  const encoded = jdkUtf8(password);
  const spec = new PBEKeySpec(sevenBitText(encoded));
  return new PasswordKey({ factory: algorithm, spec, encoded });
}

/** Makes a key from the password alone. Any salt in `spec` is ignored. */
export function sunKey(algorithm: string, spec: PBEKeySpec): PBEKey {
  const password = spec.getPassword();
  if (isSunPassword(password)) return laterSunKey(algorithm, password);
  throw new InvalidKeySpecException(
    `Cannot make a ${algorithm} key from this password in SunJCE: use printable ASCII, or one of BC's schemes`,
  );
}

/** The encoding of a key that is labelled as a password's. */
export function encodedPassword(key: Key, user: string): Bytes {
  const label = key instanceof PasswordKey ? key.factory : key.getAlgorithm();
  if (/^PBE/i.test(label)) return rawKey(key, user);
  throw notAPassword(key, user);
}

/** The same, cut to seven bits unless it is the password in UTF-8 of one of SunJCE's own keys. */
export function asciiPassword(key: Key, user: string): Bytes {
  const bytes = encodedPassword(key, user);
  if (hasPassword(key) && !(key instanceof BcPasswordKey)) return bytes;
  for (let i = 0; i < bytes.length; i++) bytes[i] &= 0x7f;
  return bytes;
}

function passwordText(key: Key, user: string): string {
  if (hasPassword(key)) return key.getPassword();
  const bytes = encodedPassword(key, user);
  const text = sevenBitText(bytes);
  bytes.fill(0);
  return text;
}

/** A key's password for PKCS #12. An empty one keeps its closing zeros; a single zero is no bytes. */
export function bmpPassword(key: Key, user: string): Bytes {
  const password = passwordText(key, user);
  return password === "\0" ? new Uint8Array(0) : bmpBytes(password);
}

/** A key's password in UTF-8. */
export function utf8Password(key: Key, user: string): Bytes {
  return jdkUtf8(passwordText(key, user));
}

/** Returns `given` if its salt has one of the sizes, and it agrees with any that the key has. */
export function checkSunSpec(
  key: Key,
  given: AlgorithmParameterSpec | null,
  saltSizes: Sizes,
  user: string,
): PBEParameterSpec {
  const own = ownParameters(key);
  const spec = checkPbeSpec(given ?? own, user);
  const salt = spec.getSalt();
  const count = spec.getIterationCount();
  if (own && (own.getIterationCount() !== count || !constantTimeEqual(own.getSalt(), salt))) {
    throw new InvalidAlgorithmParameterException(
      `Cannot initialise ${user} with a salt or count other than the key's: make the key from the password alone`,
    );
  }
  checkSize(salt.length, saltSizes, "salt", user, InvalidAlgorithmParameterException);
  if (count > 0) return spec;
  throw new InvalidAlgorithmParameterException(
    `Cannot use 0 iterations with ${user}: use 1 or more`,
  );
}

/** The keying of one of SunJCE's password-based MACs. */
export function sunMacKeying(
  name: string,
  derivation: Derivation,
  password: (key: Key, user: string) => Bytes,
): MacKeying {
  return (key, given) => {
    if (!hasPassword(key)) encodedPassword(key, name).fill(0);
    const spec = checkSunSpec(key, given, LONG_SALT, name);
    return deriveMacKey(derivation, password(key, name), spec);
  };
}
