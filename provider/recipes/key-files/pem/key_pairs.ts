// What `PEMParser` gives for private keys other than plain PKCS #8.

import { type KeyInfo, withKeyFile } from "@merlon/asymmetric";
import type { ByteArray } from "@merlon/core";
import { checkBytes, copyOf } from "@merlon/core/internal";
import { ASN1Object } from "@merlon/encodings/asn1";
import { refusingWith } from "@merlon/encodings/der";
import { decryptKey } from "@merlon/pki/internal";
import { withTraditionalKey } from "../traditional_key.ts";
import { publicHalfOf } from "./bare_keys.ts";
import {
  type InputDecryptorProvider,
  passwordOf,
  type PEMDecryptorProvider,
} from "./encryption.ts";
import { EncryptionException, PKCSException } from "./errors.ts";
import { PrivateKeyInfo, SubjectPublicKeyInfo } from "./structures.ts";

/**
 * The two halves of an RSA, EC or DSA key in OpenSSL's traditional form.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const keys = m.KeyPairGenerator.getInstance("EC").generateKeyPair();
 * const pair = new m.PEMKeyPair(
 *   m.SubjectPublicKeyInfo.getInstance(keys.getPublic()),
 *   m.PrivateKeyInfo.getInstance(keys.getPrivate()),
 * );
 * const copy = new m.JcaPEMKeyConverter().getKeyPair(pair);
 * assertEquals(copy.getPublic().getEncoded(), keys.getPublic().getEncoded());
 * ```
 */
export class PEMKeyPair {
  readonly #publicInfo: SubjectPublicKeyInfo | null;
  readonly #privateInfo: PrivateKeyInfo;

  /** Pairs two envelopes. */
  constructor(publicInfo: SubjectPublicKeyInfo | null, privateInfo: PrivateKeyInfo) {
    this.#publicInfo = publicInfo;
    this.#privateInfo = privateInfo;
  }

  /** The public key; null for an EC key that was written without it. */
  getPublicKeyInfo(): SubjectPublicKeyInfo | null {
    return this.#publicInfo;
  }

  /** The private key. */
  getPrivateKeyInfo(): PrivateKeyInfo {
    return this.#privateInfo;
  }
}

/** The pair of a bare key, whose envelope is `info`. */
export function pairOf(info: KeyInfo, bare: Uint8Array): PEMKeyPair {
  const half = publicHalfOf(info, bare);
  const publicInfo = half ? SubjectPublicKeyInfo.getInstance(half) : null;
  return new PEMKeyPair(publicInfo, PrivateKeyInfo.getInstance(info.encoded));
}

/** Such a pair under a password. */
export class PEMEncryptedKeyPair {
  readonly #dekInfo: string;
  readonly #bytes: Uint8Array;

  /** Use `PEMParser`. */
  constructor(dekInfo: string, bytes: Uint8Array) {
    this.#dekInfo = dekInfo;
    this.#bytes = copyOf(bytes);
  }

  /** OpenSSL's name of the cipher. */
  getDekAlgName(): string {
    return this.#dekInfo.split(",")[0];
  }

  /** Decrypts it. Throws `EncryptionException` if the password is wrong. */
  decryptKeyPair(decryptor: PEMDecryptorProvider): PEMKeyPair {
    const password = passwordOf(decryptor, "JcePEMDecryptorProviderBuilder()");
    const block = { dekInfo: this.#dekInfo, bytes: this.#bytes };
    return refusingWith(EncryptionException, () => withTraditionalKey(block, password, pairOf));
  }
}

/**
 * A PKCS #8 key under a password.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const key = m.KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
 * const file = m.EncryptedPrivateKeyInfo.encryptKey(key, "pass", { iterations: 1000 }).getEncoded();
 * const decryptor = new m.JcePKCSPBEInputDecryptorProviderBuilder().build("pass");
 * const info = new m.PKCS8EncryptedPrivateKeyInfo(file).decryptPrivateKeyInfo(decryptor);
 * assertEquals(info.getEncoded(), key.getEncoded());
 * ```
 */
export class PKCS8EncryptedPrivateKeyInfo extends ASN1Object {
  /** Reads DER. Throws `IOException`. */
  constructor(encoded: ByteArray) {
    const query = { what: "the password-protected key", kinds: ["encrypted"] } as const;
    super(
      withKeyFile(checkBytes(encoded, query.what), query, ({ value }) => copyOf(value.encoded)),
    );
  }

  /** Decrypts it. Throws `PKCSException` if the password is wrong. */
  decryptPrivateKeyInfo(decryptor: InputDecryptorProvider): PrivateKeyInfo {
    const password = passwordOf(decryptor, "JceOpenSSLPKCS8DecryptorProviderBuilder()");
    const use = ({ encoded }: KeyInfo) => PrivateKeyInfo.getInstance(encoded);
    return refusingWith(PKCSException, () => decryptKey(this.getEncoded(), password, use));
  }
}
