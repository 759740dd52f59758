import { type ByteArray, CertificateException, NoSuchAlgorithmException } from "@merlon/core";
import { ByteArrayOutputStream, type ByteSource } from "@merlon/encodings";
import { headerOf, refusingWith, Tag } from "@merlon/encodings/der";
import { bytesFrom, isSource } from "@merlon/encodings/internal";
import type { CertificateFactorySpi, ProviderChoice } from "@merlon/jce";
import { Facade, select } from "@merlon/jce/internal";
import { readInput } from "../input.ts";
import { checkCount, MAX_FILE_BYTES } from "../limits.ts";
import { asX509, type X509Certificate } from "./x509_certificate.ts";

const WHAT = "a certificate";
const NEWLINE = 0x0a;

/** Text is taken from a stream byte by byte. This is enough for the largest certificate. */
const MAX_TEXT_BYTES = 2 ** 21;

/** Takes one certificate from a stream and no more, so that the next call gets the next one. */
function nextCertificate(stream: ByteSource): Uint8Array {
  const taken = new ByteArrayOutputStream();
  const take = (count: number) => {
    const piece = bytesFrom(stream, WHAT, Math.min(count, MAX_FILE_BYTES + 1 - taken.size()));
    taken.write(piece);
    return piece;
  };
  const start = take(8);
  if (start[0] === Tag.SEQUENCE && start[1] >= 0x80) {
    take(Math.max(0, (headerOf(start)?.total ?? Infinity) - start.length));
    return taken.toByteArray();
  }
  const byte = new Uint8Array(1);
  for (let line = ""; stream.read(byte, 0, 1) === 1;) {
    checkCount(taken.size(), MAX_TEXT_BYTES, "or more bytes up to the end of a certificate", WHAT);
    taken.write(byte);
    if (byte[0] === NEWLINE && /--END [\w ]*CERTIFICATE-/.test(line)) break;
    if (byte[0] === NEWLINE) line = "";
    else if (line.length < 100) line += String.fromCharCode(byte[0]);
  }
  return taken.toByteArray();
}

/**
 * Reads X.509 certificates from DER, PEM, base64, hex or PKCS #7. It verifies nothing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CertificateFactory } from "@merlon/merlon";
 *
 * const certificate = CertificateFactory.getInstance("X.509").generateCertificate(`
 * -----BEGIN CERTIFICATE-----
 * MIHNMIGAAgEBMAUGAytlcDASMRAwDgYDVQQDDAdFeGFtcGxlMCAXDTI2MTIyMDA2
 * MzIzOFoYDzIxMjYxMTI2MDYzMjM4WjASMRAwDgYDVQQDDAdFeGFtcGxlMCowBQYD
 * K2VwAyEAL96sruR55t0TSG+5FEnUa928FRAolijGpQT3Tj69MrowBQYDK2VwA0EA
 * L0OogUV+n6AOai406iTfgwm7gzx34m7VhWxkNqdiJtMu5g608fhab3xLymzPUtQk
 * Tn2wWGnoOtnaE3sE9kXODQ==
 * -----END CERTIFICATE-----`);
 * assertEquals(certificate.getSubjectX500Principal().getName(), "CN=Example");
 * certificate.verify(certificate.getPublicKey());
 * ```
 */
export class CertificateFactory extends Facade<CertificateFactorySpi> {
  /** Makes a factory for the type "X.509". Throws `CertificateException` for any other. */
  static getInstance(type: string, provider?: ProviderChoice): CertificateFactory {
    try {
      return new CertificateFactory(select("CertificateFactory", type, provider));
    } catch (cause) {
      if (!(cause instanceof NoSuchAlgorithmException)) throw cause;
      throw new CertificateException(cause.message, { cause });
    }
  }

  /** The type that was given to `getInstance`. */
  getType(): string {
    return this.getAlgorithm();
  }

  /** Reads the first certificate. A stream is left at the next one. Throws `CertificateException`. */
  generateCertificate(input: ByteArray | string | ByteSource): X509Certificate {
    const take = () => isSource(input) ? nextCertificate(input) : readInput(input, WHAT);
    return this.#read(refusingWith(CertificateException, take))[0];
  }

  /** Reads all the certificates, and skips any keys. Throws `CertificateException`. */
  generateCertificates(input: ByteArray | string | ByteSource): X509Certificate[] {
    const file = readInput(input, WHAT);
    return file.length === 0 ? [] : this.#read(file);
  }

  #read(file: Uint8Array | string): X509Certificate[] {
    const read = () => this.selection.spi.engineGenerateCertificates(file).map(asX509);
    return refusingWith(CertificateException, read);
  }
}
