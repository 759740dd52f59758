import type { Backend, ByteArray, Bytes } from "@merlon/core";

/** The two keys of a {@linkcode RawKem}, in the standard's encodings. */
export interface RawKeyPair {
  /** The encapsulation key, to publish. */
  readonly publicKey: Bytes;
  /** The expanded decapsulation key, to keep secret and to wipe after use. */
  readonly privateKey: Bytes;
}

/** What {@linkcode RawKem.encapsulate} makes. */
export interface RawEncapsulation {
  /** The message to send to the owner of the private key. */
  readonly encapsulation: Bytes;
  /** The 32 bytes that both sides then share. */
  readonly secret: Bytes;
}

/**
 * One parameter set of ML-KEM or Kyber, on plain bytes. A wrong length or a malformed key throws
 * `IllegalArgumentException`.
 */
export interface RawKem {
  /** Its name, such as "ML-KEM-768" or "Kyber768". */
  readonly name: string;
  /** The length of a public key in bytes. */
  readonly publicKeySize: number;
  /** The length of a private key in bytes. */
  readonly privateKeySize: number;
  /** The length of an encapsulation in bytes. */
  readonly encapsulationSize: number;
  /** The length of a shared secret in bytes. */
  readonly secretSize: number;
  /** Makes a key pair: at random, or from the 64 secret bytes d ‖ z, which then stand for it. */
  generateKeyPair(seed?: ByteArray): RawKeyPair;
  /**
   * Makes a secret for the owner of a public key. `randomness` is for known-answer tests: whoever
   * knows those 32 bytes knows the secret.
   */
  encapsulate(publicKey: ByteArray, randomness?: ByteArray): RawEncapsulation;
  /** Recovers the secret. A changed encapsulation gives an unrelated secret, and no error. */
  decapsulate(encapsulation: ByteArray, privateKey: ByteArray): Bytes;
  /** A copy of the public key that a private key holds. */
  getPublicKey(privateKey: ByteArray): Bytes;
  /** The back end in use. */
  getBackend(): Backend;
}
