import type { Backend, BlockCipher, Bytes, CipherParameters, LightweightMac } from "@merlon/core";
import {
  Accumulator,
  BlockFeeder,
  checkBitSize,
  notInitialised,
  privateBytes,
} from "@merlon/core/internal";
import { ModeState } from "./mode_state.ts";

/** A MAC that is CBC encryption up to its last block, which each kind treats in its own way. */
export abstract class ChainedMac extends Accumulator implements LightweightMac {
  /** The engine, the IV and the chaining value. */
  protected readonly state: ModeState;
  readonly #feeder: BlockFeeder;
  readonly #macSize: number;

  /** `name` is the MAC's part of the algorithm name. The size is by default a block. */
  constructor(engine: BlockCipher, name: string, macSizeBits?: number) {
    super();
    this.state = new ModeState(engine, { name, ivSizes: (blockSize) => [blockSize] });
    const max = engine.getBlockSize();
    this.#macSize = checkBitSize(macSizeBits ?? 8 * max, { min: 1, max }, "MAC", this.state.name);
    this.#feeder = new BlockFeeder(max, 1, privateBytes);
  }

  /** Chains the message's last bytes, up to a block. `block` is zeros, to work in; it is wiped. */
  protected abstract chainLast(pending: Uint8Array, block: Uint8Array): void;

  /** Takes a `KeyParameter`, which means an IV of zeros, or a `ParametersWithIV`. */
  init(parameters: CipherParameters): void {
    this.state.init(true, parameters);
    this.reset();
  }

  /** The names of the engine and the MAC, such as "AES/CMAC". */
  getAlgorithmName(): string {
    return this.state.name;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.state.engine.getBackend();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#feeder.clear();
    this.state.register.set(this.state.iv);
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#feeder.clear();
    this.state.destroy();
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#macSize;
  }

  /** Chains all blocks but the last. */
  protected absorb(input: Uint8Array): void {
    if (!this.state.keyed) throw notInitialised(this.getAlgorithmName());
    this.#feeder.feed(input, (blocks) => this.chain(blocks));
  }

  /** Chains the last block, and cuts the MAC from the chaining value. */
  protected finish(): Bytes {
    const { register } = this.state;
    const block = privateBytes(register.length);
    this.chainLast(this.#feeder.pending, block);
    const mac = register.slice(0, this.#macSize);
    block.fill(0);
    this.reset();
    return mac;
  }

  /** Adds whole blocks to the chaining value. */
  protected chain(blocks: Uint8Array): void {
    this.state.transform("cbcEncrypt", blocks.length).cbcEncrypt(this.state.register, blocks);
  }
}
