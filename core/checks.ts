// Argument checks. Their messages name types and sizes, never contents.

import { type ByteArray, bytesOf, range } from "./bytes.ts";
import {
  DataLengthException,
  IllegalArgumentException,
  IllegalStateException,
  OutputLengthException,
} from "./errors.ts";

/** An exception class, for checks whose class differs between the JCE and the lightweight API. */
export type ExceptionClass = new (message: string, options?: ErrorOptions) => Error;

/** Names the type of a value for a message: "a string", "null", "an ArrayBuffer". */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const type = typeof value === "object" ? value.constructor?.name || "object" : typeof value;
  return `${/^[aeio]/i.test(type) ? "an" : "a"} ${type}`;
}

/** Joins choices for a message: "16, 24 or 32". */
export function listChoices(choices: readonly (string | number)[]): string {
  return choices.length > 1
    ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`
    : choices.join();
}

/** Tells a `Uint8Array`, also one from another realm, from everything else. */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array");
}

/** Tells what {@linkcode checkBytes} accepts from everything else. */
export function isByteArray(value: unknown): value is ByteArray {
  return ArrayBuffer.isView(value) &&
    (isBytes(value) || (value as Int8Array)[Symbol.toStringTag] === "Int8Array");
}

/**
 * Returns a `Uint8Array` as it is, and an `Int8Array` as an unsigned view of the same memory, so go
 * on with the result. `what` names it in the error: "the key".
 */
export function checkBytes(value: unknown, what: string): Uint8Array {
  if (isBytes(value)) return value;
  if (isByteArray(value)) return bytesOf(value);
  const hint = typeof value === "string" ? ", such as new TextEncoder().encode(text)" : "";
  throw new IllegalArgumentException(
    `Cannot use ${describeType(value)} as ${what}: pass a Uint8Array${hint}`,
  );
}

/** Returns `value` if it is a string. */
export function checkString(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  throw new IllegalArgumentException(`Cannot use ${describeType(value)} as ${what}: pass a string`);
}

/** Returns `value` if it is a whole number from `min` to `max`. */
export function checkInteger(
  value: unknown,
  what: string,
  min = 0,
  max = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) {
    return value as number;
  }
  const received = typeof value === "number" ? value : describeType(value);
  const allowed = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
  throw new IllegalArgumentException(
    `Cannot use ${received} as ${what}: pass a whole number ${allowed}`,
  );
}

/** Returns a Java `long`, which is a `bigint` or a whole number, if it is from `min` to 2⁵³ − 1. */
export function checkLong(value: unknown, what: string, min = 0): number {
  if (typeof value !== "bigint") return checkInteger(value, what, min);
  if (value >= min && value <= Number.MAX_SAFE_INTEGER) return Number(value);
  throw new IllegalArgumentException(
    `Cannot use ${value} as ${what}: pass a whole number from ${min} to ${Number.MAX_SAFE_INTEGER}`,
  );
}

/** Refuses an argument that only a Java overload which Merlon lacks would take. */
export function checkAbsent(value: unknown, what: string, owner: string): void {
  if (value == null) return;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(value)} as ${what} of ${owner}, which takes none: leave it out`,
  );
}

/** The error for any use before `init`. */
export function notInitialised(algorithm: string): IllegalStateException {
  return new IllegalStateException(`${algorithm} is not initialised: call init first`);
}

/** Returns a Java `byte`, signed or not, as a number from 0 to 255. */
export function checkByte(value: unknown): number {
  return checkInteger(value, "a byte", -128, 255) & 0xff;
}

/** Returns `value` if it is a function or undefined. */
export function checkCallback<T>(value: T, what: string): T {
  if (value === undefined || typeof value === "function") return value;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(value)} as ${what}: pass a function`,
  );
}

/** Returns `signal` if it is undefined or an `AbortSignal`. One that has aborted throws its reason. */
export function checkSignal(signal: AbortSignal | undefined): AbortSignal | undefined {
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(signal)} as the signal: pass an AbortSignal`,
    );
  }
  signal?.throwIfAborted();
  return signal;
}

/** Refuses an options argument that is no object or has a property outside `known`. */
export function checkOptions(options: unknown, known: readonly string[], what: string): void {
  if (typeof options !== "object" || options === null || ArrayBuffer.isView(options)) {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(options)} as the options of ${what}: pass an object`,
    );
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new IllegalArgumentException(
      `No option "${unknown}" in ${what}: use ${listChoices(known)}`,
    );
  }
}

/** The view that Java's `(input, offset, length)` stands for. Both numbers are optional. */
export function inputRange(
  input: unknown,
  offset: number = 0,
  length?: number,
  Refusal: ExceptionClass = DataLengthException,
): Uint8Array {
  const bytes = checkBytes(input, "the input");
  if (offset === 0 && (length === undefined || length === bytes.length)) return bytes;
  checkInteger(offset, "the input offset");
  const count = length === undefined
    ? Math.max(0, bytes.length - offset)
    : checkInteger(length, "the input length");
  if (offset + count > bytes.length) {
    throw new Refusal(
      `Cannot read ${count} bytes at offset ${offset} of a ${bytes.length}-byte input`,
    );
  }
  return range(bytes, offset, offset + count);
}

/** The view of `length` bytes that Java's `(output, offset)` stands for. */
export function outputRange(
  output: unknown,
  offset: number | undefined = 0,
  length: number,
  Refusal: ExceptionClass = OutputLengthException,
): Uint8Array {
  const bytes = checkBytes(output, "the output buffer");
  checkInteger(offset, "the output offset");
  if (offset + length > bytes.length) {
    throw new Refusal(
      `Cannot write ${length} bytes at offset ${offset} of a ${bytes.length}-byte buffer: use one of ${
        offset + length
      } bytes`,
    );
  }
  return range(bytes, offset, offset + length);
}
