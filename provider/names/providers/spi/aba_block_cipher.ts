import type { BlockCipher as Engine, RandomSource } from "@merlon/core";
import type { AlgorithmParameters, AlgorithmParameterSpec, Key } from "@merlon/jce";
import { checkKey } from "@merlon/jce/internal";
import { blockCipher } from "@merlon/symmetric";
import { DelegatingCipherSpi, factoryOf } from "@merlon/symmetric/delegating-spi";
import { SUN } from "@merlon/tables/internal";

/**
 * The base of block ciphers in the JCE of Australian Business Access (ABA), where it is called
 * `BlockCipher`. A subclass has the key and the blocks; this adds ECB and CBC, PKCS #5 padding or
 * none, and `InlineIvParameterSpec`. The default is ECB with padding.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BlockCipher, Cipher, SecretKeySpec } from "@merlon/merlon";
 *
 * class Inverter extends BlockCipher {
 *   protected setKey(): void {}
 *   protected encryptBlock(input: Uint8Array, at: number, size: number, output: Uint8Array, to: number) {
 *     for (let i = 0; i < size; i++) output[to + i] = ~input[at + i];
 *     return size;
 *   }
 *   protected decryptBlock = this.encryptBlock;
 * }
 *
 * const spi = new Inverter();
 * spi.engineInit(Cipher.ENCRYPT_MODE, new SecretKeySpec(new Uint8Array(8), "Any"));
 * assertEquals(spi.engineDoFinal(new Uint8Array(7)).toHex(), "fffffffffffffffe");
 * ```
 */
export abstract class ABABlockCipher extends DelegatingCipherSpi {
  /** The name of the class in Java. */
  static readonly ident: string = "au.net.aba.crypto.provider.BlockCipher";
  /** The size of a block in bytes, unless a subclass overrides `engineGetBlockSize`. */
  protected static readonly BLOCK_SIZE = 8;

  /** Makes a cipher, which needs `engineInit` before use. */
  constructor() {
    super(factoryOf(() => {
      const engine = this.#engine();
      return blockCipher({
        name: engine.getAlgorithmName(),
        grade: "legacy",
        rules: "SunJCE",
        blockSize: engine.getBlockSize(),
        keySizes: { min: 1, max: Infinity },
        createEngine: () => engine,
      }, [SUN.ECB, SUN.CBC]);
    }));
  }

  /** Takes the key, or throws `InvalidKeyException`. */
  protected abstract setKey(key: Key): void;

  /** Encrypts one block, and returns its size. */
  protected abstract encryptBlock(
    input: Uint8Array,
    inputOffset: number,
    length: number,
    output: Uint8Array,
    outputOffset: number,
  ): number;

  /** Decrypts one block, and returns its size. */
  protected abstract decryptBlock(
    input: Uint8Array,
    inputOffset: number,
    length: number,
    output: Uint8Array,
    outputOffset: number,
  ): number;

  /** The size of a block in bytes. */
  override engineGetBlockSize(): number {
    return ABABlockCipher.BLOCK_SIZE;
  }

  /** Passes the key to `setKey`, and starts the mode. */
  override engineInit(
    opmode: number,
    key: Key,
    parameters?: AlgorithmParameterSpec | AlgorithmParameters | RandomSource | null,
    random?: RandomSource | null,
  ): void {
    super.engineDestroy();
    this.setKey(checkKey(key));
    super.engineInit(opmode, key, parameters, random);
  }

  /** The subclass as an engine for the modes. */
  #engine(): Engine {
    const size = this.engineGetBlockSize();
    let encrypting = true;
    return {
      init: (forEncryption) => void (encrypting = forEncryption),
      getAlgorithmName: () => this.constructor.name,
      getBlockSize: () => size,
      reset() {},
      processBlock: (input: Uint8Array, inputOffset, output: Uint8Array, outputOffset = 0) => {
        // The modes work in place, which the subclass need not expect.
        const block = input.slice(inputOffset, inputOffset + size);
        if (encrypting) this.encryptBlock(block, 0, size, output, outputOffset);
        else this.decryptBlock(block, 0, size, output, outputOffset);
        block.fill(0);
        return size;
      },
    };
  }
}

/** As a type, Bouncy Castle's interface of a block cipher or a mode. */
export type BlockCipher = Engine;
/** As a class to extend, {@linkcode ABABlockCipher} under its name in Java. */
export const BlockCipher: typeof ABABlockCipher = ABABlockCipher;
