import {
  type ByteArray,
  type Bytes,
  DataLengthException,
  IllegalArgumentException,
  InvalidCipherTextException,
  KeyParameter,
  type MessageCipher,
  ParametersWithIV,
} from "@merlon/core";
import { checkBytes, checkString, randomBytes } from "@merlon/core/internal";
import { SHA1Digest } from "@merlon/digests";
import { decodeHex } from "@merlon/encodings";
import { jdkUtf8, pbkdf2 } from "@merlon/pbkdf/internal";

/** Encrypts and decrypts bytes under one password and salt. */
export interface BytesEncryptor {
  /** Returns the IV, if it is a random one, then the ciphertext. */
  encrypt(plain: ByteArray): Bytes;
  /** Throws `BadPaddingException`, or in GCM its subclass `AEADBadTagException`, for a wrong key. */
  decrypt(encrypted: ByteArray): Bytes;
  /** Wipes the key. The encryptor cannot be used again. */
  destroy(): void;
}

/** One of the two modes of AES that Spring offers. */
export interface Mode {
  /** Makes the cipher. */
  create(): MessageCipher;
  /** The error for data that does not decrypt. */
  failure(): Error;
  /** Whether every IV is zeros, and not stored. */
  readonly hasZeroIv?: boolean;
}

const IV_SIZE = 16;
const KEY_SIZE = 32;
const ITERATIONS = 1024;

function deriveKey(password: string, saltHex: string): KeyParameter {
  const salt = decodeHex(checkString(saltHex, "the salt in hex"));
  if (salt.length === 0) {
    throw new IllegalArgumentException("Cannot use an empty salt: pass hex digits, usually 16");
  }
  const encoded = jdkUtf8(checkString(password, "the password"));
  const bytes = pbkdf2(new SHA1Digest(), encoded, salt, ITERATIONS, KEY_SIZE);
  const key = new KeyParameter(bytes);
  encoded.fill(0);
  bytes.fill(0);
  return key;
}

/** An encryptor in one of the modes. */
export function bytesEncryptor(password: string, saltHex: string, mode: Mode): BytesEncryptor {
  const key = deriveKey(password, saltHex);
  const cipher = mode.create();
  const stored = mode.hasZeroIv ? 0 : IV_SIZE;
  return {
    encrypt(input) {
      const plain = checkBytes(input, "the data to encrypt");
      const iv = mode.hasZeroIv ? new Uint8Array(IV_SIZE) : randomBytes(IV_SIZE);
      cipher.init(true, new ParametersWithIV(key, iv));
      const output = new Uint8Array(stored + cipher.getOutputSize(plain.length));
      output.set(iv.subarray(0, stored));
      cipher.processPacket(plain, 0, plain.length, output, stored);
      return output;
    },
    decrypt(input) {
      const encrypted = checkBytes(input, "the data to decrypt");
      // Any IV, and a tag or a block of padding.
      if (encrypted.length < stored + IV_SIZE) throw mode.failure();
      const iv = mode.hasZeroIv ? new Uint8Array(IV_SIZE) : encrypted;
      cipher.init(false, new ParametersWithIV(key, iv, 0, IV_SIZE));
      try {
        return cipher.processPacket(encrypted, stored);
      } catch (error) {
        const isBadData = error instanceof InvalidCipherTextException ||
          error instanceof DataLengthException;
        throw isBadData ? mode.failure() : error;
      }
    },
    destroy() {
      key.destroy();
      cipher.destroy?.();
    },
  };
}
