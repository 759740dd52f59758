import { CertificateException, GeneralSecurityException } from "@merlon/core";

/** A certificate, or one of its extensions, is malformed. */
export class CertificateParsingException extends CertificateException {
  override name = "CertificateParsingException";
}

/** A certificate cannot be encoded. Merlon's own always can; this is for ported `catch` clauses. */
export class CertificateEncodingException extends CertificateException {
  override name = "CertificateEncodingException";
}

/** A certificate's validity period is over. */
export class CertificateExpiredException extends CertificateException {
  override name = "CertificateExpiredException";
}

/** A certificate's validity period has not begun. */
export class CertificateNotYetValidException extends CertificateException {
  override name = "CertificateNotYetValidException";
}

/** A key store is of an unknown type, was not loaded, or cannot hold an entry. */
export class KeyStoreException extends GeneralSecurityException {
  override name = "KeyStoreException";
}

/** An entry cannot be taken out of a key store. */
export class UnrecoverableEntryException extends GeneralSecurityException {
  override name = "UnrecoverableEntryException";
}

/** A key cannot be taken out of a key store, most often because the password is wrong. */
export class UnrecoverableKeyException extends UnrecoverableEntryException {
  override name = "UnrecoverableKeyException";
}
