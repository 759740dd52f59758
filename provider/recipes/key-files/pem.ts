import { InvalidKeyException } from "@merlon/core";
import { encodeBase64 } from "@merlon/encodings";
import type { Key } from "@merlon/jce";
import { checkKey } from "@merlon/jce/internal";
import { EncryptedPrivateKeyInfo } from "./encrypted_key.ts";

function labelOf(key: Key | EncryptedPrivateKeyInfo): string {
  if (key instanceof EncryptedPrivateKeyInfo) return "ENCRYPTED PRIVATE KEY";
  const format = checkKey(key).getFormat();
  if (format === "X.509") return "PUBLIC KEY";
  if (format === "PKCS#8") return "PRIVATE KEY";
  throw new InvalidKeyException(
    `Cannot write a key in the format ${format} as PEM: pass a public or a private key`,
  );
}

/** Writes a public, private or password-protected key as PEM (RFC 7468). */
export function encodePem(key: Key | EncryptedPrivateKeyInfo): string {
  const label = labelOf(key), encoded = key.getEncoded();
  const lines = encodeBase64(encoded).replace(/.{1,64}/g, "$&\n");
  encoded.fill(0);
  return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`;
}
