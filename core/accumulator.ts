import type { ByteArray, Bytes } from "./bytes.ts";
import { checkByte, inputRange, outputRange } from "./checks.ts";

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
}
