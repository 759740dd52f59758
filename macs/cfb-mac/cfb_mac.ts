import { CFBBlockCipher } from "@merlon/cfb";
import {
  type Backend,
  type BlockCipher,
  type BlockCipherPadding,
  type Bytes,
  type CipherParameters,
  DataLengthException,
  type LightweightMac,
} from "@merlon/core";
import {
  Accumulator,
  BlockFeeder,
  checkBitSize,
  copyOf,
  notInitialised,
  range,
} from "@merlon/core/internal";
import { checkPadding } from "@merlon/mode-base";

/** How many bytes are encrypted at once, which bounds the temporary memory. */
const BATCH = 16384;

/**
 * The paddings with which Bouncy Castle adds nothing to a full last segment. With the others it
 * fails, or overwrites the message's last byte.
 */
const LEAVE_FULL_SEGMENT = ["PKCS7", "TBC", "ZeroByte"];

class Feedback extends CFBBlockCipher {
  /** Refuses use before `init`. */
  checkKeyed(): void {
    if (!this.state.keyed) throw notInitialised(this.state.name);
  }

  /** As in Bouncy Castle's MAC, a short IV replaces only the end of the one before. */
  override init(forEncryption: boolean, parameters: CipherParameters): void {
    const before = copyOf(this.state.iv);
    super.init(forEncryption, parameters);
    this.state.iv.set(before.subarray(0, before.length - this.state.ivLength));
    this.reset();
  }

  /** The whole block that the next segment's keystream would come from. */
  nextBlock(): Bytes {
    const { register } = this.state;
    const block = new Uint8Array(register.length);
    this.state.transform("ecb", block.length).ecb(register, block);
    return block;
  }
}

/**
 * The MAC of cipher feedback (FIPS 81) over any block cipher. It is sound only if all
 * messages under a key have the same length. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CFBBlockCipherMac } from "@merlon/cfb-mac";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { DESEngine } from "@merlon/des";
 *
 * const key = new KeyParameter(Uint8Array.fromHex("0123456789abcdef"));
 * const mac = new CFBBlockCipherMac(new DESEngine());
 * mac.init(new ParametersWithIV(key, Uint8Array.fromHex("1234567890abcdef")));
 * mac.update(new TextEncoder().encode("7654321 Now is the time for "));
 * assertEquals(mac.doFinal().toHex(), "cd647403");
 * ```
 */
export class CFBBlockCipherMac extends Accumulator implements LightweightMac {
  readonly #mode: Feedback;
  readonly #macSize: number;
  readonly #padding: BlockCipherPadding | null;
  /** Holds the last segment back. */
  readonly #feeder: BlockFeeder;

  /**
   * Takes a padding alone, or the two sizes and then a padding. The sizes are multiples of 8, by
   * default 8 and half a block. Without a padding, zeros fill the last segment.
   */
  constructor(
    engine: BlockCipher,
    segmentBitsOrPadding?: number | BlockCipherPadding | null,
    macSizeBits?: number,
    padding?: BlockCipherPadding | null,
  ) {
    super();
    const second = segmentBitsOrPadding;
    const sized = typeof second === "number";
    this.#mode = new Feedback(engine, sized ? second : 8);
    this.#padding = checkPadding((sized ? padding : second ?? padding) ?? null, "the CFB MAC");
    this.#feeder = new BlockFeeder(this.#mode.getBlockSize(), 1);
    const max = engine.getBlockSize();
    this.#macSize = checkBitSize(
      macSizeBits ?? 4 * max,
      { min: 1, max },
      "MAC",
      this.getAlgorithmName(),
    );
  }

  /** Takes a `KeyParameter`, which keeps the IV (at first zeros), or a `ParametersWithIV`. */
  init(parameters: CipherParameters): void {
    this.#mode.init(true, parameters);
    this.#feeder.clear();
  }

  /** The names of the engine and the mode, such as "DES/CFB8". */
  getAlgorithmName(): string {
    return this.#mode.getAlgorithmName();
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.#mode.getBackend();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#mode.reset();
    this.#feeder.clear();
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#mode.destroy();
    this.#feeder.clear();
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#macSize;
  }

  /** Takes in all segments but the last. */
  protected absorb(input: Uint8Array): void {
    this.#mode.checkKeyed();
    this.#feeder.feed(input, (segments) => this.#feedBack(segments));
  }

  /** Fills the last segment, or makes one of an empty message, and enciphers once more. */
  protected finish(): Bytes {
    const { pending } = this.#feeder;
    const last = new Uint8Array(this.#mode.getBlockSize());
    if (pending.length === last.length) this.#checkFullSegment();
    last.set(pending);
    if (pending.length < last.length) this.#padding?.addPadding(last, pending.length);
    this.#feedBack(last);
    const block = this.#mode.nextBlock();
    const mac = block.slice(0, this.#macSize);
    last.fill(0);
    block.fill(0);
    this.reset();
    return mac;
  }

  #checkFullSegment(): void {
    const padding = this.#padding?.getPaddingName();
    if (padding === undefined || LEAVE_FULL_SEGMENT.includes(padding)) return;
    throw new DataLengthException(
      `Cannot add ${padding} padding to a full last segment of ${this.getAlgorithmName()}: use PKCS7, or no padding`,
    );
  }

  /** Encrypts, for the sake of the feedback alone. */
  #feedBack(segments: Uint8Array): void {
    for (let at = 0; at < segments.length; at += BATCH) {
      this.#mode.processBytes(range(segments, at, at + BATCH)).fill(0);
    }
  }
}
