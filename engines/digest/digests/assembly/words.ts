// What SHA-1 and SHA-2 share (FIPS 180-4, 4.1).

export function ch<T>(x: T, y: T, z: T): T {
  return z ^ (x & (y ^ z));
}

export function maj<T>(x: T, y: T, z: T): T {
  return y ^ ((x ^ y) & (y ^ z));
}
