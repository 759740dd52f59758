/**
 * Authenticated encryption with nothing to choose.
 *
 * @module
 */

import { FORWARD_AES } from "@merlon/aes/internal";
import { AEADBadTagException, type ByteArray, type Bytes, InvalidKeyException } from "@merlon/core";
import {
  checkBytes,
  checkSize,
  describeType,
  EMPTY,
  isByteArray,
  range,
  unshared,
} from "@merlon/core/internal";
import { GCM_CAPACITY } from "@merlon/gcm/internal";
import type { SecretKey } from "@merlon/jce";
import { aesGcm } from "./aes_gcm.ts";

const NONCE_SIZE = 12;
const TAG_SIZE = 16;

function checkKey(key: ByteArray): Uint8Array {
  checkSize(key.length, FORWARD_AES.keySizes, "key", "AES", InvalidKeyException);
  return checkBytes(key, "the key");
}

/** Runs `action` with the checked bytes of `key`, and wipes any copy afterwards. */
function withKey<T>(key: ByteArray | SecretKey, action: (bytes: Uint8Array) => T): T {
  if (isByteArray(key)) return action(checkKey(key));
  if (typeof key?.getAlgorithm !== "function") {
    throw new InvalidKeyException(
      `Cannot use ${describeType(key)} as a key: pass a Uint8Array or a SecretKey`,
    );
  }
  if (key.isDestroyed?.()) {
    throw new InvalidKeyException("Cannot use a destroyed key: make a new one");
  }
  const kind = `${key.getFormat()} key for ${key.getAlgorithm()}`;
  if (!/^RAW key for AES$/i.test(kind)) {
    throw new InvalidKeyException(`Cannot use a ${kind} with AES: pass a RAW key for AES`);
  }
  const bytes = key.getEncoded();
  try {
    return action(checkKey(bytes));
  } finally {
    bytes.fill(0);
  }
}

function packetOf(nonce: Uint8Array, aad: ByteArray | null | undefined) {
  return {
    nonce,
    aad: checkBytes(aad ?? EMPTY, "the associated data"),
    tagSize: TAG_SIZE,
  } as const;
}

/**
 * Encrypts and authenticates with AES-GCM under a random nonce. Grade: **recommended**.
 *
 * Seal at most 2³² messages under one key (NIST SP 800-38D, 8.3): beyond that, two nonces become
 * too likely to be equal. No provider is involved, so the policy on `Security` does not apply.
 *
 * @param key 16, 24 or 32 random bytes, or a `SecretKey` for AES. A password is not a key.
 * @param message The bytes to encrypt.
 * @param aad Data that is authenticated but not stored. {@linkcode unseal} needs the same.
 * @returns the 12-byte nonce, the ciphertext and the 16-byte tag.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { seal, unseal } from "@merlon/seal";
 *
 * const key = crypto.getRandomValues(new Uint8Array(32));
 * const message = new TextEncoder().encode("attack at dawn");
 * assertEquals(unseal(key, seal(key, message)), message);
 * ```
 */
export function seal(
  key: ByteArray | SecretKey,
  message: ByteArray,
  aad?: ByteArray | null,
): Bytes {
  const plaintext = checkBytes(message, "the message");
  const { length } = plaintext;
  checkSize(length, { min: 0, max: GCM_CAPACITY }, "message", "AES/GCM");
  const sealed = new Uint8Array(NONCE_SIZE + length + TAG_SIZE);
  const packet = packetOf(crypto.getRandomValues(range(sealed, 0, NONCE_SIZE)), aad);
  withKey(key, (bytes) => aesGcm(bytes, true, packet, plaintext, range(sealed, NONCE_SIZE)));
  return sealed;
}

/**
 * Verifies and decrypts what {@linkcode seal} made.
 *
 * @throws {AEADBadTagException} if the key or `aad` is wrong, or `sealed` was changed or cut short.
 */
export function unseal(
  key: ByteArray | SecretKey,
  sealed: ByteArray,
  aad?: ByteArray | null,
): Bytes {
  const bytes = unshared(checkBytes(sealed, "the sealed message"));
  const length = bytes.length - NONCE_SIZE - TAG_SIZE;
  const packet = packetOf(range(bytes, 0, NONCE_SIZE), aad);
  return withKey(key, (secret) => {
    const message = new Uint8Array(Math.max(0, length));
    if (length >= 0 && aesGcm(secret, false, packet, range(bytes, NONCE_SIZE), message)) {
      return message;
    }
    message.fill(0);
    throw new AEADBadTagException(
      "Authentication failed: the key or associated data is wrong, or the message was changed",
    );
  });
}
