import { IOException, MerlonException } from "@merlon/core";

/** A PEM object cannot be read or converted. */
export class PEMException extends IOException {
  override name = "PEMException";
}

/** A traditional PEM key cannot be encrypted or decrypted, most often because the password is wrong. */
export class EncryptionException extends PEMException {
  override name = "EncryptionException";
}

/** An object has no PEM form. */
export class PemGenerationException extends IOException {
  override name = "PemGenerationException";
}

/** A PKCS #8 key cannot be decrypted, most often because the password is wrong. */
export class PKCSException extends MerlonException {
  override name = "PKCSException";
}

/** Bouncy Castle's builders declare it. Merlon's never throw it; it is for ported `catch` clauses. */
export class OperatorCreationException extends MerlonException {
  override name = "OperatorCreationException";
}
