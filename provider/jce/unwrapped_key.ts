import { InvalidKeyException, InvalidKeySpecException } from "@merlon/core";
import { PKCS8EncodedKeySpec, X509EncodedKeySpec } from "./key_specs.ts";
import { type Key, SecretKeySpec } from "./keys.ts";
import { select } from "./lookup.ts";
import type { KeyFactorySpi } from "./spi.ts";

/** The types of key that `Cipher.unwrap` makes. */
export const KeyType = { PUBLIC: 1, PRIVATE: 2, SECRET: 3 } as const;

/** Makes a key from the bytes that were unwrapped, and wipes them. */
export function decodeKey(encoded: Uint8Array, algorithm: string, keyType: number): Key {
  try {
    if (keyType === KeyType.SECRET) return new SecretKeySpec(encoded, algorithm);
    return select<KeyFactorySpi>("KeyFactory", algorithm, undefined).attempt((factory) =>
      keyType === KeyType.PUBLIC
        ? factory.engineGeneratePublic(new X509EncodedKeySpec(encoded))
        : factory.engineGeneratePrivate(new PKCS8EncodedKeySpec(encoded))
    );
  } catch (error) {
    if (!(error instanceof InvalidKeySpecException)) throw error;
    // Without the cause: what the decoder saw was decrypted, and must not show.
    throw new InvalidKeyException(
      `Cannot unwrap the key: the wrapping key is wrong, or the data is no ${algorithm} key of that type`,
    );
  } finally {
    encoded.fill(0);
  }
}
