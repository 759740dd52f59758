import type { ByteArray, Bytes } from "./bytes.ts";
import { checkByte, inputRange, outputRange } from "./checks.ts";
import { FINISH_WITH } from "./internal_access.ts";

/** Java's `update` and `doFinal` overloads and their buffer rules, for every digest and MAC. */
export abstract class Accumulator {
  /** The length of the result in bytes. */
  protected abstract get resultSize(): number;

  /** Takes in the next part of the message. */
  protected abstract absorb(input: Uint8Array): void;

  /** Returns the result in a new array, and resets. */
  protected abstract finish(): Bytes;

  /** Adds one byte, or a range of bytes. */
  update(input: number | ByteArray, inputOffset?: number, length?: number): void {
    this.absorb(
      typeof input === "number"
        ? Uint8Array.of(checkByte(input))
        : inputRange(input, inputOffset, length),
    );
  }

  /** Returns the result and resets. */
  doFinal(): Bytes;
  /** Writes the result, resets, and returns the result's length. */
  doFinal(output: ByteArray, outputOffset?: number): number;
  doFinal(output?: ByteArray, outputOffset?: number): Bytes | number {
    if (output === undefined) return this.finish();
    const target = outputRange(output, outputOffset, this.resultSize);
    const result = this.finish();
    target.set(result);
    result.fill(0);
    return target.length;
  }

  /**
   * @internal Ends the message with `prefix` and `input`, in a subclass's quicker way if it has one.
   * The result is in `output` if that is given, which has its size and may be `input`.
   */
  [FINISH_WITH](input: Uint8Array, prefix?: Uint8Array, output?: Bytes): Bytes {
    if (prefix) this.absorb(prefix);
    this.absorb(input);
    if (!output) return this.finish();
    this.doFinal(output, 0);
    return output;
  }
}

/** Whether `target` is one of our digests or MACs, with no `update` or `doFinal` of a user's. */
export function isPlainAccumulator(target: unknown): target is Accumulator {
  return target instanceof Accumulator && target.update === Accumulator.prototype.update &&
    target.doFinal === Accumulator.prototype.doFinal;
}

/** `update` and `doFinal` in one step, which spares our own classes the copies of buffering. */
export function finishWith(
  target: { update(input: Uint8Array): void; doFinal(): Bytes },
  input: Uint8Array,
): Bytes {
  if (isPlainAccumulator(target)) return target[FINISH_WITH](input);
  target.update(input);
  return target.doFinal();
}
