import type {
  Backend,
  BlockCipher,
  ByteArray,
  CipherParameters,
  MultiBlockCipher,
  StreamCipher,
} from "@merlon/core";
import {
  checkBitSize,
  checkInteger,
  copyOf,
  INTERNAL,
  privateBytes,
  range,
  StreamProcessor,
} from "@merlon/core/internal";
import { type ModeRules, ModeState } from "./mode_state.ts";

/**
 * A mode whose keystream for each segment is the encryption of a register: CFB, OFB and CTR. A
 * subclass handles whole segments; this class handles the bytes before and after them.
 */
export abstract class KeystreamMode extends StreamProcessor
  implements MultiBlockCipher, StreamCipher {
  /** The engine, the IV and the register. */
  protected readonly state: ModeState;
  /** The input so far of an unfinished segment. The register moves on when it is complete. */
  readonly #segment: Uint8Array;
  readonly #keystream: Uint8Array;
  #used = 0;

  /** `segmentBits` defaults to the engine's block size. */
  constructor(engine: BlockCipher, rules: ModeRules, segmentBits?: number) {
    super();
    this.state = new ModeState(engine, rules);
    const max = engine.getBlockSize();
    this.#segment = privateBytes(
      checkBitSize(segmentBits ?? 8 * max, { min: 1, max }, "segment", this.state.name),
    );
    this.#keystream = privateBytes(max);
  }

  /** Processes whole segments and moves the register on. `output` is `input` or clear of it. */
  protected abstract processSegments(input: Uint8Array, output: Uint8Array): void;

  /** Takes a `ParametersWithIV`. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.state.init(forEncryption, parameters);
    this.reset();
  }

  /** The names of the engine and the mode, such as "AES/CFB8". */
  getAlgorithmName(): string {
    return this.state.name;
  }

  /** The size of a segment in bytes. */
  getBlockSize(): number {
    return this.#segment.length;
  }

  /** The unit, in bytes, that {@linkcode processBlocks} counts in: the segment size. */
  getMultiBlockSize(): number {
    return this.#segment.length;
  }

  /** The engine under the mode. */
  getUnderlyingCipher(): BlockCipher {
    return this.state.engine.underlying;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.state.engine.getBackend();
  }

  /** Processes one segment and returns its size. */
  processBlock(
    input: ByteArray,
    inputOffset: number,
    output: ByteArray,
    outputOffset = 0,
  ): number {
    return this.processBlocks(input, inputOffset, 1, output, outputOffset);
  }

  /** Processes `blockCount` segments and returns their size in bytes. */
  processBlocks(
    input: ByteArray,
    inputOffset: number,
    blockCount: number,
    output: ByteArray,
    outputOffset = 0,
  ): number {
    const length = checkInteger(blockCount, "the block count") * this.#segment.length;
    return this.processBytes(input, inputOffset, length, output ?? null, outputOffset);
  }

  /** Returns to the IV. */
  reset(): void {
    this.state.register.set(this.state.iv);
    this.#forgetSegment();
  }

  /** Returns a function that undoes all processing from now on. */
  checkpoint(): () => void {
    const register = copyOf(this.state.register);
    const begun = this.#segment.slice(0, this.#used);
    return () => {
      this.state.register.set(register);
      this.#forgetSegment();
      this.#processPart(begun, new Uint8Array(begun.length), 0, begun.length);
    };
  }

  /** @internal The state, for the wrappers that share the mode. */
  [INTERNAL](): ModeState {
    return this.state;
  }

  /** Wipes the key, the register and the keystream. */
  destroy(): void {
    this.state.destroy();
    this.#forgetSegment();
  }

  /** Processes bytes of any length. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    const size = this.#segment.length;
    const start = Math.min(input.length, (size - this.#used) % size);
    const end = input.length - (input.length - start) % size;
    this.#processPart(input, output, 0, start);
    if (end > start) this.processSegments(range(input, start, end), range(output, start, end));
    this.#processPart(input, output, end, input.length);
  }

  #processPart(input: Uint8Array, output: Uint8Array, start: number, end: number): void {
    if (start === end) return;
    const { register } = this.state;
    const segment = this.#segment;
    if (this.#used === 0) {
      this.state.transform("ecb", register.length).ecb(register, this.#keystream);
    }
    for (let i = start; i < end; i++, this.#used++) {
      segment[this.#used] = input[i];
      output[i] = segment[this.#used] ^ this.#keystream[this.#used];
    }
    if (this.#used < segment.length) return;
    this.processSegments(segment, segment);
    this.#forgetSegment();
  }

  #forgetSegment(): void {
    if (this.#used === 0) return;
    this.#segment.fill(0);
    this.#keystream.fill(0);
    this.#used = 0;
  }
}
