// RFC 8439, 2.8, on a whole message. All memory but the inputs is zero at the start.

import { xorKeystream } from "../../../engines/stream/chacha20/assembly/chacha.kernel.ts";
import { STATE, WINDOW } from "../../../engines/stream/chacha20/layout.ts";
import { absorbBlocks } from "../../../macs/poly1305/assembly/polynomial.ts";
import { H, S } from "../../../macs/poly1305/layout.ts";
import { AAD, TEXT } from "../short_layout.ts";

/** Block 0 of the keystream becomes Poly1305's state. */
const POLY: i32 = WINDOW;

function word(at: i32): u64 {
  return u64(load<u32>(at, POLY));
}

/** The tag of the blocks from `AAD` up to `end`. */
function tagOf(end: i32): v128 {
  const clamp = i32x4(0x0fffffff, 0x0ffffffc, 0x0ffffffc, 0x0ffffffc);
  v128.store(POLY, v128.and(v128.load(POLY), clamp));
  v128.store(POLY + H, i32x4.splat(0));
  v128.store(POLY + H + 16, i32x4.splat(0));
  absorbBlocks(POLY, AAD, end, 1);
  // h is at least the prime if h + 5 reaches 2¹³⁰. Then h + 5 is the remainder, modulo 2¹²⁸.
  let sum: u64 = u64(5) << 32;
  for (let i: i32 = 0; i <= 16; i += 4) sum = (sum >> 32) + word(H + i);
  sum = 5 * (sum >> 2) << 32;
  for (let i: i32 = 0; i < 16; i += 4) {
    sum = (sum >> 32) + word(H + i) + word(S + i);
    store<u32>(i, u32(sum), POLY);
  }
  return v128.load(POLY);
}

/**
 * Seals or opens the text, and returns whether the tag after it is right. The caller wipes the state
 * and the text, with up to 256 bytes after it.
 */
export function process(aadLength: i32, length: i32, forEncryption: bool): bool {
  const copy = AAD + ((aadLength + 15) & -16);
  const lengths = copy + ((length + 15) & -16);
  const given = v128.load(length, TEXT);
  v128.store(STATE, i32x4(0x61707865, 0x3320646e, 0x79622d32, 0x6b206574)); // "expand 32-byte k"
  if (!forEncryption) memory.copy(copy, TEXT, length);
  xorKeystream(TEXT - WINDOW + length, 20);
  if (forEncryption) memory.copy(copy, TEXT, length);
  v128.store(lengths, i64x2(i64(aadLength), i64(length)));
  const tag = tagOf(lengths + 16);
  memory.fill(AAD, 0, lengths + 16 - AAD);
  v128.store(length, tag, TEXT);
  return forEncryption || !v128.any_true(v128.xor(tag, given));
}
