/** In hex, `length` bytes that count up from `first`, as the examples of DSTU 7624 do. */
export const counting = (first: number, length: number) =>
  Uint8Array.from({ length }, (_, i) => first + i).toHex();
