import { keyAlgorithmOf, withKeyFile } from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import type { Certificate, Key, PrivateKey, SecretKey } from "@merlon/jce";
import { checkKey } from "@merlon/jce/internal";
import { asX509, type X509Certificate } from "../certificates/x509_certificate.ts";
import { PKCS12Attribute } from "./attribute.ts";
import { kindOf } from "./common.ts";

/** What `KeyStore.getEntry` gives and `setEntry` takes. */
export type KeyStoreEntry = PrivateKeyEntry | SecretKeyEntry | TrustedCertificateEntry;

function checkKind<K extends Key>(key: K, kind: string): K {
  if (kindOf(checkKey(key)) === kind) return key;
  throw new IllegalArgumentException(
    `Cannot make this entry of a key in the format ${key.getFormat()}: pass a ${kind} key`,
  );
}

/** The kind of key that an encoding states. Providers differ in what `getAlgorithm` calls it. */
function familyOf(key: Key): string {
  const encoded = key.getEncoded();
  const query = { what: "the key", kinds: ["public", "private"] } as const;
  try {
    return withKeyFile(encoded, query, ({ info }) => keyAlgorithmOf(info.oid) ?? info.oid);
  } finally {
    encoded.fill(0);
  }
}

function checkAttributes(attributes: Iterable<PKCS12Attribute>): PKCS12Attribute[] {
  const list = attributes?.[Symbol.iterator] ? [...attributes] : [attributes];
  if (list.every((attribute) => attribute instanceof PKCS12Attribute)) return list;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(attributes)} as attributes: pass an array of PKCS12Attribute`,
  );
}

/** A copy of a chain of certificates, which a private key must have. */
export function checkChain(
  chain: readonly Certificate[] | null | undefined,
  key?: Key,
): X509Certificate[] {
  if (chain != null && !Array.isArray(chain)) {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(chain)} as a chain: pass an array of certificates`,
    );
  }
  if (chain?.length || !key || kindOf(key) !== "private") return (chain ?? []).map(asX509);
  throw new IllegalArgumentException("Cannot store a private key alone: pass its certificates too");
}

/**
 * A private key and its chain of certificates.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { KeyPairGenerator, KeyStore } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
 * assertThrows(() => new KeyStore.PrivateKeyEntry(key, []), Error, "pass its certificates");
 * ```
 */
export class PrivateKeyEntry {
  readonly #key: PrivateKey;
  readonly #chain: X509Certificate[];
  readonly #attributes: PKCS12Attribute[];

  /** `chain` starts with the key's own certificate. Only their algorithms are compared. */
  constructor(
    key: PrivateKey,
    chain: readonly Certificate[],
    attributes: Iterable<PKCS12Attribute> = [],
  ) {
    this.#key = checkKind(key, "private");
    this.#chain = checkChain(chain, key);
    this.#attributes = checkAttributes(attributes);
    const [own, certified] = [key, this.#chain[0].getPublicKey()].map(familyOf);
    if (own !== certified) {
      throw new IllegalArgumentException(
        `Cannot pair a ${key.getAlgorithm()} key with a certificate for another algorithm: start the chain with the key's own`,
      );
    }
  }

  /** The key. */
  getPrivateKey(): PrivateKey {
    return this.#key;
  }

  /** The key's own certificate. */
  getCertificate(): X509Certificate {
    return this.#chain[0];
  }

  /** A copy of the chain. */
  getCertificateChain(): X509Certificate[] {
    return [...this.#chain];
  }

  /** The attributes. */
  getAttributes(): PKCS12Attribute[] {
    return [...this.#attributes];
  }

  /** Names the subject, never the key. */
  toString(): string {
    return `Private key entry for ${this.#chain[0].getSubjectX500Principal()}`;
  }
}

/**
 * A secret key, or a stored password.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyStore, SecretKeySpec } from "@merlon/merlon";
 *
 * const entry = new KeyStore.SecretKeyEntry(new SecretKeySpec(new Uint8Array(16), "AES"));
 * assertEquals(entry.getSecretKey().getAlgorithm(), "AES");
 * ```
 */
export class SecretKeyEntry {
  readonly #key: SecretKey;
  readonly #attributes: PKCS12Attribute[];

  /** Makes the entry. */
  constructor(key: SecretKey, attributes: Iterable<PKCS12Attribute> = []) {
    this.#key = checkKind(key, "secret");
    this.#attributes = checkAttributes(attributes);
  }

  /** The key. */
  getSecretKey(): SecretKey {
    return this.#key;
  }

  /** The attributes. */
  getAttributes(): PKCS12Attribute[] {
    return [...this.#attributes];
  }

  /** Names the algorithm, never the key. */
  toString(): string {
    return `Secret key entry with algorithm ${this.#key.getAlgorithm()}`;
  }
}

/**
 * A certificate that the store's owner trusts.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CertificateFactory, KeyStore } from "@merlon/merlon";
 *
 * const certificate = CertificateFactory.getInstance("X.509").generateCertificate(`
 * -----BEGIN CERTIFICATE-----
 * MIHNMIGAAgEBMAUGAytlcDASMRAwDgYDVQQDDAdFeGFtcGxlMCAXDTI2MTIyMDA2
 * MzIzOFoYDzIxMjYxMTI2MDYzMjM4WjASMRAwDgYDVQQDDAdFeGFtcGxlMCowBQYD
 * K2VwAyEAL96sruR55t0TSG+5FEnUa928FRAolijGpQT3Tj69MrowBQYDK2VwA0EA
 * L0OogUV+n6AOai406iTfgwm7gzx34m7VhWxkNqdiJtMu5g608fhab3xLymzPUtQk
 * Tn2wWGnoOtnaE3sE9kXODQ==
 * -----END CERTIFICATE-----`);
 * const store = KeyStore.getInstance("PKCS12");
 * store.load(null);
 * store.setEntry("root", new KeyStore.TrustedCertificateEntry(certificate), null);
 * assertEquals(store.getCertificateAlias(certificate), "root");
 * ```
 */
export class TrustedCertificateEntry {
  readonly #certificate: X509Certificate;
  readonly #attributes: PKCS12Attribute[];

  /** Makes the entry. */
  constructor(certificate: Certificate, attributes: Iterable<PKCS12Attribute> = []) {
    this.#certificate = asX509(certificate);
    this.#attributes = checkAttributes(attributes);
  }

  /** The certificate. */
  getTrustedCertificate(): X509Certificate {
    return this.#certificate;
  }

  /** The attributes. */
  getAttributes(): PKCS12Attribute[] {
    return [...this.#attributes];
  }

  /** Names the subject. */
  toString(): string {
    return `Trusted certificate entry for ${this.#certificate.getSubjectX500Principal()}`;
  }
}
