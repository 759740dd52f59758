import { type BlockCipher, IllegalStateException } from "@merlon/core";
import { checkInteger, type CounterOrder } from "@merlon/core/internal";
import { KeystreamMode, type ModeRules } from "@merlon/mode-base";
import { addToCounter, applyCounter } from "./counter.ts";

/** A mode whose register counts, so that it can start anywhere in a message. */
export abstract class CounterMode extends KeystreamMode {
  readonly #order: CounterOrder;
  #position = 0;

  /** Makes a mode that counts at the `order` end of the block. */
  constructor(engine: BlockCipher, rules: ModeRules, order: CounterOrder) {
    super(engine, rules);
    this.#order = order;
  }

  /** The length in bytes of the longest message that the counter has room for. */
  protected get capacity(): number {
    return Number.MAX_SAFE_INTEGER;
  }

  /** How many bytes into the message the next one lies. */
  getPosition(): number {
    return this.#position;
  }

  /** Moves to byte `position` of the message, and returns it. */
  seekTo(position: number): number {
    this.#checkEnd(checkInteger(position, "the position"));
    const size = this.getBlockSize(), begun = new Uint8Array(position % size);
    this.reset();
    addToCounter(this.state.register, this.#order, Math.floor(position / size));
    super.process(begun, begun);
    begun.fill(0);
    return this.#position = position;
  }

  /** Moves forwards or backwards by `distance` bytes, and returns it. */
  skip(distance: number): number {
    this.seekTo(this.#position + checkInteger(distance, "the distance", -this.#position));
    return distance;
  }

  /** Refuses `length` more bytes if the counter has no room for all of them. */
  checkRoom(length: number): void {
    this.#checkEnd(this.#position + length);
  }

  /** Returns to the start of the message. */
  override reset(): void {
    super.reset();
    this.#position = 0;
  }

  /** Returns a function that undoes all processing from now on. */
  override checkpoint(): () => void {
    const position = this.#position;
    return () => void this.seekTo(position);
  }

  /** Processes bytes of any length, or none of them if the counter has no room for all. */
  protected override process(input: Uint8Array, output: Uint8Array): void {
    this.checkRoom(input.length);
    super.process(input, output);
    this.#position += input.length;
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

  #checkEnd(length: number): void {
    if (length <= this.capacity) return;
    throw new IllegalStateException(
      `Cannot process ${length} bytes with ${this.state.name} and a ${this.state.ivLength}-byte IV: its counter has room for ${this.capacity}. Use a shorter IV`,
    );
  }
}
