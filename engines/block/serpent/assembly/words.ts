// Operations on a `T` that is a `u32` for one block, or a `v128` with the same word of four blocks.

import { rotateLanes } from "../../../../core/assembly/lanes.ts";

export function xor<T>(a: T, b: T): T {
  return isVector<T>() ? v128.xor(a, b) : a ^ b;
}

export function and<T>(a: T, b: T): T {
  return isVector<T>() ? v128.and(a, b) : a & b;
}

export function or<T>(a: T, b: T): T {
  return isVector<T>() ? v128.or(a, b) : a | b;
}

export function andNot<T>(a: T, b: T): T {
  return isVector<T>() ? v128.andnot(a, b) : a & ~b;
}

export function not<T>(a: T): T {
  return isVector<T>() ? v128.not(a) : ~a;
}

export function shift<T>(a: T, count: i32): T {
  return isVector<T>() ? i32x4.shl(a, count) : a << count;
}

export function rotate<T>(a: T, count: i32): T {
  return isVector<T>() ? rotateLanes(a, count) : rotl<T>(a, count);
}

/** The word at `at`, in every lane. */
export function broadcast<T>(at: i32): T {
  return isVector<T>() ? v128.load32_splat(at) : load<T>(at);
}

/** Stores a state at `at`. */
export function put<T>(at: i32, a: T, b: T, c: T, d: T): void {
  store<T>(at, a);
  store<T>(at, b, sizeof<T>());
  store<T>(at, c, 2 * sizeof<T>());
  store<T>(at, d, 3 * sizeof<T>());
}
