// A group is eight blocks. In its sliced form, plane i holds bit i of every byte: each byte keeps
// its lane, and each block has one bit of that lane.

/** The size of a group in bytes. */
export const GROUP: i32 = 128;

export function xor(a: v128, b: v128): v128 {
  return v128.xor(a, b);
}

export function and(a: v128, b: v128): v128 {
  return v128.and(a, b);
}

export function plane(group: i32, bit: i32): v128 {
  return v128.load(group + 16 * bit);
}

export function setPlane(group: i32, bit: i32, value: v128): void {
  v128.store(group + 16 * bit, value);
}

/** One step of the transposition, between the vectors that are `distance` apart. */
function swapBits(start: i32, end: i32, distance: i32, mask: v128): void {
  const stride = 16 * distance;
  for (let i: i32 = 0; start + (i & -GROUP) < end; i = (i + stride + 16) & ~stride) {
    const low = v128.load(start + i);
    const high = v128.load(start + i + stride);
    const difference = and(xor(i32x4.shr_u(low, distance), high), mask);
    v128.store(start + i, xor(low, i32x4.shl(difference, distance)));
    v128.store(start + i + stride, xor(high, difference));
  }
}

/** Turns blocks into planes, and back. */
export function transpose(start: i32, end: i32): void {
  swapBits(start, end, 1, i8x16.splat(0x55));
  swapBits(start, end, 2, i8x16.splat(0x33));
  swapBits(start, end, 4, i8x16.splat(0x0f));
}
