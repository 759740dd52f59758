// Java's exceptions, with Java's hierarchy. Each spells out its name, so that minifiers keep it.

/** JavaScript's options, from either those or Java's bare cause. */
function optionsFor(cause: unknown): ErrorOptions | undefined {
  if (cause == null) return undefined;
  return Object.prototype.toString.call(cause) === "[object Object]" && !(cause instanceof Error)
    ? cause
    : { cause };
}

/**
 * The base of everything that Merlon throws. Messages never hold secret bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { IllegalStateException, InvalidKeyException } from "@merlon/core";
 *
 * const cause = new InvalidKeyException("too short");
 * assertEquals(new IllegalStateException("no cipher", cause).getCause(), cause);
 * ```
 */
export class MerlonException extends Error {
  override name = "MerlonException";

  /** Takes a message, a cause, or both, as Java does. The cause may also come as `{ cause }`. */
  constructor(message?: unknown, cause?: unknown) {
    const causeAlone = message instanceof Error && cause === undefined;
    super(message == null ? undefined : String(message), optionsFor(causeAlone ? message : cause));
  }

  /** The message, under its Java name. */
  getMessage(): string {
    return this.message;
  }

  /** The same as {@linkcode getMessage}. */
  getLocalizedMessage(): string {
    return this.getMessage();
  }

  /** Sets the cause of an exception that has none yet, and returns the exception. */
  initCause(cause: unknown): this {
    if (cause === this) throw new IllegalArgumentException("An exception cannot be its own cause");
    if ("cause" in (this as Error)) {
      throw new IllegalStateException("Cannot replace the cause of an exception: set it once");
    }
    return Object.defineProperty(this, "cause", {
      value: cause,
      writable: true,
      configurable: true,
    });
  }

  /** Prints the exception, its stack and its causes with `console.error`. */
  printStackTrace(stream?: never): void {
    if (stream !== undefined) {
      throw new UnsupportedOperationException("Cannot print to a stream: write `stack` to it");
    }
    console.error(this);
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

/** A signature cannot be made or is malformed, or its object is not set up for the call. */
export class SignatureException extends GeneralSecurityException {
  override name = "SignatureException";
}
