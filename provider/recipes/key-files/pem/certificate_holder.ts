import { readCertificate, withKeyFile } from "@merlon/asymmetric";
import { type ByteArray, CertificateException } from "@merlon/core";
import { checkBytes, describeType } from "@merlon/core/internal";
import { ASN1Object } from "@merlon/encodings/asn1";
import type { Principal, X509Certificate } from "@merlon/pki";
import { parseCertificates } from "@merlon/pki/internal";
import { CertificateFactory, type ProviderChoice } from "@merlon/providers";
import { checkProvider } from "./provider.ts";
import { SubjectPublicKeyInfo } from "./structures.ts";

/**
 * A certificate as `PEMParser` gives it. `JcaX509CertificateConverter` makes an `X509Certificate` of it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decodeBase64, X509CertificateHolder } from "@merlon/merlon";
 *
 * const holder = new X509CertificateHolder(decodeBase64(`
 * MIHNMIGAAgEBMAUGAytlcDASMRAwDgYDVQQDDAdFeGFtcGxlMCAXDTI2MTIyMDA2
 * MzIzOFoYDzIxMjYxMTI2MDYzMjM4WjASMRAwDgYDVQQDDAdFeGFtcGxlMCowBQYD
 * K2VwAyEAL96sruR55t0TSG+5FEnUa928FRAolijGpQT3Tj69MrowBQYDK2VwA0EA
 * L0OogUV+n6AOai406iTfgwm7gzx34m7VhWxkNqdiJtMu5g608fhab3xLymzPUtQk
 * Tn2wWGnoOtnaE3sE9kXODQ==`));
 * assertEquals(String(holder.getSubject()), "CN=Example");
 * ```
 */
export class X509CertificateHolder extends ASN1Object {
  readonly #certificate: X509Certificate;

  /** Reads DER. Throws `IOException`. */
  constructor(encoded: ByteArray) {
    const bytes = checkBytes(encoded, "the certificate");
    super(bytes);
    this.#certificate = parseCertificates([bytes], "BC")[0];
  }

  /** 1, 2 or 3. */
  getVersionNumber(): number {
    return this.#certificate.getVersion();
  }

  /** The number that its issuer gave it. */
  getSerialNumber(): bigint {
    return this.#certificate.getSerialNumber();
  }

  /** Who issued it, as a name to print or compare. */
  getIssuer(): Principal {
    return this.#certificate.getIssuerDN();
  }

  /** Whom it is about, likewise. */
  getSubject(): Principal {
    return this.#certificate.getSubjectDN();
  }

  /** The first moment of its validity. */
  getNotBefore(): Date {
    return this.#certificate.getNotBefore();
  }

  /** The last moment of its validity. */
  getNotAfter(): Date {
    return this.#certificate.getNotAfter();
  }

  /** Whether `date` lies between those two. */
  isValidOn(date: Date): boolean {
    return this.getNotBefore() <= date && date <= this.getNotAfter();
  }

  /** The subject's key. */
  getSubjectPublicKeyInfo(): SubjectPublicKeyInfo {
    const query = { what: "the certificate", kinds: ["certificate"] } as const;
    return withKeyFile(
      this.getEncoded(),
      query,
      ({ value }) => SubjectPublicKeyInfo.getInstance(readCertificate(value).publicKey.encoded),
    );
  }
}

/**
 * Makes an `X509Certificate` of a holder.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { JcaX509CertificateConverter, PEMParser, type X509CertificateHolder } from "@merlon/merlon";
 *
 * const holder = new PEMParser(`
 * -----BEGIN CERTIFICATE-----
 * MIHNMIGAAgEBMAUGAytlcDASMRAwDgYDVQQDDAdFeGFtcGxlMCAXDTI2MTIyMDA2
 * MzIzOFoYDzIxMjYxMTI2MDYzMjM4WjASMRAwDgYDVQQDDAdFeGFtcGxlMCowBQYD
 * K2VwAyEAL96sruR55t0TSG+5FEnUa928FRAolijGpQT3Tj69MrowBQYDK2VwA0EA
 * L0OogUV+n6AOai406iTfgwm7gzx34m7VhWxkNqdiJtMu5g608fhab3xLymzPUtQk
 * Tn2wWGnoOtnaE3sE9kXODQ==
 * -----END CERTIFICATE-----`).readObject() as X509CertificateHolder;
 * assertEquals(new JcaX509CertificateConverter().getCertificate(holder).getSigAlgName(), "Ed25519");
 * ```
 */
export class JcaX509CertificateConverter {
  #provider: ProviderChoice;

  /** Chooses the provider. */
  setProvider(provider: ProviderChoice): this {
    this.#provider = checkProvider(provider);
    return this;
  }

  /** Converts. Throws `CertificateException`. */
  getCertificate(holder: X509CertificateHolder): X509Certificate {
    if (!(holder instanceof X509CertificateHolder)) {
      throw new CertificateException(
        `Cannot make a certificate of ${describeType(holder)}: pass an X509CertificateHolder`,
      );
    }
    const factory = CertificateFactory.getInstance("X.509", this.#provider);
    return factory.generateCertificate(holder.getEncoded());
  }
}
