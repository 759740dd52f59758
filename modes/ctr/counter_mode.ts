import { type BlockCipher, IllegalStateException } from "@merlon/core";
import { checkInteger, type CounterOrder } from "@merlon/core/internal";
import { KeystreamMode, type ModeRules } from "@merlon/mode-base";
import { addToCounter, applyCounter } from "./counter.ts";

/** A mode whose register counts, so that it can start anywhere in a message. */
export abstract class CounterMode extends KeystreamMode {
  readonly #order: CounterOrder;
  /** The position is the sum of these two. This is a multiple of 2³² blocks, so both are exact. */
  #base = 0;
  #offset = 0;

  /** Makes a mode that counts at the `order` end of the block. */
  constructor(engine: BlockCipher, rules: ModeRules, order: CounterOrder) {
    super(engine, rules);
    this.#order = order;
  }

  /** The length in bytes of the longest message that the counter has room for. */
  protected get capacity(): number {
    return this.getBlockSize() * 2 ** 64;
  }

  /** How many bytes into the message the next one lies. Throws if a number cannot hold that. */
  getPosition(): number {
    const position = this.#base + this.#offset;
    if (Number.isSafeInteger(position)) return position;
    throw new IllegalStateException(
      `Cannot give the position ${this.#position} as a number: count it in a bigint of your own`,
    );
  }

  /** Moves to byte `position` of the message, and returns it. */
  seekTo(position: number): number;
  /** Moves to byte `position` of the message, and returns it. */
  seekTo(position: bigint): bigint;
  seekTo(position: number | bigint): number | bigint {
    if (typeof position !== "bigint") checkInteger(position, "the position");
    this.#moveTo(BigInt(position));
    return position;
  }

  /** Moves forwards or backwards by `distance` bytes, and returns it. */
  skip(distance: number): number;
  /** Moves forwards or backwards by `distance` bytes, and returns it. */
  skip(distance: bigint): bigint;
  skip(distance: number | bigint): number | bigint {
    const position = this.#position;
    if (typeof distance !== "bigint") checkInteger(distance, "the distance", -Number(position));
    this.#moveTo(position + BigInt(distance));
    return distance;
  }

  /** Refuses `length` more bytes if the counter has no room for all of them. */
  checkRoom(length: number): void {
    if (this.#offset + length <= this.capacity - this.#base) return;
    throw this.#tooLong(this.#position + BigInt(length));
  }

  /** Returns to the start of the message. */
  override reset(): void {
    super.reset();
    this.#base = this.#offset = 0;
  }

  /** Returns a function that undoes all processing from now on. */
  override checkpoint(): () => void {
    const position = this.#position;
    return () => this.#moveTo(position);
  }

  /** Processes bytes of any length, or none of them if the counter has no room for all. */
  protected override process(input: Uint8Array, output: Uint8Array): void {
    this.checkRoom(input.length);
    super.process(input, output);
    this.#offset += input.length;
  }

  /** Processes whole blocks and advances the counter. */
  protected processSegments(input: Uint8Array, output: Uint8Array): void {
    applyCounter(
      this.state.transform("ctr", input.length),
      this.state.register,
      this.#order,
      input,
      output,
    );
  }

  get #position(): bigint {
    return BigInt(this.#base) + BigInt(this.#offset);
  }

  #moveTo(position: bigint): void {
    if (position < 0) {
      throw new IllegalStateException(`Cannot move to byte ${position}: the message starts at 0`);
    }
    if (position > this.capacity) throw this.#tooLong(position);
    const size = this.getBlockSize();
    const span = size * 2 ** 32;
    const spans = Number(position / BigInt(span));
    const offset = Number(position % BigInt(span));
    const begun = new Uint8Array(offset % size);
    this.reset();
    addToCounter(this.state.register, this.#order, spans, 4);
    addToCounter(this.state.register, this.#order, Math.floor(offset / size));
    super.process(begun, begun);
    begun.fill(0);
    this.#base = spans * span;
    this.#offset = offset;
  }

  #tooLong(length: bigint): IllegalStateException {
    const { name, ivLength } = this.state;
    const room = BigInt(this.capacity);
    return new IllegalStateException(
      `Cannot process ${length} bytes with ${name} and a ${ivLength}-byte IV: its counter has room for ${room}. Use a shorter IV`,
    );
  }
}
