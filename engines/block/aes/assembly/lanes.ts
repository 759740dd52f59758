// The byte permutations of AES. Lane 4 · column + row holds one byte of the state.
//
// They lie in memory because V8 builds a vector constant anew at each use, even within a loop.

export const UNMOVED = memory.data<u8>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
/** Each byte from two rows further down. */
export const DOWN_2 = memory.data<u8>([2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13]);
/** InvShiftRows (FIPS 197, 5.3.1). */
export const UNSHIFT = memory.data<u8>([0, 13, 10, 7, 4, 1, 14, 11, 8, 5, 2, 15, 12, 9, 6, 3]);
/** InvShiftRows, and then each byte from one, two or three rows further down. */
export const UNSHIFT_1 = memory.data<u8>([13, 10, 7, 0, 1, 14, 11, 4, 5, 2, 15, 8, 9, 6, 3, 12]);
export const UNSHIFT_2 = memory.data<u8>([10, 7, 0, 13, 14, 11, 4, 1, 2, 15, 8, 5, 6, 3, 12, 9]);
export const UNSHIFT_3 = memory.data<u8>([7, 0, 13, 10, 11, 4, 1, 14, 15, 8, 5, 2, 3, 12, 9, 6]);
/** ShiftRows (5.1.2). */
export const SHIFT = memory.data<u8>([0, 5, 10, 15, 4, 9, 14, 3, 8, 13, 2, 7, 12, 1, 6, 11]);
/** ShiftRows, and then each byte from one, two or three rows further down. */
export const SHIFT_1 = memory.data<u8>([5, 10, 15, 0, 9, 14, 3, 4, 13, 2, 7, 8, 1, 6, 11, 12]);
export const SHIFT_2 = memory.data<u8>([10, 15, 0, 5, 14, 3, 4, 9, 2, 7, 8, 13, 6, 11, 12, 1]);
export const SHIFT_3 = memory.data<u8>([15, 0, 5, 10, 3, 4, 9, 14, 7, 8, 13, 2, 11, 12, 1, 6]);

export function permute(bytes: v128, lanes: usize): v128 {
  return v128.relaxed_swizzle(bytes, v128.load(lanes));
}
