// The three round functions of RFC 2144, 2.2, which RFC 2612 reuses. `boxes` is S1 to S4.

import { rotl32 } from "@merlon/core/internal";

/** Type 1. */
export function f1(boxes: Int32Array, data: number, mask: number, rotation: number): number {
  const i = rotl32(mask + data, rotation);
  const a = boxes[i >>> 24];
  const b = boxes[256 + ((i >>> 16) & 255)];
  const c = boxes[512 + ((i >>> 8) & 255)];
  const d = boxes[768 + (i & 255)];
  return ((a ^ b) - c + d) | 0;
}

/** Type 2. */
export function f2(boxes: Int32Array, data: number, mask: number, rotation: number): number {
  const i = rotl32(mask ^ data, rotation);
  const a = boxes[i >>> 24];
  const b = boxes[256 + ((i >>> 16) & 255)];
  const c = boxes[512 + ((i >>> 8) & 255)];
  const d = boxes[768 + (i & 255)];
  return (a - b + c) ^ d;
}

/** Type 3. */
export function f3(boxes: Int32Array, data: number, mask: number, rotation: number): number {
  const i = rotl32(mask - data, rotation);
  const a = boxes[i >>> 24];
  const b = boxes[256 + ((i >>> 16) & 255)];
  const c = boxes[512 + ((i >>> 8) & 255)];
  const d = boxes[768 + (i & 255)];
  return (((a + b) ^ c) - d) | 0;
}
