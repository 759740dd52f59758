import { AsymmetricHybridCipher } from "@merlon/asymmetric-spi";
import type { Backend, Bytes, RandomSource } from "@merlon/core";
import { inputRange, MessageBuffer, systemRandom } from "@merlon/core/internal";
import { backendFor } from "@merlon/mceliece/goppa";
import type { Key } from "@merlon/jce";
import type { Cca2PrivateKey, Cca2PublicKey, Conversion } from "@merlon/mceliece";
import { CCA2_KEYS } from "./cca2_keys.ts";
import { checkDecrypted, checkParameters } from "./cipher_checks.ts";

/** One of the three CCA2 ciphers. Grade: **legacy**. All its output comes from `doFinal`. */
export class Cca2Cipher extends AsymmetricHybridCipher {
  readonly #conversion: Conversion;
  readonly #input = new MessageBuffer();
  #publicKey: Cca2PublicKey | undefined;
  #privateKey: Cca2PrivateKey | undefined;
  #random = systemRandom;

  /** Makes the cipher of a conversion. */
  constructor(conversion: Conversion) {
    super();
    this.#conversion = conversion;
  }

  /** The cipher's JCE name. */
  getName(): string {
    return this.#conversion.name;
  }

  /** The length of the key's code. */
  getKeySize(key: Key): number {
    return CCA2_KEYS.sizeOf(key, this.getName());
  }

  /** Collects input. */
  update(input: Uint8Array, inputOffset: number, length: number): Bytes {
    this.#input.append(inputRange(input, inputOffset, length));
    return new Uint8Array(0);
  }

  /** Encrypts or decrypts all the input, and is then ready for another message. */
  doFinal(input: Uint8Array, inputOffset: number, length: number): Bytes {
    const conversion = this.#conversion;
    const buffered = this.#input.length > 0;
    if (buffered) this.update(input, inputOffset, length);
    const whole = buffered ? this.#input.bytes : inputRange(input, inputOffset, length);
    try {
      return this.isEncrypting()
        ? conversion.encrypt(this.#publicKey!, whole, this.#random)
        : checkDecrypted(conversion.decrypt(this.#privateKey!, whole), conversion.name);
    } finally {
      this.#input.clear();
    }
  }

  /** Only encryption has a kernel. */
  override engineGetBackend(): Backend {
    return this.#publicKey ? backendFor(this.#publicKey.matrix) : "js";
  }

  /** Wipes the key and any buffered data. */
  override engineDestroy(): void {
    super.engineDestroy();
    this.#input.clear();
    this.#privateKey?.code.wipe();
    this.#publicKey = this.#privateKey = undefined;
  }

  /** Takes a "McEliece-CCA2" public key. */
  protected initCipherEncrypt(key: Key, parameters: object | null, random: RandomSource): void {
    checkParameters(parameters, this.getName());
    this.#publicKey = CCA2_KEYS.publicNumbers(key, this.getName());
    this.#random = random;
  }

  /** Takes a "McEliece-CCA2" private key. */
  protected initCipherDecrypt(key: Key, parameters: object | null): void {
    checkParameters(parameters, this.getName());
    this.#privateKey = CCA2_KEYS.privateNumbers(key, this.getName());
  }

  /** The exact length of the ciphertext. */
  protected encryptOutputSize(inputLength: number): number {
    return this.#conversion.ciphertextSize(this.#publicKey!, this.#input.length + inputLength);
  }

  /** The length of the message, which Kobara-Imai's padding can shorten. */
  protected decryptOutputSize(inputLength: number): number {
    const total = this.#input.length + inputLength;
    return Math.max(0, this.#conversion.messageSize(this.#privateKey!, total));
  }

  /** 0: `update` writes nothing. */
  protected override updateOutputSize(): number {
    return 0;
  }
}
