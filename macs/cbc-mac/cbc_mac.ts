import {
  type Backend,
  type BlockCipher,
  type BlockCipherPadding,
  type Bytes,
  type CipherParameters,
  IllegalArgumentException,
  type LightweightMac,
} from "@merlon/core";
import {
  Accumulator,
  BlockFeeder,
  checkBitSize,
  describeType,
  notInitialised,
} from "@merlon/core/internal";
import { backendOf, ModeState } from "@merlon/mode-base";

function checkPadding(
  padding: BlockCipherPadding | null,
  owner: string,
): BlockCipherPadding | null {
  if (padding === null || typeof padding.addPadding === "function") return padding;
  throw new IllegalArgumentException(
    `Cannot use ${
      describeType(padding)
    } as the padding of ${owner}: pass one such as new ISO7816d4Padding(), or null`,
  );
}

/**
 * CBC-MAC (ISO/IEC 9797-1, algorithm 1) over any block cipher. It is sound only if all messages
 * under a key have the same length. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CBCBlockCipherMac } from "@merlon/cbc-mac";
 * import { KeyParameter } from "@merlon/core";
 * import { DESEngine } from "@merlon/des";
 *
 * const mac = new CBCBlockCipherMac(new DESEngine());
 * mac.init(new KeyParameter(Uint8Array.fromHex("0123456789abcdef")));
 * mac.update(new TextEncoder().encode("7654321 Now is the time for "));
 * assertEquals(mac.doFinal().toHex(), "f1d30f68");
 * ```
 */
export class CBCBlockCipherMac extends Accumulator implements LightweightMac {
  readonly #state: ModeState;
  readonly #feeder: BlockFeeder;
  readonly #macSize: number;
  readonly #padding: BlockCipherPadding | null;

  /**
   * Takes a size in bits, a padding, or both in that order. The size is a multiple of 8, and by
   * default half a block. Without a padding, zeros fill the last block, or make one of nothing.
   */
  constructor(
    engine: BlockCipher,
    macSizeBitsOrPadding?: number | BlockCipherPadding | null,
    padding?: BlockCipherPadding | null,
  ) {
    super();
    this.#state = new ModeState(engine, { name: "CBC", ivSizes: (blockSize) => [blockSize] });
    const max = engine.getBlockSize(),
      second = macSizeBitsOrPadding,
      sized = typeof second === "number";
    this.#macSize = checkBitSize(
      sized ? second : 4 * max,
      { min: 1, max },
      "MAC",
      this.#state.name,
    );
    this.#padding = checkPadding((sized ? padding : second ?? padding) ?? null, this.#state.name);
    this.#feeder = new BlockFeeder(max, 1);
  }

  /** Takes a `KeyParameter`, which means an IV of zeros, or a `ParametersWithIV`. */
  init(parameters: CipherParameters): void {
    this.#state.init(true, parameters);
    this.reset();
  }

  /** The names of the engine and the mode, such as "DES/CBC". */
  getAlgorithmName(): string {
    return this.#state.name;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return backendOf(this.#state.engine);
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#feeder.clear();
    this.#state.register.set(this.#state.iv);
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#feeder.clear();
    this.#state.destroy();
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#macSize;
  }

  /** The output transformation of ISO/IEC 9797-1, in place on the last chaining value: none here. */
  protected transformOutput(_block: Uint8Array): void {}

  /** Chains all blocks but the last. */
  protected absorb(input: Uint8Array): void {
    if (!this.#state.keyed) throw notInitialised(this.getAlgorithmName());
    this.#feeder.feed(input, (blocks) => this.#chain(blocks));
  }

  /** Pads the message and chains the rest of it. */
  protected finish(): Bytes {
    const { register } = this.#state,
      { pending } = this.#feeder,
      last = new Uint8Array(register.length);
    last.set(pending);
    // A padding after a full block takes one of its own. That starts as a copy of the full one,
    // because TBC padding reads the message's last bit from there.
    if (this.#padding && pending.length === last.length) this.#chain(last);
    this.#padding?.addPadding(last, pending.length % last.length);
    this.#chain(last);
    this.transformOutput(register);
    const mac = register.slice(0, this.#macSize);
    last.fill(0);
    this.reset();
    return mac;
  }

  #chain(blocks: Uint8Array): void {
    this.#state.transform("cbcEncrypt", blocks.length).cbcEncrypt(this.#state.register, blocks);
  }
}
