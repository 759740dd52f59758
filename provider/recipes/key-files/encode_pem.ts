import { encodePemSection } from "@merlon/asymmetric";
import { InvalidKeyException } from "@merlon/core";
import { Certificate, type Key } from "@merlon/jce";
import { checkKey } from "@merlon/jce/internal";
import { EncryptedPrivateKeyInfo } from "./encrypted_key.ts";

function labelOf(key: Key | Certificate | EncryptedPrivateKeyInfo): string {
  if (key instanceof Certificate) return "CERTIFICATE";
  if (key instanceof EncryptedPrivateKeyInfo) return "ENCRYPTED PRIVATE KEY";
  const format = checkKey(key).getFormat();
  if (format === "X.509") return "PUBLIC KEY";
  if (format === "PKCS#8") return "PRIVATE KEY";
  throw new InvalidKeyException(
    `Cannot write a key in the format ${format} as PEM: pass a public or a private key`,
  );
}

/** Writes a public, private or password-protected key, or a certificate, as PEM (RFC 7468). */
export function encodePem(key: Key | Certificate | EncryptedPrivateKeyInfo): string {
  const label = labelOf(key);
  const encoded = key.getEncoded();
  const text = encodePemSection(label, encoded);
  encoded.fill(0);
  return text;
}
