import { withKeyFile } from "@merlon/asymmetric";
import { type ASN1Object, ASN1Primitive } from "@merlon/encodings/asn1";
import { refusingWith } from "@merlon/encodings/der";
import { X509CertificateHolder } from "./certificate_holder.ts";
import { PEMException } from "./errors.ts";
import {
  pairOf,
  PEMEncryptedKeyPair,
  type PEMKeyPair,
  PKCS8EncryptedPrivateKeyInfo,
} from "./key_pairs.ts";
import { PemReader } from "./pem_reader.ts";
import { PrivateKeyInfo, SubjectPublicKeyInfo } from "./structures.ts";

type Parsed = ASN1Object | PEMKeyPair | PEMEncryptedKeyPair;

function keyPair(bytes: Uint8Array, dekInfo?: string): Parsed {
  if (dekInfo !== undefined) return new PEMEncryptedKeyPair(dekInfo, bytes);
  const query = { what: "a private key", kinds: ["private"] } as const;
  return withKeyFile(bytes, query, ({ info }) => pairOf(info, bytes));
}

function privateKey(bytes: Uint8Array, dekInfo?: string): Parsed {
  if (dekInfo !== undefined) return new PEMEncryptedKeyPair(dekInfo, bytes);
  const query = { what: "a private key", kinds: ["private"] } as const;
  return withKeyFile(bytes, query, ({ info }) => PrivateKeyInfo.getInstance(info.encoded));
}

function publicKey(bytes: Uint8Array): Parsed {
  const query = { what: "a public key", kinds: ["public"] } as const;
  return withKeyFile(bytes, query, ({ info }) => SubjectPublicKeyInfo.getInstance(info.encoded));
}

function certificate(bytes: Uint8Array): Parsed {
  return new X509CertificateHolder(bytes);
}

const PARSERS: Readonly<Record<string, typeof keyPair>> = {
  "CERTIFICATE": certificate,
  "X509 CERTIFICATE": certificate,
  "PUBLIC KEY": publicKey,
  "RSA PUBLIC KEY": publicKey,
  "PRIVATE KEY": privateKey,
  "ENCRYPTED PRIVATE KEY": (bytes) => new PKCS8EncryptedPrivateKeyInfo(bytes),
  "RSA PRIVATE KEY": keyPair,
  "EC PRIVATE KEY": keyPair,
  "DSA PRIVATE KEY": keyPair,
  "EC PARAMETERS": (bytes) => ASN1Primitive.fromByteArray(bytes),
};

/**
 * Reads the keys and certificates of a PEM file one by one. `readPrivateKey` does it in one call.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { encodePem, KeyPairGenerator, PEMParser, PrivateKeyInfo, StringReader } from "@merlon/merlon";
 *
 * const pem = encodePem(KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate());
 * assert(new PEMParser(new StringReader(pem)).readObject() instanceof PrivateKeyInfo);
 * ```
 */
export class PEMParser extends PemReader {
  /**
   * The next object, or null at the end: an `X509CertificateHolder`, `SubjectPublicKeyInfo`,
   * `PrivateKeyInfo`, `PKCS8EncryptedPrivateKeyInfo`, `PEMKeyPair`, `PEMEncryptedKeyPair`, or the
   * `ASN1ObjectIdentifier` of a curve. Throws `PEMException` for any other type of block.
   */
  readObject(): ASN1Object | PEMKeyPair | PEMEncryptedKeyPair | null {
    const object = this.readPemObject();
    if (!object) return null;
    const type = object.getType();
    if (!Object.hasOwn(PARSERS, type)) {
      throw new PEMException(
        `Cannot parse a block of the type "${type}": it is no key or certificate. Use readPemObject`,
      );
    }
    const dekInfo = object.getHeaders().find((it) => it.getName() === "DEK-Info")?.getValue();
    const bytes = object.getContent();
    try {
      return refusingWith(PEMException, () => PARSERS[type](bytes, dekInfo));
    } finally {
      bytes.fill(0);
    }
  }

  /** The types of block that {@linkcode readObject} takes. */
  getSupportedTypes(): string[] {
    return Object.keys(PARSERS);
  }
}
