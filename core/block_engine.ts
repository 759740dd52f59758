import { INTERNAL } from "./internal_access.ts";
import { EngineKey } from "./engine_key.ts";
import type { Backend } from "./backends.ts";
import type { BlockAlgorithm } from "./block_algorithm.ts";
import { type ByteArray, clearOf } from "./bytes.ts";
import { checkInteger, describeType, inputRange, notInitialised, outputRange } from "./checks.ts";
import { IllegalArgumentException } from "./errors.ts";
import type { BlockCipher, MultiBlockCipher } from "./interfaces.ts";
import { type CipherParameters, keyOf, type KeyParameter } from "./parameters.ts";
import { checkSize, type Sizes } from "./sizes.ts";

/** Java's `processBlock` and `processBlocks` and their buffer rules, for engines and block modes. */
export abstract class BlockProcessor {
  /** The size of a block in bytes. */
  abstract getBlockSize(): number;

  /** Processes whole blocks into `output`, which is as long and is `input` or clear of it. */
  protected abstract process(input: Uint8Array, output: Uint8Array): void;

  /** The unit, in bytes, that {@linkcode processBlocks} counts in: the block size. */
  getMultiBlockSize(): number {
    return this.getBlockSize();
  }

  /** Processes one block and returns its size. */
  processBlock(
    input: ByteArray,
    inputOffset: number,
    output: ByteArray,
    outputOffset = 0,
  ): number {
    return this.processBlocks(input, inputOffset, 1, output, outputOffset);
  }

  /** Processes `blockCount` blocks and returns their size in bytes. */
  processBlocks(
    input: ByteArray,
    inputOffset: number,
    blockCount: number,
    output: ByteArray,
    outputOffset = 0,
  ): number {
    const length = checkInteger(blockCount, "the block count") * this.getBlockSize();
    const source = inputRange(input, inputOffset, length);
    const target = outputRange(output, outputOffset, length);
    this.process(clearOf(source, target), target);
    return length;
  }
}

/** What an engine's latest `init` set. */
export interface EngineSetting {
  /** The key, until it is destroyed. */
  key: EngineKey | undefined;
  /** The direction. */
  forEncryption: boolean;
}

/**
 * The base of every block engine. It picks a back end for each job, and expands a key only when a
 * back end first needs it: `init` with the same key again costs one comparison.
 */
export class BlockEngine extends BlockProcessor implements MultiBlockCipher {
  readonly #algorithm: BlockAlgorithm;
  readonly #setting: EngineSetting = { key: undefined, forEncryption: true };

  /** Makes an engine for `algorithm`. */
  constructor(algorithm: BlockAlgorithm) {
    super();
    this.#algorithm = algorithm;
  }

  /** Sets the direction and the key, which is copied. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    const { name, keySizes } = this.#algorithm;
    const key = keyOf(parameters, name);
    checkSize(key.length, keySizes, "key", name);
    const tuning = this.#algorithm.tuning?.(parameters as KeyParameter) ?? 0;
    const setting = this.#setting;
    if (!setting.key?.matches(key, tuning)) {
      setting.key?.release();
      setting.key = new EngineKey(this.#algorithm, key, tuning);
    }
    setting.key.latest = undefined;
    setting.forEncryption = forEncryption;
  }

  /** Bouncy Castle's name for the cipher. */
  getAlgorithmName(): string {
    return this.#algorithm.name;
  }

  /** The size of a block in bytes. */
  getBlockSize(): number {
    return this.#algorithm.blockSize;
  }

  /** The sizes of key that `init` takes, in bytes. */
  getKeySizes(): Sizes {
    return this.#algorithm.keySizes;
  }

  /** The back end of the latest work or, before any, the one that bulk work would get. */
  getBackend(): Backend {
    return this.#keyed().backend(this.#setting.forEncryption);
  }

  /** Does nothing: an engine keeps no state between blocks. */
  reset(): void {}

  /** Wipes the key and its schedules, also for the modes that run under that key. */
  destroy(): void {
    this.#setting.key?.wipe();
    this.#setting.key = undefined;
  }

  /** @internal The key and the direction, for the modes. */
  [INTERNAL](): Readonly<EngineSetting> {
    return this.#setting;
  }

  /** Enciphers or deciphers each block alone. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    this.#keyed().transform(this.#setting.forEncryption, "ecb", input.length).ecb(input, output);
  }

  #keyed(): EngineKey {
    if (!this.#setting.key) throw notInitialised(this.#algorithm.name);
    return this.#setting.key;
  }
}

/** Returns `cipher` if it is a block cipher that `owner`, a mode or a MAC, can be built on. */
export function checkBlockCipher(cipher: BlockCipher, owner: string): BlockCipher {
  if (typeof cipher?.processBlock === "function") return cipher;
  throw new IllegalArgumentException(
    `Cannot build ${owner} on ${
      describeType(cipher)
    }: pass a block cipher, such as new AESEngine()`,
  );
}
