import { ShortBufferException } from "@merlon/core";
import { copyOf, type MessageBuffer, outputRange } from "@merlon/core/internal";

/**
 * Ends a message whose result has a length that is known only afterwards, and writes the result. If
 * `output` is too short, `restore` gets back what `buffer` held, so that the call can be repeated.
 */
export function finishInto(
  output: Uint8Array,
  offset: number,
  buffer: MessageBuffer,
  finish: () => Uint8Array,
  restore: (held: Uint8Array) => void,
): number {
  const held = copyOf(buffer.bytes);
  let result: Uint8Array | undefined;
  try {
    result = finish();
    outputRange(output, offset, result.length, ShortBufferException).set(result);
    return result.length;
  } catch (error) {
    if (error instanceof ShortBufferException) restore(held);
    throw error;
  } finally {
    held.fill(0);
    result?.fill(0);
  }
}
