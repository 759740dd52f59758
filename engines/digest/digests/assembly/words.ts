// What SHA-1, SHA-2 and SM3 share (FIPS 180-4, 4.1).

export function ch<T>(x: T, y: T, z: T): T {
  return z ^ (x & (y ^ z));
}

export function maj<T>(x: T, y: T, z: T): T {
  return y ^ ((x ^ y) & (y ^ z));
}

export function parity(x: u32, y: u32, z: u32): u32 {
  return x ^ y ^ z;
}
