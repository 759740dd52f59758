import {
  type ByteArray,
  type Bytes,
  type CipherParameters,
  CryptoException,
  type Digest,
  IllegalArgumentException,
  IllegalStateException,
  SignatureException,
} from "@merlon/core";
import {
  checkByte,
  checkBytes,
  describeType,
  inputRange,
  notInitialised,
} from "@merlon/core/internal";
import type { Signing, Verifying } from "../scheme_signature.ts";

/** Returns `value` if it is a digest of the lightweight API, with no message in it. */
export function checkDigest(value: unknown): Digest {
  const digest = value as Digest | undefined;
  if (typeof digest?.getDigestSize !== "function") {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(value)} as a digest: pass one such as new SHA256Digest()`,
    );
  }
  digest.reset();
  return digest;
}

/** A signature scheme of the lightweight API that takes its message in parts. */
export abstract class Signer {
  #bound: Signing | Verifying | undefined;

  /** Checks the parameters, and binds their key. */
  protected abstract bind(forSigning: boolean, parameters: CipherParameters): Signing | Verifying;

  /** Sets the private key to sign with, or the public key to verify with. */
  init(forSigning: boolean, parameters: CipherParameters): void {
    this.reset();
    this.#bound = undefined; // A refused key must not leave the last one in use.
    this.#bound = this.bind(forSigning, parameters);
  }

  /** Adds one byte, or a range of bytes. */
  update(input: number | ByteArray, inputOffset?: number, length?: number): void {
    const { message } = this.#started();
    if (typeof input === "number") message.update(Uint8Array.of(checkByte(input)));
    else message.update(inputRange(input, inputOffset, length));
  }

  /** Signs the message, and resets. */
  generateSignature(): Bytes {
    const bound = this.#started();
    if (!("sign" in bound)) throw new IllegalStateException("Cannot sign: call init(true, key)");
    try {
      return bound.sign();
    } catch (error) {
      throw error instanceof SignatureException ? new CryptoException(error.message) : error;
    } finally {
      this.reset();
    }
  }

  /** Checks a signature of the message, and resets. A malformed signature gives false. */
  verifySignature(signature: ByteArray): boolean {
    const bound = this.#started();
    if ("sign" in bound) throw new IllegalStateException("Cannot verify: call init(false, key)");
    try {
      return bound.verify(checkBytes(signature, "the signature"));
    } finally {
      this.reset();
    }
  }

  /** Forgets the message. */
  reset(): void {
    this.#bound?.message.reset();
  }

  #started(): Signing | Verifying {
    if (this.#bound) return this.#bound;
    throw notInitialised("The signer");
  }
}
