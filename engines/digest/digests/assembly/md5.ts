// MD5's compression function (RFC 1321, 3.4). Each step waits for the word that the step before
// it made, so the sums are arranged to take that word, `b`, last. The steps are written out because
// Jasypt's derivation is measurably slower with loops.

function ff(a: u32, b: u32, c: u32, d: u32, term: u32, shift: u32): u32 {
  return b + rotl<u32>(a + term + (d ^ (b & (c ^ d))), shift);
}

function gg(a: u32, b: u32, c: u32, d: u32, term: u32, shift: u32): u32 {
  return b + rotl<u32>(a + term + (c & ~d) + (b & d), shift);
}

function hh(a: u32, b: u32, c: u32, d: u32, term: u32, shift: u32): u32 {
  return b + rotl<u32>(a + term + (c ^ d ^ b), shift);
}

function ii(a: u32, b: u32, c: u32, d: u32, term: u32, shift: u32): u32 {
  return b + rotl<u32>(a + term + (c ^ (b | ~d)), shift);
}

export function md5(from: i32, block: i32, to: i32): void {
  const x0 = load<u32>(block, 0);
  const x1 = load<u32>(block, 4);
  const x2 = load<u32>(block, 8);
  const x3 = load<u32>(block, 12);
  const x4 = load<u32>(block, 16);
  const x5 = load<u32>(block, 20);
  const x6 = load<u32>(block, 24);
  const x7 = load<u32>(block, 28);
  const x8 = load<u32>(block, 32);
  const x9 = load<u32>(block, 36);
  const x10 = load<u32>(block, 40);
  const x11 = load<u32>(block, 44);
  const x12 = load<u32>(block, 48);
  const x13 = load<u32>(block, 52);
  const x14 = load<u32>(block, 56);
  const x15 = load<u32>(block, 60);
  let a = load<u32>(from);
  let b = load<u32>(from, 4);
  let c = load<u32>(from, 8);
  let d = load<u32>(from, 12);

  a = inline.always(ff(a, b, c, d, x0 + 0xd76aa478, 7));
  d = inline.always(ff(d, a, b, c, x1 + 0xe8c7b756, 12));
  c = inline.always(ff(c, d, a, b, x2 + 0x242070db, 17));
  b = inline.always(ff(b, c, d, a, x3 + 0xc1bdceee, 22));
  a = inline.always(ff(a, b, c, d, x4 + 0xf57c0faf, 7));
  d = inline.always(ff(d, a, b, c, x5 + 0x4787c62a, 12));
  c = inline.always(ff(c, d, a, b, x6 + 0xa8304613, 17));
  b = inline.always(ff(b, c, d, a, x7 + 0xfd469501, 22));
  a = inline.always(ff(a, b, c, d, x8 + 0x698098d8, 7));
  d = inline.always(ff(d, a, b, c, x9 + 0x8b44f7af, 12));
  c = inline.always(ff(c, d, a, b, x10 + 0xffff5bb1, 17));
  b = inline.always(ff(b, c, d, a, x11 + 0x895cd7be, 22));
  a = inline.always(ff(a, b, c, d, x12 + 0x6b901122, 7));
  d = inline.always(ff(d, a, b, c, x13 + 0xfd987193, 12));
  c = inline.always(ff(c, d, a, b, x14 + 0xa679438e, 17));
  b = inline.always(ff(b, c, d, a, x15 + 0x49b40821, 22));

  a = inline.always(gg(a, b, c, d, x1 + 0xf61e2562, 5));
  d = inline.always(gg(d, a, b, c, x6 + 0xc040b340, 9));
  c = inline.always(gg(c, d, a, b, x11 + 0x265e5a51, 14));
  b = inline.always(gg(b, c, d, a, x0 + 0xe9b6c7aa, 20));
  a = inline.always(gg(a, b, c, d, x5 + 0xd62f105d, 5));
  d = inline.always(gg(d, a, b, c, x10 + 0x02441453, 9));
  c = inline.always(gg(c, d, a, b, x15 + 0xd8a1e681, 14));
  b = inline.always(gg(b, c, d, a, x4 + 0xe7d3fbc8, 20));
  a = inline.always(gg(a, b, c, d, x9 + 0x21e1cde6, 5));
  d = inline.always(gg(d, a, b, c, x14 + 0xc33707d6, 9));
  c = inline.always(gg(c, d, a, b, x3 + 0xf4d50d87, 14));
  b = inline.always(gg(b, c, d, a, x8 + 0x455a14ed, 20));
  a = inline.always(gg(a, b, c, d, x13 + 0xa9e3e905, 5));
  d = inline.always(gg(d, a, b, c, x2 + 0xfcefa3f8, 9));
  c = inline.always(gg(c, d, a, b, x7 + 0x676f02d9, 14));
  b = inline.always(gg(b, c, d, a, x12 + 0x8d2a4c8a, 20));

  a = inline.always(hh(a, b, c, d, x5 + 0xfffa3942, 4));
  d = inline.always(hh(d, a, b, c, x8 + 0x8771f681, 11));
  c = inline.always(hh(c, d, a, b, x11 + 0x6d9d6122, 16));
  b = inline.always(hh(b, c, d, a, x14 + 0xfde5380c, 23));
  a = inline.always(hh(a, b, c, d, x1 + 0xa4beea44, 4));
  d = inline.always(hh(d, a, b, c, x4 + 0x4bdecfa9, 11));
  c = inline.always(hh(c, d, a, b, x7 + 0xf6bb4b60, 16));
  b = inline.always(hh(b, c, d, a, x10 + 0xbebfbc70, 23));
  a = inline.always(hh(a, b, c, d, x13 + 0x289b7ec6, 4));
  d = inline.always(hh(d, a, b, c, x0 + 0xeaa127fa, 11));
  c = inline.always(hh(c, d, a, b, x3 + 0xd4ef3085, 16));
  b = inline.always(hh(b, c, d, a, x6 + 0x04881d05, 23));
  a = inline.always(hh(a, b, c, d, x9 + 0xd9d4d039, 4));
  d = inline.always(hh(d, a, b, c, x12 + 0xe6db99e5, 11));
  c = inline.always(hh(c, d, a, b, x15 + 0x1fa27cf8, 16));
  b = inline.always(hh(b, c, d, a, x2 + 0xc4ac5665, 23));

  a = inline.always(ii(a, b, c, d, x0 + 0xf4292244, 6));
  d = inline.always(ii(d, a, b, c, x7 + 0x432aff97, 10));
  c = inline.always(ii(c, d, a, b, x14 + 0xab9423a7, 15));
  b = inline.always(ii(b, c, d, a, x5 + 0xfc93a039, 21));
  a = inline.always(ii(a, b, c, d, x12 + 0x655b59c3, 6));
  d = inline.always(ii(d, a, b, c, x3 + 0x8f0ccc92, 10));
  c = inline.always(ii(c, d, a, b, x10 + 0xffeff47d, 15));
  b = inline.always(ii(b, c, d, a, x1 + 0x85845dd1, 21));
  a = inline.always(ii(a, b, c, d, x8 + 0x6fa87e4f, 6));
  d = inline.always(ii(d, a, b, c, x15 + 0xfe2ce6e0, 10));
  c = inline.always(ii(c, d, a, b, x6 + 0xa3014314, 15));
  b = inline.always(ii(b, c, d, a, x13 + 0x4e0811a1, 21));
  a = inline.always(ii(a, b, c, d, x4 + 0xf7537e82, 6));
  d = inline.always(ii(d, a, b, c, x11 + 0xbd3af235, 10));
  c = inline.always(ii(c, d, a, b, x2 + 0x2ad7d2bb, 15));
  b = inline.always(ii(b, c, d, a, x9 + 0xeb86d391, 21));

  store<u32>(to, a + load<u32>(from));
  store<u32>(to, b + load<u32>(from, 4), 4);
  store<u32>(to, c + load<u32>(from, 8), 8);
  store<u32>(to, d + load<u32>(from, 12), 12);
}
