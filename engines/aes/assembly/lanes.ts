// The byte permutations of AES. Lane 4 · column + row holds one byte of the state.

export function unmoved(): v128 {
  return i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

/** ShiftRows (FIPS 197, 5.1.2). */
export function shifted(): v128 {
  return i8x16(0, 5, 10, 15, 4, 9, 14, 3, 8, 13, 2, 7, 12, 1, 6, 11);
}

/** InvShiftRows (5.3.1). */
export function unshifted(): v128 {
  return i8x16(0, 13, 10, 7, 4, 1, 14, 11, 8, 5, 2, 15, 12, 9, 6, 3);
}

/** ShiftRows, and then each byte from one row further down. */
export function shiftedOneDown(): v128 {
  return i8x16(5, 10, 15, 0, 9, 14, 3, 4, 13, 2, 7, 8, 1, 6, 11, 12);
}

/** Each byte from two rows further down. */
export function twoDown(): v128 {
  return i8x16(2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13);
}
