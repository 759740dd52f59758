import {
  type Backend,
  type Bytes,
  IllegalStateException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  type RandomSource,
} from "@merlon/core";
import { MessageBuffer, systemRandom } from "@merlon/core/internal";
import { type AlgorithmParameterSpec, CipherSpi, type Key } from "@merlon/jce";
import { encrypts } from "@merlon/jce/internal";
import { open, overheadOf, seal } from "./hpke.ts";
import { checkNoParameters } from "./kem_spi.ts";
import { type RawKey, rawPrivateKey, rawPublicKey } from "./raw_keys.ts";

/** The `Kyber` cipher: HPKE under an ML-KEM or a Kyber key. The README gives its format. */
export class KyberCipher extends CipherSpi {
  readonly #message = new MessageBuffer();
  readonly #aad = new MessageBuffer();
  /** Set by `engineInit`, which `Cipher` calls before anything that needs it. */
  #key: RawKey | undefined;
  #encrypting = false;
  #random = systemRandom;

  /** Takes only the two names by which Java says that there is no mode. */
  override engineSetMode(mode: string): void {
    if (!/^(NONE|ECB)$/i.test(mode)) {
      throw new NoSuchAlgorithmException("it has no modes: use NONE");
    }
  }

  /** Takes only "ZeroPadding", which changes nothing. */
  override engineSetPadding(padding: string): void {
    if (padding.toUpperCase() === "ZEROPADDING") return;
    throw new NoSuchPaddingException("it takes only ZeroPadding");
  }

  /** Takes a public key to encrypt or wrap, and a private one to decrypt or unwrap. */
  engineInit(
    opmode: number,
    key: Key,
    parameters: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    this.engineDestroy();
    checkNoParameters(parameters, "Kyber");
    this.#encrypting = encrypts(opmode);
    this.#key = this.#encrypting
      ? rawPublicKey(key, "to encrypt with Kyber")
      : rawPrivateKey(key, "to decrypt with Kyber");
    this.#random = random;
  }

  /** Exactly how many bytes `engineDoFinal` gives for `inputLength` more. */
  engineGetOutputSize(inputLength: number): number {
    const length = this.#message.length + inputLength;
    const overhead = overheadOf(this.#key!.variant);
    return this.#encrypting ? length + overhead : Math.max(0, length - overhead);
  }

  /** Adds to HPKE's `aad`. */
  override engineUpdateAAD(input: Uint8Array): void {
    if (this.#message.length > 0) {
      throw new IllegalStateException(
        "Cannot add associated data after the message has begun: call updateAAD before update",
      );
    }
    this.#aad.append(input);
  }

  /** Buffers the input. */
  engineUpdate(input: Uint8Array): null {
    this.#message.append(input);
    return null;
  }

  /** Buffers the input, so it needs no room. */
  override engineUpdateInto(input: Uint8Array): number {
    this.engineUpdate(input);
    return 0;
  }

  /** Seals or opens the whole message, and is then ready for another. */
  engineDoFinal(input: Uint8Array): Bytes {
    const { variant, bytes } = this.#key!;
    const buffered = this.#message.length > 0;
    if (buffered) this.#message.append(input);
    const message = buffered ? this.#message.bytes : input;
    try {
      return this.#encrypting
        ? seal(variant, bytes, message, this.#aad.bytes, this.#random)
        : open(variant, bytes, message, this.#aad.bytes);
    } finally {
      this.#forgetMessage();
    }
  }

  /** The back end of the KEM. */
  override engineGetBackend(): Backend {
    return this.#key!.variant.kem.getBackend();
  }

  /** Wipes the key and any buffered data. */
  override engineDestroy(): void {
    this.#key?.bytes.fill(0);
    this.#key = undefined;
    this.#forgetMessage();
  }

  #forgetMessage(): void {
    this.#message.clear();
    this.#aad.clear();
  }
}
