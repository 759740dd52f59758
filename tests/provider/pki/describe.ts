// Certificates, names and key stores as text, in the words of tests/java/Stores.java.

import { createHash } from "node:crypto";
import * as merlon from "../../../mod.ts";

function show(value: unknown): string {
  if (value instanceof Uint8Array) return value.toHex();
  if (value instanceof Date) return String(value.getTime());
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  return String(value).replaceAll("\n", "\\n").replaceAll("\r", "\\r");
}

const hash = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex").slice(0, 16);

export function describeName(name: merlon.X500Principal): string {
  const formats = ["RFC1779", "CANONICAL"].map((format) => name.getName(format));
  return show([name.getName(), ...formats, name, name.getEncoded()]);
}

function verdictOn(certificate: merlon.X509Certificate): string {
  try {
    certificate.verify(certificate.getPublicKey());
    return "self-signed";
  } catch (error) {
    if (error instanceof merlon.GeneralSecurityException) return "issued";
    throw error;
  }
}

/** The result of every getter. */
export function describeCertificate(it: merlon.X509Certificate): string {
  return show([
    ...[it.getType(), it.getVersion(), it.getSerialNumber()],
    ...[it.getSubjectX500Principal(), it.getIssuerX500Principal()].map(describeName),
    ...[it.getSubjectDN().getName(), it.getIssuerDN(), it.getNotBefore(), it.getNotAfter()],
    ...[it.getSigAlgName().toUpperCase(), it.getSigAlgOID(), it.getSigAlgParams()],
    ...[it.getPublicKey().getEncoded(), it.getIssuerUniqueID(), it.getSubjectUniqueID()],
    ...[it.getBasicConstraints(), it.getKeyUsage(), it.getExtendedKeyUsage()],
    ...[it.getSubjectAlternativeNames(), it.getIssuerAlternativeNames()],
    ...[it.getCriticalExtensionOIDs(), it.getNonCriticalExtensionOIDs()],
    ...[it.getExtensionValue("2.5.29.14"), it.hasUnsupportedCriticalExtension(), verdictOn(it)],
    ...[it.getSignature(), it.getTBSCertificate(), it.getEncoded()].map(hash),
  ]);
}

/** Each entry's alias, key and certificates. */
export function describeStore(store: merlon.KeyStore, password: string | null): string {
  return show(
    store.aliases().sort().map((alias) => {
      const key = store.getKey(alias, password);
      const chain = key ? store.getCertificateChain(alias) ?? [] : [store.getCertificate(alias)!];
      const keyFields = key ? [key.getAlgorithm(), hash(key.getEncoded())] : [];
      return [alias, ...keyFields, ...chain.map((link) => hash(link.getEncoded()))];
    }),
  );
}
