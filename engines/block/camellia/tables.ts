// The F-function of RFC 3713, 2.4.1, as tables.

import { hexBytes, lazy } from "@merlon/core/internal";

// deno-fmt-ignore
const SBOX1 = "\
70822cecb327c0e5e4855735ea0cae4123ef6b934519a521ed0e4f4e1d6592bd\
86b8af8f7ceb1fce3e30dc5f5ec50b1aa6e139cad5475d3dd9015ad651566c4d\
8b0d9a66fbccb02d74122b20f0b18499df4ccbc2347e76056db7a931d11704d7\
14583a61de1b111c320f9c165318f222fe44cfb2c3b57a912408e8a860fc6950\
aad0a07da1896297545b1e95e0ff64d210c40048a3f775db8a03e6da093fdd94\
875c8302cd4a90337367f6f39d7fbfe2529bd826c837c63b81966f4b13be632e\
e979a78c9f6ebc8e29f5f9b62ffdb4597898066ae74671bad425ab4288a28dfa\
7207b955f8eeac0a36492a683c38f1a44028d37bbbc943c115e3adf477c7809e";

/** The S-box, from 1 to 4, of each of t1 … t8. */
const BOX_OF = [1, 2, 3, 4, 2, 3, 4, 1];
/** Which of y1 … y4, and which of y5 … y8, each of t1 … t8 goes into: a 1 in that byte. */
// deno-fmt-ignore
const SPREAD = [
  [0x01010100, 0x01000001], [0x00010101, 0x01010000], [0x01000101, 0x00010100],
  [0x01010001, 0x00000101], [0x00010101, 0x00010101], [0x01000101, 0x01000101],
  [0x01010001, 0x01010001], [0x01010100, 0x01010100],
];

function rotateByte(byte: number, count: number): number {
  return ((byte << count) | (byte >> 8 - count)) & 255;
}

/** For each input byte of F and each of its values, its 64-bit share of the output: low word first. */
export const tables: () => Int32Array = /* @__PURE__ */ lazy(() => {
  const sbox = hexBytes(SBOX1);
  const shares = new Int32Array(8 * 512);
  for (let x = 0; x < 256; x++) {
    const boxes = [sbox[x], rotateByte(sbox[x], 1), rotateByte(sbox[x], 7), sbox[rotateByte(x, 1)]];
    SPREAD.forEach(([high, low], i) => {
      shares[512 * i + 2 * x] = low * boxes[BOX_OF[i] - 1];
      shares[512 * i + 2 * x + 1] = high * boxes[BOX_OF[i] - 1];
    });
  }
  return shares;
});

/** The XOR of the high words of four shares: of t1 … t4 if `first` is 0, of t5 … t8 if it is 4. */
export function highShares(shares: Int32Array, first: number, x: number): number {
  const at = 512 * first + 1;
  return shares[at + ((x >>> 23) & 510)] ^ shares[at + 512 + ((x >>> 15) & 510)] ^
    shares[at + 1024 + ((x >>> 7) & 510)] ^ shares[at + 1536 + ((x << 1) & 510)];
}
