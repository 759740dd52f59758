import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import {
  checkAbsent,
  checkByte,
  checkBytes,
  checkInteger,
  concat,
  constantTimeEqual,
  inputRange,
  outputRange,
} from "@merlon/core/internal";

function bytesOf(array: unknown): Uint8Array {
  return checkBytes(array, "the array");
}

/** The view from `from` up to `to`. */
function between(array: unknown, from: number, to: number): Uint8Array {
  const length = checkInteger(to, "the end of the range", checkInteger(from, "its start")) - from;
  return inputRange(array, from, length, IllegalArgumentException);
}

/**
 * Java's `System.arraycopy` for bytes. The ranges may overlap.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { arraycopy } from "@merlon/encodings";
 *
 * const bytes = Uint8Array.of(1, 2, 3);
 * arraycopy(bytes, 0, bytes, 1, 2);
 * assertEquals([...bytes], [1, 1, 2]);
 * ```
 */
export function arraycopy(
  source: ByteArray,
  sourceOffset: number,
  target: ByteArray,
  targetOffset: number,
  length: number,
): void {
  const part = inputRange(
    source,
    sourceOffset,
    checkInteger(length, "the length"),
    IllegalArgumentException,
  );
  outputRange(target, targetOffset, length, IllegalArgumentException).set(part);
}

/**
 * The methods for bytes of `java.util.Arrays` and of Bouncy Castle's `Arrays`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Arrays } from "@merlon/encodings";
 *
 * assertEquals(Arrays.toString(Arrays.copyOf(Uint8Array.of(200), 2)), "[-56, 0]");
 * ```
 */
export class Arrays {
  private constructor() {}

  /** Whether both have the same bytes or are null. The time does not depend on the bytes. */
  static equals(a: ByteArray | null, b: ByteArray | null): boolean;
  /** The same for two ranges. */
  static equals(
    a: ByteArray,
    aFrom: number,
    aTo: number,
    b: ByteArray,
    bFrom: number,
    bTo: number,
  ): boolean;
  static equals(a: ByteArray | null, ...rest: unknown[]): boolean {
    if (rest.length > 1) {
      const [aFrom, aTo, b, bFrom, bTo] = rest as number[];
      return constantTimeEqual(between(a, aFrom, aTo), between(b, bFrom, bTo));
    }
    const [b] = rest;
    return a === null || b === null ? a === b : constantTimeEqual(bytesOf(a), bytesOf(b));
  }

  /** Bouncy Castle's name for {@linkcode equals}. */
  static areEqual(...arrays: [a: ByteArray | null, b: ByteArray | null]): boolean {
    return Arrays.equals(...arrays);
  }

  /** Like {@linkcode equals}, but null equals nothing. */
  static constantTimeAreEqual(...arrays: [a: ByteArray | null, b: ByteArray | null]): boolean {
    return Arrays.equals(...arrays) && arrays[0] !== null;
  }

  /** A copy that is cut, or padded with zeros, to `length`. */
  static copyOf(array: ByteArray, length: number): Bytes {
    return Arrays.copyOfRange(array, 0, length);
  }

  /** A copy from `from` up to `to`, padded with zeros where `to` is past the end. */
  static copyOfRange(array: ByteArray, from: number, to: number): Bytes {
    const rest = inputRange(array, from, undefined, IllegalArgumentException);
    const copy = new Uint8Array(checkInteger(to, "the end of the range", from, 2 ** 31 - 1) - from);
    copy.set(rest.subarray(0, copy.length));
    return copy;
  }

  /** A copy. */
  static clone(array: ByteArray, existing?: null): Bytes {
    checkAbsent(existing, "the output", "Arrays.clone");
    return concat([bytesOf(array)]);
  }

  /** The arrays one after another, given one by one or as a list. A null counts as empty. */
  static concatenate(...arrays: (ByteArray | null | readonly ByteArray[])[]): Bytes {
    return concat(arrays.flat().filter((array) => array !== null).map(bytesOf));
  }

  /** Sets every byte to `value`. */
  static fill(array: ByteArray, value: number): void;
  /** Sets the bytes from `from` up to `to`. */
  static fill(array: ByteArray, from: number, to: number, value: number): void;
  static fill(array: ByteArray, first: number, to?: number, value?: number): void {
    if (to === undefined) bytesOf(array).fill(checkByte(first));
    else between(array, first, to).fill(checkByte(value));
  }

  /** Signed bytes as Java prints them, which `decodeJavaBytes` reads. */
  static toString(array?: ByteArray | null): string {
    return array == null ? "null" : `[${new Int8Array(bytesOf(array)).join(", ")}]`;
  }
}
