import { readCertificate, withKeyFile } from "@merlon/asymmetric";
import {
  type ByteArray,
  GeneralSecurityException,
  InvalidKeySpecException,
  IOException,
} from "@merlon/core";
import { checkString } from "@merlon/core/internal";
import type { ByteSource } from "@merlon/encodings";
import type { PrivateKey, PublicKey } from "@merlon/jce";
import { decryptKey, privateKeyOf, publicKeyOf, readInput } from "@merlon/pki/internal";
import { envelopeOfJwk } from "./jwk.ts";
import { needsPassword, onlyPrivateKey, onlyPublicKey } from "./only_key.ts";
import { withTraditionalKey } from "./traditional_key.ts";

function passwordIn(password: unknown): string | undefined {
  return password == null ? undefined : checkString(password, "the password");
}

/** Runs a reader, and gives all its refusals one class. */
function reading<K>(read: () => K): K {
  try {
    return read();
  } catch (cause) {
    const isRefusal = cause instanceof IOException || cause instanceof GeneralSecurityException;
    if (!isRefusal || cause instanceof InvalidKeySpecException) throw cause;
    throw new InvalidKeySpecException(cause.message, { cause });
  }
}

/**
 * Reads a public key from DER, PEM, base64 or hex: X.509, PKCS #1, a JWK, or the key of a
 * certificate, which it does not verify. Of a chain, it takes the first certificate.
 *
 * @throws {InvalidKeySpecException} saying what the input is, if it is no usable public key.
 */
export function readPublicKey(input: ByteArray | string | ByteSource): PublicKey;
/** Also reads the key of a key store that has one. Other input has no use for `password`. */
export function readPublicKey(
  input: ByteArray | string | ByteSource,
  password: string | null | undefined,
): PublicKey;
export function readPublicKey(
  input: ByteArray | string | ByteSource,
  password?: string | null,
): PublicKey {
  const query = {
    what: "a public key",
    kinds: ["public", "certificate", "store", "json"],
  } as const;
  return reading(() =>
    withKeyFile(readInput(input, query.what), query, (entry) => {
      if (entry.kind === "store") return onlyPublicKey(entry, passwordIn(password));
      if (entry.kind === "json") return readPublicKey(envelopeOfJwk(entry.text, "public"));
      return publicKeyOf("info" in entry ? entry.info : readCertificate(entry.value).publicKey);
    })
  );
}

/**
 * Reads a private key from DER, PEM, base64 or hex: PKCS #8, PKCS #1, SEC 1 or OpenSSL's DSA, each
 * with or without a password; a JWK; or a key store with one private key. A key that needs no
 * password ignores it.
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
export function readPrivateKey(
  input: ByteArray | string | ByteSource,
  password?: string | null,
): PrivateKey {
  const kinds = ["private", "encrypted", "traditional", "store", "json"] as const;
  const what = "a private key";
  return reading(() =>
    withKeyFile(readInput(input, what), { what, kinds }, (entry) => {
      if ("info" in entry) return privateKeyOf(entry.info);
      if (entry.kind === "json") return readPrivateKey(envelopeOfJwk(entry.text, "private"));
      const given = passwordIn(password);
      if (entry.kind === "store") return onlyPrivateKey(entry, given);
      if (given === undefined) throw needsPassword(what);
      return entry.kind === "traditional"
        ? withTraditionalKey(entry, given, (info) => privateKeyOf(info))
        : decryptKey(entry.value.encoded, given, privateKeyOf);
    })
  );
}
