import { AsymmetricBlockCipher } from "@merlon/asymmetric-spi";
import type { Backend, Bytes, RandomSource } from "@merlon/core";
import { systemRandom } from "@merlon/core/internal";
import { backendFor } from "@merlon/mceliece/goppa";
import type { Key } from "@merlon/jce";
import {
  type CodeSize,
  decryptPlain,
  encryptPlain,
  plainCapacity,
  type PlainPrivateKey,
  type PlainPublicKey,
} from "@merlon/mceliece";
import { checkDecrypted, checkParameters } from "./cipher_checks.ts";
import { PLAIN_KEYS } from "./plain_keys.ts";

const NAME = "McEliece";

/** The cipher `McEliece`. Grade: **legacy**. It does not withstand chosen ciphertexts. */
export class PlainCipher extends AsymmetricBlockCipher {
  #publicKey: PlainPublicKey | undefined;
  #privateKey: PlainPrivateKey | undefined;
  #random = systemRandom;

  /** "McEliece". */
  getName(): string {
    return NAME;
  }

  /** The length of the key's code. */
  getKeySize(key: Key): number {
    return PLAIN_KEYS.sizeOf(key, NAME);
  }

  /** Only encryption has a kernel. */
  override engineGetBackend(): Backend {
    return this.#publicKey ? backendFor(this.#publicKey.matrix) : "js";
  }

  /** Wipes the key and any buffered data. */
  override engineDestroy(): void {
    super.engineDestroy();
    if (this.#privateKey) PLAIN_KEYS.format.private.wipe(this.#privateKey);
    this.#publicKey = this.#privateKey = undefined;
  }

  /** Takes a "McEliece" public key. */
  protected initCipherEncrypt(key: Key, parameters: object | null, random: RandomSource): void {
    checkParameters(parameters, NAME);
    this.#setSizes(this.#publicKey = PLAIN_KEYS.publicNumbers(key, NAME));
    this.#random = random;
  }

  /** Takes a "McEliece" private key. */
  protected initCipherDecrypt(key: Key, parameters: object | null): void {
    checkParameters(parameters, NAME);
    this.#setSizes(this.#privateKey = PLAIN_KEYS.privateNumbers(key, NAME));
  }

  /** Encrypts one block. */
  protected messageEncrypt(input: Uint8Array): Bytes {
    return encryptPlain(this.#publicKey!, input, this.#random);
  }

  /** Decrypts one block. */
  protected messageDecrypt(input: Uint8Array): Bytes {
    return checkDecrypted(decryptPlain(this.#privateKey!, input), NAME);
  }

  #setSizes(size: CodeSize): void {
    this.maxPlainTextSize = plainCapacity(size);
    this.cipherTextSize = size.n >> 3;
  }
}
