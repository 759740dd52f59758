import {
  AEADBadTagException,
  BadPaddingException,
  DataLengthException,
  IllegalArgumentException,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidCipherTextException,
  InvalidKeyException,
  OutputLengthException,
  ShortBufferException,
} from "@merlon/core";

/** The JCE's exception for one that a lightweight class threw while processing. */
export function processingError(error: unknown, authenticated = false): unknown {
  if (error instanceof OutputLengthException) return new ShortBufferException(error.message);
  if (error instanceof DataLengthException) return new IllegalBlockSizeException(error.message);
  if (!(error instanceof InvalidCipherTextException)) return error;
  return authenticated
    ? new AEADBadTagException(error.message)
    : new BadPaddingException(error.message);
}

/** The JCE's exception for one that a lightweight class threw at `init`, given a checked key. */
export function initError(error: unknown, badIvIsKeyError = false): unknown {
  if (!(error instanceof IllegalArgumentException)) return error;
  return new (badIvIsKeyError ? InvalidKeyException : InvalidAlgorithmParameterException)(
    error.message,
  );
}
