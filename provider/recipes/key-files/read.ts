import { readCertificate, withKeyFile } from "@merlon/asymmetric";
import { refusingWith } from "@merlon/encodings/der";
import { InvalidKeyException, InvalidKeySpecException } from "@merlon/core";
import type { PrivateKey, PublicKey } from "@merlon/jce";
import { privateKeyOf, publicKeyOf } from "./any_key.ts";
import { EncryptedPrivateKeyInfo } from "./encrypted_key.ts";

/**
 * Reads a public key from DER, PEM, base64 or hex: X.509, PKCS #1, or the key of a certificate,
 * which it does not verify. Of a chain, it takes the first certificate.
 *
 * @throws {InvalidKeySpecException} saying what the input is, if it is no usable public key.
 */
export function readPublicKey(input: Uint8Array | string): PublicKey {
  const query = { what: "a public key", kinds: ["public", "certificate"] } as const;
  return refusingWith(
    InvalidKeySpecException,
    () =>
      withKeyFile(
        input,
        query,
        (entry) =>
          publicKeyOf("info" in entry ? entry.info : readCertificate(entry.value).publicKey),
      ),
  );
}

/**
 * Reads a private key from DER, PEM, base64 or hex: PKCS #8 with or without a password, PKCS #1 or
 * SEC 1. A key that needs no password ignores it.
 *
 * @throws {InvalidKeySpecException} if the input is no usable private key or the password is wrong.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { encodePem, KeyPairGenerator, readPrivateKey } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
 * const file = `Our key:\r\n${encodePem(key)}`;
 * assertEquals(readPrivateKey(file).getEncoded(), key.getEncoded());
 * ```
 */
export function readPrivateKey(input: Uint8Array | string, password?: string): PrivateKey {
  const query = { what: "a private key", kinds: ["private", "encrypted"] } as const;
  try {
    return refusingWith(InvalidKeySpecException, () =>
      withKeyFile(input, query, (entry) => {
        if ("info" in entry) return privateKeyOf(entry.info);
        if (password === undefined) throw entry.value.refusal("it is protected. Pass its password");
        return new EncryptedPrivateKeyInfo(entry.value.encoded).getKey(password);
      }));
  } catch (error) {
    throw error instanceof InvalidKeyException ? new InvalidKeySpecException(error.message) : error;
  }
}
