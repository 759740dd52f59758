/** The bytes 0, 1, 2 and so on: the keys and messages of values recorded from Java. */
export const counting = (length: number) => new Uint8Array(length).map((_, i) => i);

/** In hex, `length` bytes that count up from `first`, as the examples of DSTU 7624 do. */
export const countingHex = (first: number, length: number) =>
  counting(length).map((byte) => first + byte).toHex();
