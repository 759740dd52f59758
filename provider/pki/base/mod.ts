/**
 * X.509 certificates and names, and the entries of key stores. Nothing here validates a path of
 * certificates. `CertificateFactory` and `KeyStore` are in `@merlon/providers`.
 *
 * @module
 */

export type { AlternativeName } from "./certificates/extensions.ts";
export { X509Certificate } from "./certificates/x509_certificate.ts";
export * from "./errors.ts";
export { type Principal, X500Principal } from "./names/x500_principal.ts";
export { PKCS12Attribute } from "./stores/attribute.ts";
export {
  type KeyStoreEntry,
  PrivateKeyEntry,
  SecretKeyEntry,
  TrustedCertificateEntry,
} from "./stores/entries.ts";
export { PasswordProtection } from "./stores/protection.ts";
