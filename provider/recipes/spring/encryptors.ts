import { AESEngine } from "@merlon/aes";
import { PaddedBufferedBlockCipher } from "@merlon/buffered";
import { CBCBlockCipher } from "@merlon/cbc";
import { AEADBadTagException, BadPaddingException } from "@merlon/core";
import { checkString } from "@merlon/core/internal";
import { decodeHex, encodeHex } from "@merlon/encodings";
import { GCMBlockCipher } from "@merlon/gcm";
import { jdkUtf8, plainText } from "@merlon/pbkdf/internal";
import { type BytesEncryptor, bytesEncryptor, type Mode } from "./bytes_encryptor.ts";

/** Encrypts text into hex and back, under one password and salt. */
export interface TextEncryptor {
  /** Returns any random IV and the ciphertext, in lower-case hex. */
  encrypt(text: string): string;
  /** Throws as a {@linkcode BytesEncryptor} does, also if the plaintext is not UTF-8. */
  decrypt(encrypted: string): string;
  /** Wipes the key. The encryptor cannot be used again. */
  destroy(): void;
}

const FAILURE =
  "Cannot decrypt the data: the password, the salt or the algorithm (CBC for standard and text, GCM for stronger and delux) is wrong, or the data is damaged";

const CBC: Mode = {
  create: () => new PaddedBufferedBlockCipher(new CBCBlockCipher(new AESEngine())),
  failure: () => new BadPaddingException(FAILURE),
};

const GCM: Mode = {
  create: () => new GCMBlockCipher(new AESEngine()),
  failure: () => new AEADBadTagException(FAILURE),
};

function textEncryptor(bytes: BytesEncryptor): TextEncryptor {
  return {
    encrypt(text) {
      const plain = jdkUtf8(checkString(text, "the text to encrypt"));
      const sealed = bytes.encrypt(plain);
      plain.fill(0);
      return encodeHex(sealed);
    },
    decrypt(encrypted) {
      const text = plainText(
        bytes.decrypt(decodeHex(checkString(encrypted, "the hex to decrypt"))),
      );
      if (text === undefined) throw new BadPaddingException(FAILURE);
      return text;
    },
    destroy: bytes.destroy,
  };
}

/**
 * Spring Security's `Encryptors`. Each takes a password and a salt in hex, and derives its AES-256
 * key once. Grade: **legacy**, for the 1,024 iterations of PBKDF2 with SHA-1 that Spring fixes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Encryptors } from "@merlon/spring";
 *
 * const encryptor = Encryptors.text("pässwörd-1944377640", "81dde6b99a022287");
 * const stored = "c52cdbb6f7e3d2e8fb20c131aa90cf3db145bf7de503487d80307eac01dcdcb8";
 * assertEquals(encryptor.decrypt(stored), "密码 £ 🔑");
 * ```
 */
export class Encryptors {
  private constructor() {}

  /** Bytes in GCM. */
  static stronger(password: string, salt: string): BytesEncryptor {
    return bytesEncryptor(password, salt, GCM);
  }

  /** Bytes in CBC, which does not authenticate. */
  static standard(password: string, salt: string): BytesEncryptor {
    return bytesEncryptor(password, salt, CBC);
  }

  /** Text in GCM, written as hex. */
  static delux(password: string, salt: string): TextEncryptor {
    return textEncryptor(Encryptors.stronger(password, salt));
  }

  /** Text in CBC, which does not authenticate, written as hex. */
  static text(password: string, salt: string): TextEncryptor {
    return textEncryptor(Encryptors.standard(password, salt));
  }

  /** Like {@linkcode text} with an IV of zeros, so equal texts give equal values. Grade: broken. */
  static queryableText(password: string, salt: string): TextEncryptor {
    return textEncryptor(bytesEncryptor(password, salt, { ...CBC, hasZeroIv: true }));
  }

  /** Does not encrypt: it returns each text as it is, for tests. */
  static noOpText(): TextEncryptor {
    return { encrypt: (text) => text, decrypt: (text) => text, destroy() {} };
  }
}
