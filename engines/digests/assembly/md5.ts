// MD5's compression function (RFC 1321, 3.4). Each step waits for the word that the step before
// it made, so the sums are arranged to take that word last.

// deno-fmt-ignore
const SINES = memory.data<u32>([
  0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
  0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
  0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
  0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
  0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
  0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
  0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
  0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391,
]);

/** A word of the block, counted modulo 16, plus the constant of a step. */
function term(block: i32, index: i32, step: i32): u32 {
  return load<u32>(block + 4 * (index & 15)) + load<u32>(SINES + 4 * step);
}

export function md5(from: i32, block: i32, to: i32): void {
  let a = load<u32>(from), b = load<u32>(from, 4), c = load<u32>(from, 8), d = load<u32>(from, 12);
  for (let i: i32 = 0; i < 16; i += 4) {
    a = b + rotl<u32>(a + term(block, i, i) + (d ^ (b & (c ^ d))), 7);
    d = a + rotl<u32>(d + term(block, i + 1, i + 1) + (c ^ (a & (b ^ c))), 12);
    c = d + rotl<u32>(c + term(block, i + 2, i + 2) + (b ^ (d & (a ^ b))), 17);
    b = c + rotl<u32>(b + term(block, i + 3, i + 3) + (a ^ (c & (d ^ a))), 22);
  }
  for (let i: i32 = 16; i < 32; i += 4) {
    a = b + rotl<u32>(a + term(block, 5 * i + 1, i) + (c & ~d) + (b & d), 5);
    d = a + rotl<u32>(d + term(block, 5 * i + 6, i + 1) + (b & ~c) + (a & c), 9);
    c = d + rotl<u32>(c + term(block, 5 * i + 11, i + 2) + (a & ~b) + (d & b), 14);
    b = c + rotl<u32>(b + term(block, 5 * i, i + 3) + (d & ~a) + (c & a), 20);
  }
  for (let i: i32 = 32; i < 48; i += 4) {
    a = b + rotl<u32>(a + term(block, 3 * i + 5, i) + (c ^ d ^ b), 4);
    d = a + rotl<u32>(d + term(block, 3 * i + 8, i + 1) + (b ^ c ^ a), 11);
    c = d + rotl<u32>(c + term(block, 3 * i + 11, i + 2) + (a ^ b ^ d), 16);
    b = c + rotl<u32>(b + term(block, 3 * i + 14, i + 3) + (d ^ a ^ c), 23);
  }
  for (let i: i32 = 48; i < 64; i += 4) {
    a = b + rotl<u32>(a + term(block, 7 * i, i) + (c ^ (b | ~d)), 6);
    d = a + rotl<u32>(d + term(block, 7 * i + 7, i + 1) + (b ^ (a | ~c)), 10);
    c = d + rotl<u32>(c + term(block, 7 * i + 14, i + 2) + (a ^ (d | ~b)), 15);
    b = c + rotl<u32>(b + term(block, 7 * i + 5, i + 3) + (d ^ (c | ~a)), 21);
  }
  store<u32>(to, a + load<u32>(from));
  store<u32>(to, b + load<u32>(from, 4), 4);
  store<u32>(to, c + load<u32>(from, 8), 8);
  store<u32>(to, d + load<u32>(from, 12), 12);
}
