import { type ByteArray, type Bytes, IllegalStateException, KeyParameter } from "@merlon/core";
import { checkBitSize, checkBytes, checkSize } from "@merlon/core/internal";
import { RC6Engine } from "./engine.ts";

/** The key sizes of {@linkcode RC6Cipher}, in bits. */
export const KeySize = { BITS_128: 128, BITS_192: 192, BITS_256: 256 } as const;
/** One of the key sizes of {@linkcode RC6Cipher}, in bits. */
export type KeySize = 128 | 192 | 256;

/**
 * RC6 on single blocks, with the key given at each call or stored once. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeySize, RC6Cipher } from "@merlon/rc6";
 *
 * const block = new RC6Cipher(KeySize.BITS_128).encipher(new Uint8Array(16), new Uint8Array(16));
 * assertEquals(block.toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class RC6Cipher {
  readonly #engine = new RC6Engine();
  readonly #keySize: number;
  #storedKey: KeyParameter | undefined;

  /** Makes a cipher for keys of `keySize` bits. */
  constructor(keySize: KeySize) {
    this.#keySize = checkBitSize(keySize, [16, 24, 32], "key", "RC6Cipher");
  }

  /** The size of a block in bytes: 16. */
  getBlockSize(): number {
    return this.#engine.getBlockSize();
  }

  /** Enciphers one block. `key` is ignored while one is stored. */
  encipher(plaintext: ByteArray, key?: ByteArray | null): Bytes {
    return this.#process(true, plaintext, key);
  }

  /** Deciphers one block. `key` is ignored while one is stored. */
  decipher(ciphertext: ByteArray, key?: ByteArray | null): Bytes {
    return this.#process(false, ciphertext, key);
  }

  /** Stores a key, so that many blocks share one key schedule. */
  initKey(key: ByteArray): void {
    const checked = this.#checkKey(key);
    this.resetKey();
    this.#storedKey = checked;
  }

  /** Wipes the stored key. Calls need their own again. */
  resetKey(): void {
    this.#storedKey?.destroy();
    this.#storedKey = undefined;
    this.#engine.destroy();
  }

  #checkKey(key: ByteArray): KeyParameter {
    checkSize(checkBytes(key, "the key").length, [this.#keySize], "key", "this RC6Cipher");
    return new KeyParameter(key);
  }

  #process(forEncryption: boolean, block: ByteArray, key?: ByteArray | null): Bytes {
    checkSize(checkBytes(block, "the block").length, [this.getBlockSize()], "block", "RC6Cipher");
    if (!this.#storedKey && key == null) {
      throw new IllegalStateException("RC6Cipher has no key: pass one, or call initKey first");
    }
    const parameter = this.#storedKey ?? this.#checkKey(key!);
    const result = new Uint8Array(block.length);
    this.#engine.init(forEncryption, parameter);
    this.#engine.processBlock(block, 0, result, 0);
    if (!this.#storedKey) {
      parameter.destroy();
      this.#engine.destroy();
    }
    return result;
  }
}
