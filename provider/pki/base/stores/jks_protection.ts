// JKS's own uses of SHA-1: the check of the file, and the encryption of a key. Nothing in either
// slows a search for the password.

import type { Bytes } from "@merlon/core";
import { concat, constantTimeEqual, randomBytes, utf8, xor } from "@merlon/core/internal";
import { der } from "@merlon/encodings/der";
import { bmpBytes, expand, hashParts } from "@merlon/pbkdf/internal";
import { SHA1 } from "@merlon/symmetric/digests";

/** The identifier of the scheme for keys. */
export const JKS_SCHEME_OID = "1.3.6.1.4.1.42.2.17.1.1";

/** The size of the check, and of a key's salt. */
export const CHECK_SIZE = 20;

/** Lends the password in UTF-16BE, with a function that hashes it before some other parts. */
function withPassword<T>(password: string, use: (hash: (...parts: Uint8Array[]) => Bytes) => T): T {
  const bytes = bmpBytes(password).subarray(0, -2);
  const digest = SHA1.create();
  try {
    return use((...parts) => hashParts(digest, bytes, ...parts));
  } finally {
    bytes.fill(0);
  }
}

/** The check that ends a file. */
export function fileCheck(password: string, contents: Uint8Array): Bytes {
  return withPassword(password, (hash) => hash(utf8("Mighty Aphrodite"), contents));
}

function masked(password: string, salt: Uint8Array, input: Uint8Array): Bytes {
  return withPassword(password, (hash) => {
    const last = salt.slice();
    const output = expand(input.length, () => {
      const block = hash(last);
      last.set(block);
      return block;
    });
    last.fill(0);
    xor(input, output, output);
    return output;
  });
}

/** Makes the `EncryptedPrivateKeyInfo` of a key, and wipes `plain`. */
export function protectJksKey(password: string, plain: Uint8Array): Bytes {
  const salt = randomBytes(CHECK_SIZE);
  const check = withPassword(password, (hash) => hash(plain));
  const data = concat([salt, masked(password, salt, plain), check]);
  plain.fill(0);
  return der.sequence(der.algorithm(JKS_SCHEME_OID, der.nothing()), der.octets(data));
}

/** Decrypts the data of such a structure, for the caller to wipe; undefined if the check fails. */
export function recoverJksKey(password: string, data: Uint8Array): Bytes | undefined {
  if (data.length <= 2 * CHECK_SIZE) return undefined;
  const salt = data.subarray(0, CHECK_SIZE);
  const plain = masked(password, salt, data.subarray(CHECK_SIZE, -CHECK_SIZE));
  const check = withPassword(password, (hash) => hash(plain));
  if (constantTimeEqual(check, data.subarray(-CHECK_SIZE))) return plain;
  plain.fill(0);
}
