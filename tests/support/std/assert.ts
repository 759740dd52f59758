// Stands in for the parts of @std/assert that the tests use, on machines that cannot reach JSR.

import node from "node:assert";

// deno-lint-ignore no-explicit-any
type Constructor<T> = abstract new (...args: any[]) => T;

export function assert(value: unknown, message?: string): asserts value {
  node.ok(value, message ?? "Expected a truthy value");
}

export function assertFalse(value: unknown, message?: string): void {
  node.ok(!value, message ?? "Expected a falsy value");
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  try {
    node.deepStrictEqual(actual, expected);
  } catch (error) {
    throw message ? new Error(`${message}: ${(error as Error).message}`) : error;
  }
}

export function assertNotEquals<T>(actual: T, expected: T, message?: string): void {
  node.notDeepStrictEqual(actual, expected, message ?? "Expected the values to differ");
}

export function assertStrictEquals<T>(actual: unknown, expected: T, message?: string): void {
  assert(Object.is(actual, expected), message ?? "Expected the very same value");
}

export function assertLess<T>(actual: T, expected: T, message?: string): void {
  assert(actual < expected, message ?? `Expected ${actual} < ${expected}`);
}

export function assertLessOrEqual<T>(actual: T, expected: T, message?: string): void {
  assert(actual <= expected, message ?? `Expected ${actual} <= ${expected}`);
}

export function assertGreater<T>(actual: T, expected: T, message?: string): void {
  assert(actual > expected, message ?? `Expected ${actual} > ${expected}`);
}

export function assertInstanceOf<T>(
  actual: unknown,
  type: Constructor<T>,
  message?: string,
): asserts actual is T {
  assert(actual instanceof type, message ?? `Expected ${type.name}, got ${actual}`);
}

export function assertStringIncludes(actual: string, expected: string, message?: string): void {
  assert(actual.includes(expected), message ?? `Expected "${actual}" to include "${expected}"`);
}

export function assertMatch(actual: string, expected: RegExp, message?: string): void {
  assert(expected.test(actual), message ?? `Expected "${actual}" to match ${expected}`);
}

function checkError<E extends Error>(error: unknown, type?: Constructor<E>, includes?: string): E {
  if (type && !(error instanceof type)) {
    throw new Error(`Expected ${type.name}, got ${error}`, { cause: error });
  }
  if (includes) assertStringIncludes((error as Error).message, includes);
  return error as E;
}

export function assertThrows<E extends Error>(
  action: () => unknown,
  type?: Constructor<E>,
  includes?: string,
  message?: string,
): E {
  try {
    action();
  } catch (error) {
    return checkError(error, type, includes);
  }
  node.fail(message ?? "Expected the function to throw");
}

export function assertRejects<E extends Error>(
  action: () => PromiseLike<unknown>,
  type?: Constructor<E>,
  includes?: string,
  message?: string,
): Promise<E> {
  // As in @std/assert, a synchronous throw is a failure too.
  return Promise.resolve(action()).then(
    () => node.fail(message ?? "Expected the promise to reject"),
    (error) => checkError(error, type, includes),
  );
}
