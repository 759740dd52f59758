import { type Backend, isEnabled } from "./backends.ts";
import type { BlockAlgorithm } from "./block_algorithm.ts";
import type { BlockTransform, Work } from "./block_transform.ts";
import { clearOf, constantTimeEqual, copyOf, EMPTY } from "./bytes.ts";
import { checkInteger, describeType, inputRange, outputRange } from "./checks.ts";
import { IllegalArgumentException, IllegalStateException } from "./errors.ts";
import type { BlockCipher, MultiBlockCipher } from "./interfaces.ts";
import { JsMemory, JsRoutines } from "./js_routines.ts";
import { type CipherParameters, keyOf, type KeyParameter } from "./parameters.ts";
import { checkSize, type Sizes } from "./sizes.ts";
import { WindowTransform } from "./window_transform.ts";

/** The size of job that `getBackend` answers for before any work. */
const BULK = 2 ** 20;

/** The error for any use before `init`. */
export function notInitialised(algorithm: string): IllegalStateException {
  return new IllegalStateException(`${algorithm} is not initialised: call init first`);
}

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
    input: Uint8Array,
    inputOffset: number,
    output: Uint8Array,
    outputOffset = 0,
  ): number {
    return this.processBlocks(input, inputOffset, 1, output, outputOffset);
  }

  /** Processes `blockCount` blocks and returns their size in bytes. */
  processBlocks(
    input: Uint8Array,
    inputOffset: number,
    blockCount: number,
    output: Uint8Array,
    outputOffset = 0,
  ): number {
    const length = checkInteger(blockCount, "the block count") * this.getBlockSize();
    const source = inputRange(input, inputOffset, length);
    const target = outputRange(output, outputOffset, length);
    this.process(clearOf(source, target), target);
    return length;
  }
}

let select: (engine: BlockEngine, work: Work, length: number) => BlockTransform;

/**
 * The base of every block engine. It picks a back end for each job, and expands a key only when a
 * back end first needs it: `init` with the same key again costs one comparison.
 */
export class BlockEngine extends BlockProcessor implements MultiBlockCipher {
  readonly #algorithm: BlockAlgorithm;
  /** Two slots for each implementation, one per direction; null where the host refused. */
  #transforms: (BlockTransform | null | undefined)[] = [];
  #key: Uint8Array | undefined;
  #tuning = 0;
  #forEncryption = true;
  #backend: Backend | undefined;

  static {
    select = (engine, work, length) => engine.#select(work, length);
  }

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
    if (!this.#key || tuning !== this.#tuning || !constantTimeEqual(key, this.#key)) {
      this.destroy();
      this.#key = copyOf(key);
      this.#tuning = tuning;
    }
    this.#forEncryption = forEncryption;
    this.#backend = undefined;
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
    return this.#backend ?? this.#select("ecb", BULK).backend;
  }

  /** Does nothing: an engine keeps no state between blocks. */
  reset(): void {}

  /** Wipes the key and its schedules. */
  destroy(): void {
    for (const transform of this.#transforms) transform?.destroy();
    this.#transforms = [];
    this.#key?.fill(0);
    this.#key = this.#backend = undefined;
  }

  /** Enciphers or deciphers each block alone. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    this.#select("ecb", input.length).ecb(input, output);
  }

  #select(work: Work, length: number): BlockTransform {
    const key = this.#key;
    if (!key) throw notInitialised(this.#algorithm.name);
    for (let i = 0;; i++) {
      const implementation = this.#algorithm.implementations[i];
      if (
        !isEnabled(implementation.backend) ||
        implementation.suits?.(work, length, key.length) === false
      ) continue;
      const slot = 2 * i + (this.#forEncryption ? 0 : 1);
      if (this.#transforms[slot] === undefined) {
        this.#transforms[slot] = implementation.create(key, this.#forEncryption, this.#tuning) ??
          null;
      }
      const transform = this.#transforms[slot];
      if (!transform) continue;
      this.#backend = transform.backend;
      return transform;
    }
  }
}

const adapters = /* @__PURE__ */ new WeakMap<BlockCipher, BlockTransform>();

/** Builds the bulk operations on a caller's own cipher, in memory of its own: it may wrap ours. */
function adapt(cipher: BlockCipher): BlockTransform {
  const memory = new JsMemory(), { bytes } = memory, blockSize = cipher.getBlockSize();
  const kernel = new JsRoutines(memory, blockSize, (_, start, end) => {
    for (let at = start; at < end; at += blockSize) cipher.processBlock(bytes, at, bytes, at);
  });
  return new WindowTransform({
    backend: "js",
    kernel,
    blockSize,
    forEncryption: true,
    schedule: EMPTY,
  });
}

/**
 * The fastest way to do `length` bytes of `work` with an initialised cipher, in its current
 * direction. Ask again for each job, because the answer changes with the key and the size.
 */
export function transformOf(cipher: BlockCipher, work: Work, length: number): BlockTransform {
  if (cipher instanceof BlockEngine) return select(cipher, work, length);
  if (!adapters.has(cipher)) adapters.set(cipher, adapt(cipher));
  return adapters.get(cipher)!;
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
