import { type Bytes, IllegalStateException } from "@merlon/core";
import { copyInto, range } from "@merlon/core/internal";
import { permuter, STATE_SIZE } from "./permuters.ts";

/** The bits that end a message and tell the functions apart, then the first bit of the padding. */
export const Suffix = { KECCAK: 0x01, CSHAKE: 0x04, SHA3: 0x06, SHAKE: 0x1f } as const;

/** The rate in bytes of the sponge whose capacity is twice `bits`. */
export function rateFor(bits: number): number {
  return STATE_SIZE - bits / 4;
}

/** The sponge construction (FIPS 202, 4) on whole bytes. It does not check its arguments. */
export class Sponge {
  /** How many bytes go in or out for each permutation. */
  readonly rate: number;
  readonly #suffix: number;
  readonly #state = new Uint8Array(STATE_SIZE);
  #position = 0;
  #squeezing = false;

  /** `suffix` is one of {@linkcode Suffix}. */
  constructor(rate: number, suffix: number) {
    this.rate = rate;
    this.#suffix = suffix;
  }

  /** Whether output has begun. */
  get squeezing(): boolean {
    return this.#squeezing;
  }

  /** Takes in more of the message. */
  absorb(input: Uint8Array): this {
    if (this.#squeezing) {
      throw new IllegalStateException(
        "Cannot add to a message after doOutput: call doFinal or reset first",
      );
    }
    const state = this.#state;
    const rate = this.rate;
    for (let at = 0; at < input.length;) {
      const left = input.length - at;
      if (this.#position === 0 && left >= rate) {
        permuter().absorb(state, rate, range(input, at, at += left - left % rate));
        continue;
      }
      const end = Math.min(rate, this.#position + left);
      for (let i = this.#position; i < end; i++) state[i] ^= input[at++];
      this.#position = end;
      if (end === rate) this.#nextBlock();
    }
    return this;
  }

  /** Takes in zeros up to the end of the block. */
  fillBlock(): this {
    if (this.#position > 0) this.#nextBlock();
    return this;
  }

  /** Ends the message if it is still open, and fills `output` with the next bytes. */
  squeeze<Output extends Uint8Array>(output: Output): Output {
    if (!this.#squeezing) {
      this.#state[this.#position] ^= this.#suffix;
      this.#state[this.rate - 1] ^= 0x80;
      this.#position = this.rate;
      this.#squeezing = true;
    }
    for (let at = 0; at < output.length;) {
      if (this.#position === this.rate) this.#nextBlock();
      const length = Math.min(this.rate - this.#position, output.length - at);
      copyInto(this.#state, this.#position, output, at, length);
      this.#position += length;
      at += length;
    }
    return output;
  }

  /** Returns the next `length` bytes and wipes the state. */
  finish(length: number): Bytes {
    const output = this.squeeze(new Uint8Array(length));
    this.clear();
    return output;
  }

  /** Takes on the state of a sponge with the same rate. */
  restore(source: Sponge): this {
    return this.load(source.#state, source.#position, source.#squeezing);
  }

  /** Takes on a state in which `position` bytes of the block have gone in or out. */
  load(state: Uint8Array, position: number, squeezing: boolean): this {
    this.#state.set(state);
    this.#position = position;
    this.#squeezing = squeezing;
    return this;
  }

  /** An independent sponge in the same state. */
  clone(): Sponge {
    return new Sponge(this.rate, this.#suffix).restore(this);
  }

  /** Wipes the state, which is then that of a new sponge. */
  clear(): void {
    this.#state.fill(0);
    this.#position = 0;
    this.#squeezing = false;
  }

  #nextBlock(): void {
    permuter().permute(this.#state);
    this.#position = 0;
  }
}
