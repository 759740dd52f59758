// Java's exceptions, with Java's hierarchy. Each spells out its name, so that minifiers keep it.

/** The base of everything that Merlon throws. Messages never hold secret bytes. */
export class MerlonException extends Error {
  override name = "MerlonException";

  /** The message, under its Java name. */
  getMessage(): string {
    return this.message;
  }

  /** The error that led to this one, or null. */
  getCause(): unknown {
    return this.cause ?? null;
  }
}

/** A mistake in the calling program, as opposed to bad data. */
export class RuntimeException extends MerlonException {
  override name = "RuntimeException";
}

/** An argument has the wrong type, size or range. */
export class IllegalArgumentException extends RuntimeException {
  override name = "IllegalArgumentException";
}

/** A key generator was asked for a size that it does not make. */
export class InvalidParameterException extends IllegalArgumentException {
  override name = "InvalidParameterException";
}

/** A call came at the wrong time, such as before `init` or after `destroy`. */
export class IllegalStateException extends RuntimeException {
  override name = "IllegalStateException";
}

/** The algorithm has no such operation. */
export class UnsupportedOperationException extends RuntimeException {
  override name = "UnsupportedOperationException";
}

/** A provider or its device failed for a reason other than its input. */
export class ProviderException extends RuntimeException {
  override name = "ProviderException";
}

/** The base of the lightweight classes' unchecked exceptions. */
export class RuntimeCryptoException extends RuntimeException {
  override name = "RuntimeCryptoException";
}

/** A lightweight class got too little or too much input. */
export class DataLengthException extends RuntimeCryptoException {
  override name = "DataLengthException";
}

/** A lightweight class got too short an output buffer. Its state is unchanged. */
export class OutputLengthException extends DataLengthException {
  override name = "OutputLengthException";
}

/** The base of the lightweight classes' checked exceptions. */
export class CryptoException extends MerlonException {
  override name = "CryptoException";
}

/** A lightweight class found a bad tag, bad padding or a malformed ciphertext. */
export class InvalidCipherTextException extends CryptoException {
  override name = "InvalidCipherTextException";
}

/** Encoded data is malformed, or could not be read or written. */
export class IOException extends MerlonException {
  override name = "IOException";
}

/** The base of the JCE's checked exceptions. */
export class GeneralSecurityException extends MerlonException {
  override name = "GeneralSecurityException";
}

/** No provider knows the algorithm or mode, or the policy on `Security` refuses it. */
export class NoSuchAlgorithmException extends GeneralSecurityException {
  override name = "NoSuchAlgorithmException";
}

/** The padding is unknown, or does not go with the mode. */
export class NoSuchPaddingException extends GeneralSecurityException {
  override name = "NoSuchPaddingException";
}

/** No provider of that name is registered. */
export class NoSuchProviderException extends GeneralSecurityException {
  override name = "NoSuchProviderException";
}

/** The base of exceptions about keys. */
export class KeyException extends GeneralSecurityException {
  override name = "KeyException";
}

/** The key is of the wrong kind or size, or could not be unwrapped. */
export class InvalidKeyException extends KeyException {
  override name = "InvalidKeyException";
}

/** A key factory cannot make a key from the specification. */
export class InvalidKeySpecException extends GeneralSecurityException {
  override name = "InvalidKeySpecException";
}

/** An IV, nonce, tag size or other parameter does not suit the algorithm. */
export class InvalidAlgorithmParameterException extends GeneralSecurityException {
  override name = "InvalidAlgorithmParameterException";
}

/** `AlgorithmParameters` cannot take or give that kind of specification. */
export class InvalidParameterSpecException extends GeneralSecurityException {
  override name = "InvalidParameterSpecException";
}

/** The length of the message does not suit the cipher. */
export class IllegalBlockSizeException extends GeneralSecurityException {
  override name = "IllegalBlockSizeException";
}

/** Decryption found bad padding: the key is wrong or the data is damaged. */
export class BadPaddingException extends GeneralSecurityException {
  override name = "BadPaddingException";
}

/** Authentication failed: the key, nonce or associated data is wrong, or the data was changed. */
export class AEADBadTagException extends BadPaddingException {
  override name = "AEADBadTagException";
}

/** The output buffer is too short. The state is unchanged, so the call can be repeated. */
export class ShortBufferException extends GeneralSecurityException {
  override name = "ShortBufferException";
}

/** A digest does not fit in the buffer given for it. */
export class DigestException extends GeneralSecurityException {
  override name = "DigestException";
}

/** An encapsulation has the wrong length. */
export class DecapsulateException extends GeneralSecurityException {
  override name = "DecapsulateException";
}

/** A certificate is malformed. */
export class CertificateException extends GeneralSecurityException {
  override name = "CertificateException";
}
