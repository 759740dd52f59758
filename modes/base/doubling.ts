/** By block size in bytes, the low terms of the field polynomial, as Bouncy Castle has them. */
const POLYNOMIALS: Record<number, number> = {
  8: 0x1b,
  16: 0x87,
  20: 0x2d,
  24: 0x87,
  28: 0x309,
  32: 0x425,
  64: 0x125,
};

/** The block sizes in bytes that {@linkcode double} takes. */
export function doublingSizes(): number[] {
  return Object.keys(POLYNOMIALS).map(Number);
}

/** The low terms of the field polynomial for blocks of `size` bytes. */
export function reductionOf(size: number): number {
  return POLYNOMIALS[size];
}

/** Multiplies a big-endian block by x in place, without a branch on the secret top bit. */
export function double(block: Uint8Array): void {
  const last = block.length - 1;
  const reduction = reductionOf(block.length) & -(block[0] >> 7);
  for (let i = 0; i < last; i++) block[i] = (block[i] << 1) | (block[i + 1] >> 7);
  block[last] = (block[last] << 1) ^ reduction;
  block[last - 1] ^= reduction >> 8;
}
