import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  ShortBufferException,
} from "@merlon/core";
import { EMPTY, inputRange, outputRange } from "@merlon/core/internal";

/** The arguments of every form of `update` and `doFinal`. */
export type StepArguments = [
  input?: ByteArray,
  inputOffset?: number,
  length?: number,
  output?: ByteArray,
  outputOffset?: number,
];

/**
 * Serves Java's overloads with one `step` over exactly the bytes to process. An output buffer needs
 * room for `outputSize` bytes, and a shorter one is refused before anything changes.
 */
export function runStep(
  [input, inputOffset, length, output, outputOffset]: StepArguments,
  outputSize: (inputLength: number) => number,
  step: (input: Uint8Array) => Bytes,
): Bytes | number {
  const source = inputRange(input ?? EMPTY, inputOffset, length, IllegalArgumentException);
  if (output === undefined) return step(source);
  outputRange(output, outputOffset, outputSize(source.length), ShortBufferException);
  // Checked again, because Bouncy Castle's own subclasses state a size of 0.
  const result = step(source);
  outputRange(output, outputOffset, result.length, ShortBufferException).set(result);
  return result.length;
}
