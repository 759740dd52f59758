import {
  type CertificateParts,
  EncodedPublicKey,
  keyAlgorithmOf,
  readCertificate,
} from "@merlon/asymmetric";
import {
  type Bytes,
  IllegalArgumentException,
  InvalidKeySpecException,
  IOException,
} from "@merlon/core";
import { checkString, copyOf, describeType } from "@merlon/core/internal";
import {
  checkAllowance,
  der,
  type DerAllowance,
  type DerValue,
  readDer,
  refusingWith,
  Tag,
} from "@merlon/encodings/der";
import { Certificate, type ProviderChoice, type PublicKey } from "@merlon/jce";
import {
  CertificateExpiredException,
  CertificateNotYetValidException,
  CertificateParsingException,
} from "../errors.ts";
import { findService, publicKeyOf } from "../keys.ts";
import { newAllowance } from "../limits.ts";
import { bcName } from "../names/format.ts";
import { readName } from "../names/name.ts";
import { PrintedName } from "../names/printed_name.ts";
import { type Principal, principalOf, type X500Principal } from "../names/x500_principal.ts";
import {
  type AlternativeName,
  bitsOf,
  EXTENSION,
  KNOWN_TO_JDK,
  readAlternativeNames,
  readKeyUsage,
  readPathLength,
} from "./extensions.ts";
import { checkAlgorithms, verifySignature } from "./signature.ts";
import { readTime } from "./time.ts";

/** Whose habits to follow where the JDK's and Bouncy Castle's differ. */
export type Dialect = "SunJCE" | "BC";

const WHAT = "the certificate";
const LIMITS = { lenient: true, maxBytes: 2 ** 20, maxDepth: 24 };

/** A key that no provider can read: it has its encoding and nothing else. */
class OpaquePublicKey extends EncodedPublicKey {}

let create: (encoded: Uint8Array, dialect: Dialect, allowance: DerAllowance) => X509Certificate;

/** Reads the certificates of one file from copies of their DER. Throws `IOException`. */
export function parseCertificates(
  all: readonly Uint8Array[],
  dialect: Dialect,
  allowance: DerAllowance = newAllowance(),
): X509Certificate[] {
  checkAllowance(all, WHAT, allowance);
  return all.map((encoded) => create(encoded, dialect, allowance));
}

/** `certificate` itself, or for another provider's, Merlon's reading of it. */
export function asX509(certificate: Certificate): X509Certificate {
  if (certificate instanceof X509Certificate) return certificate;
  if (certificate instanceof Certificate) {
    return parseCertificates([certificate.getEncoded()], "SunJCE")[0];
  }
  throw new IllegalArgumentException(
    `Cannot use ${describeType(certificate)} as a certificate: pass one from CertificateFactory`,
  );
}

/**
 * An X.509 certificate, from `CertificateFactory` or `KeyStore`. Having one says nothing of whether
 * to trust it: {@linkcode verify} checks one signature and {@linkcode checkValidity} two dates.
 * Merlon does not validate paths, revocation, constraints or host names.
 */
export class X509Certificate extends Certificate {
  readonly #encoded: Uint8Array;
  readonly #dialect: Dialect;
  readonly #parts: CertificateParts;
  readonly #serial: bigint;
  readonly #issuer: X500Principal;
  readonly #subject: X500Principal;
  readonly #period: readonly number[];
  readonly #keyUsage: readonly boolean[] | null;
  readonly #pathLength: number | null;
  #publicKey: PublicKey | undefined;

  static {
    create = (encoded, dialect, allowance) => new X509Certificate(encoded, dialect, allowance);
  }

  private constructor(encoded: Uint8Array, dialect: Dialect, allowance: DerAllowance) {
    super();
    this.#encoded = copyOf(encoded);
    this.#dialect = dialect;
    const parts = readCertificate(readDer(this.#encoded, WHAT, { ...LIMITS, allowance }));
    if (parts.version > 3) throw parts.signed.refusal(`it is of version ${parts.version}`);
    checkAlgorithms(parts);
    parts.signature.bits();
    this.#parts = parts;
    this.#serial = parts.serial.signed();
    this.#issuer = principalOf(parts.issuer);
    this.#subject = principalOf(parts.subject);
    this.#period = parts.validity.sequence(2).map(readTime);
    this.#keyUsage = this.#tolerated(EXTENSION.keyUsage, readKeyUsage, allowance);
    this.#pathLength = this.#tolerated(EXTENSION.basicConstraints, readPathLength, allowance);
  }

  /** "X.509". */
  getType(): string {
    return "X.509";
  }

  /** A copy of the certificate in DER. */
  getEncoded(): Bytes {
    return copyOf(this.#encoded);
  }

  /** A copy of the part that is signed. */
  getTBSCertificate(): Bytes {
    return copyOf(this.#parts.signed.encoded);
  }

  /** 1, 2 or 3. */
  getVersion(): number {
    return this.#parts.version;
  }

  /** The number that its issuer gave it. */
  getSerialNumber(): bigint {
    return this.#serial;
  }

  /** Who issued it. */
  getIssuerX500Principal(): X500Principal {
    return this.#issuer;
  }

  /** Whom it is about. */
  getSubjectX500Principal(): X500Principal {
    return this.#subject;
  }

  /** The issuer as the provider prints names. Java advises {@linkcode getIssuerX500Principal}. */
  getIssuerDN(): Principal {
    return this.#printed(this.#issuer, this.#parts.issuer);
  }

  /** The subject as the provider prints names. Java advises {@linkcode getSubjectX500Principal}. */
  getSubjectDN(): Principal {
    return this.#printed(this.#subject, this.#parts.subject);
  }

  /** The issuer's unique identifier, or null. */
  getIssuerUniqueID(): boolean[] | null {
    return this.#parts.uniqueIds[0] ? bitsOf(this.#parts.uniqueIds[0]) : null;
  }

  /** The subject's unique identifier, or null. */
  getSubjectUniqueID(): boolean[] | null {
    return this.#parts.uniqueIds[1] ? bitsOf(this.#parts.uniqueIds[1]) : null;
  }

  /** The first moment of its validity. */
  getNotBefore(): Date {
    return new Date(this.#period[0]);
  }

  /** The last moment of its validity. */
  getNotAfter(): Date {
    return new Date(this.#period[1]);
  }

  /** Throws `CertificateExpiredException` or `CertificateNotYetValidException` outside those two. */
  checkValidity(date: Date = new Date()): void {
    if (!(date instanceof Date) || Number.isNaN(date.getTime())) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(date)} as the date: pass a valid Date`,
      );
    }
    const [start, end] = [this.getNotBefore(), this.getNotAfter()];
    if (date < start) {
      throw new CertificateNotYetValidException(
        `The certificate is not valid before ${start.toISOString()}`,
      );
    }
    if (date > end) {
      throw new CertificateExpiredException(`The certificate expired at ${end.toISOString()}`);
    }
  }

  /** The subject's key. As in Java, one of an unknown algorithm has only its encoding. */
  getPublicKey(): PublicKey {
    const info = this.#parts.publicKey;
    const name = keyAlgorithmOf(info.oid) ?? info.oid;
    const isKnown = (provider?: string) => findService("KeyFactory", name, provider) !== undefined;
    const provider = this.#dialect === "BC" && isKnown("BC") ? "BC" : undefined;
    try {
      return this.#publicKey ??= isKnown()
        ? publicKeyOf(info, provider)
        : new OpaquePublicKey(name, info.encoded);
    } catch (cause) {
      if (!(cause instanceof InvalidKeySpecException)) throw cause;
      throw new CertificateParsingException(cause.message, { cause });
    }
  }

  /** The JCE name of the signature's algorithm, or its identifier if no provider knows it. */
  getSigAlgName(): string {
    return findService("Signature", this.getSigAlgOID())?.algorithm ?? this.getSigAlgOID();
  }

  /** The identifier of the signature's algorithm. */
  getSigAlgOID(): string {
    return this.#parts.algorithms[1].algorithm().oid;
  }

  /** The DER of that algorithm's parameters, or null. The JDK counts a NULL as none. */
  getSigAlgParams(): Bytes | null {
    const { parameters } = this.#parts.algorithms[1].algorithm();
    const isAbsent = !parameters || (parameters.tag === Tag.NULL && this.#dialect !== "BC");
    return isAbsent ? null : copyOf(parameters.encoded);
  }

  /** A copy of the signature. */
  getSignature(): Bytes {
    return copyOf(this.#parts.signature.bits());
  }

  /**
   * Checks that the owner of `key` signed the certificate, and nothing else.
   *
   * @throws {SignatureException} if not; `InvalidKeyException` for a key of another algorithm.
   */
  verify(key: PublicKey, provider?: ProviderChoice): void {
    verifySignature(this.#parts, key, provider ?? undefined);
  }

  /** The identifiers of the critical extensions, sorted; null if it has no extension at all. */
  getCriticalExtensionOIDs(): string[] | null {
    return this.#extensionOids(true);
  }

  /** The identifiers of the other extensions, likewise. */
  getNonCriticalExtensionOIDs(): string[] | null {
    return this.#extensionOids(false);
  }

  /** Whether it has a critical extension that JDK 17 does not know. Merlon enforces none. */
  hasUnsupportedCriticalExtension(): boolean {
    return this.#extensionOids(true)?.some((oid) => !KNOWN_TO_JDK.test(oid)) ?? false;
  }

  /** An extension's DER inside an OCTET STRING, or null. */
  getExtensionValue(oid: string): Bytes | null {
    const extension = this.#parts.extensions.get(checkString(oid, "the extension's identifier"));
    return extension ? der.octets(extension.value) : null;
  }

  /** For an authority, how many others may follow it, or 2³¹ − 1 for any number. Otherwise -1. */
  getBasicConstraints(): number {
    return this.#pathLength ?? -1;
  }

  /** The bits of the key usage, from `digitalSignature` to `decipherOnly`, or null. */
  getKeyUsage(): boolean[] | null {
    return this.#keyUsage && [...this.#keyUsage];
  }

  /** The identifiers of the key's purposes, or null. Throws `CertificateParsingException`. */
  getExtendedKeyUsage(): string[] | null {
    const read = (value: DerValue) => value.sequence().map((purpose) => purpose.oid());
    return this.#demanded(EXTENSION.extendedKeyUsage, read);
  }

  /** The subject's other names, or null. Throws `CertificateParsingException`. */
  getSubjectAlternativeNames(): AlternativeName[] | null {
    return this.#names(EXTENSION.subjectNames);
  }

  /** The issuer's other names, or null. Throws `CertificateParsingException`. */
  getIssuerAlternativeNames(): AlternativeName[] | null {
    return this.#names(EXTENSION.issuerNames);
  }

  /** A summary for people. It is shorter than Java's. */
  override toString(): string {
    return [
      `X.509 certificate, version ${this.getVersion()}`,
      `Subject: ${this.#subject}`,
      `Issuer: ${this.#issuer}`,
      `Serial number: ${this.#serial.toString(16)}`,
      `Valid: ${this.getNotBefore().toISOString()} to ${this.getNotAfter().toISOString()}`,
      `Signature algorithm: ${this.getSigAlgName()}`,
    ].join("\n  ");
  }

  #printed(principal: X500Principal, name: DerValue): Principal {
    const text = this.#dialect === "BC" ? bcName(readName(name)) : principal.toString();
    return new PrintedName(principal, text);
  }

  #names(oid: string): AlternativeName[] | null {
    return this.#demanded(oid, (value) => readAlternativeNames(value, this.#dialect === "BC"));
  }

  #extensionOids(critical: boolean): string[] | null {
    const all = [...this.#parts.extensions];
    if (all.length === 0) return null;
    return all.filter(([, it]) => it.critical === critical).map(([oid]) => oid).sort();
  }

  #decoded<T>(oid: string, read: (value: DerValue) => T, allowance: DerAllowance): T | null {
    const value = this.#parts.extensions.get(oid)?.value;
    const limits = { ...LIMITS, maxNodes: 20_000, allowance };
    return value ? read(readDer(value, `the extension ${oid} of ${WHAT}`, limits)) : null;
  }

  #demanded<T>(oid: string, read: (value: DerValue) => T): T | null {
    return refusingWith(
      CertificateParsingException,
      () => this.#decoded(oid, read, newAllowance()),
    );
  }

  /** As in Java, a malformed extension counts as absent unless it is critical. */
  #tolerated<T>(oid: string, read: (value: DerValue) => T, allowance: DerAllowance): T | null {
    try {
      return this.#decoded(oid, read, allowance);
    } catch (error) {
      const isFatal = this.#parts.extensions.get(oid)!.critical || allowance.left < 0;
      if (isFatal || !(error instanceof IOException)) throw error;
      return null;
    }
  }
}
