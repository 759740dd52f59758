// Numbers in a range, from the same draws as OpenJDK 17 makes, so that a seed gives Java's numbers.

import { IllegalArgumentException } from "@merlon/core";
import { checkInteger } from "@merlon/core/internal";

/** A Java `long`. A number must be whole, and small enough to be exact. */
export type Long = bigint | number;

/** Returns a Java `int` or `long`, of 32 or 64 `bits`, as a bigint. */
function signed(value: Long | undefined, bits: number, what: string): bigint {
  const whole = typeof value === "bigint"
    ? value
    : BigInt(checkInteger(value, what, Number.MIN_SAFE_INTEGER));
  if (BigInt.asIntN(bits, whole) === whole) return whole;
  throw new IllegalArgumentException(
    `Cannot use ${whole} as ${what}: pass a signed ${bits}-bit number`,
  );
}

function badRange(origin: unknown, bound: unknown): IllegalArgumentException {
  return new IllegalArgumentException(
    `Cannot draw from ${origin} up to ${bound}: pass finite numbers, with the bound above the origin`,
  );
}

/** A source of whole numbers from `from` up to `to`, over one of signed numbers of `bits` bits. */
export function wholeNumbers(
  draw: () => bigint,
  bits: number,
  from: Long | undefined,
  to: Long | undefined,
): () => bigint {
  const origin = signed(from, bits, "the origin");
  const bound = signed(to, bits, "the bound");
  const size = bound - origin;
  if (size <= 0n) throw badRange(origin, bound);
  if ((size & (size - 1n)) === 0n) return () => origin + (draw() & (size - 1n));
  const half = 1n << BigInt(bits - 1);
  return () => {
    for (;;) {
      const drawn = draw();
      const unsignedHalf = BigInt.asUintN(bits, drawn) >> 1n;
      if (size < half && unsignedHalf < half - half % size) return origin + unsignedHalf % size;
      if (size > half && drawn >= origin && drawn < bound) return drawn;
    }
  };
}

/** The `double` next below `value`. */
function doubleBelow(value: number): number {
  if (value === 0) return -Number.MIN_VALUE;
  const cell = Float64Array.of(value);
  new BigInt64Array(cell.buffer)[0] -= BigInt(Math.sign(value));
  return cell[0];
}

/** The `float` next below `value`. OpenJDK 17 steps the other way from a bound of 0 or less. */
function floatBelow(value: number): number {
  if (value === 0) return -(2 ** -149);
  const cell = Float32Array.of(value);
  new Int32Array(cell.buffer)[0] -= Math.sign(value);
  return cell[0];
}

/** A source of `double`s or `float`s from `from` up to `to`, over one from 0 up to 1. */
export function fractions(
  draw: () => number,
  type: "double" | "float",
  from: number | undefined,
  to: number | undefined,
): () => number {
  const [round, below] = type === "float" ? [Math.fround, floatBelow] : [Number, doubleBelow];
  const [origin, bound] = [from, to].map((end) => typeof end === "number" ? round(end) : NaN);
  const size = round(bound - origin);
  if (!(size > 0 && size < Infinity)) throw badRange(from, to);
  return () => {
    const value = round(round(draw() * size) + origin);
    return value < bound ? value : below(bound);
  };
}

/** Two independent draws from the standard normal distribution, by Marsaglia's polar method. */
export function normalPair(draw: () => number): [number, number] {
  for (;;) {
    const x = 2 * draw() - 1;
    const y = 2 * draw() - 1;
    const square = x * x + y * y;
    const scale = Math.sqrt(-2 * Math.log(square) / square);
    if (square > 0 && square < 1) return [x * scale, y * scale];
  }
}

/** The arguments of `ints`, `longs` and `doubles`: a count, a range, both or neither. */
export type StreamArguments<End> =
  | [count?: Long]
  | [origin: End, bound: End]
  | [count: Long, origin: End, bound: End];

function* repeat<T>(count: number, draw: () => T): Generator<T, void> {
  for (let i = 0; i < count; i++) yield draw();
}

/** Java's stream of numbers, as an iterator. The arguments are checked at once. */
export function streamOf<T, End>(
  given: StreamArguments<End>,
  unbounded: () => T,
  bounded: (origin: End, bound: End) => () => T,
): Generator<T, void> {
  const count = given.length === 2 || given[0] === undefined
    ? Infinity
    : checkInteger(Number(signed(given[0] as Long, 64, "the count")), "the count", 0, Infinity);
  return repeat(count, given.length < 2 ? unbounded : bounded(...given.slice(-2) as [End, End]));
}
