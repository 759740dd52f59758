// RC5 with 64-bit words, from Rivest, "The RC5 Encryption Algorithm" (1994).

/** The odd integers nearest to (e − 2) · 2⁶⁴ and (φ − 1) · 2⁶⁴. */
const P64 = 0xb7e151628aed2a6bn;
const Q64 = 0x9e3779b97f4a7c15n;
/** The 32-bit words before the round keys. The first holds the number of rounds. */
const HEADER = 2;

/** Rotates the low 64 bits of `value` left. Only the low six bits of `count` matter. */
function rotl64(value: bigint, count: bigint): bigint {
  const word = BigInt.asUintN(64, value);
  const shift = count & 63n;
  return BigInt.asUintN(64, word << shift) | (word >> (64n - shift));
}

/** The header, and then the round keys S[0 … 2 · rounds + 1]. Both directions use the same ones. */
export function expandKey(key: Uint8Array, _forEncryption: boolean, rounds: number): Int32Array {
  const words = new BigUint64Array(Math.ceil(key.length / 8));
  key.forEach((byte, i) => words[i >> 3] |= BigInt(byte) << BigInt(8 * (i & 7)));
  const schedule = new Int32Array(HEADER + 4 * (rounds + 1));
  const keys = new BigUint64Array(schedule.buffer, 4 * HEADER);
  schedule[0] = rounds;
  for (let i = 0; i < keys.length; i++) keys[i] = P64 + BigInt(i) * Q64;
  for (let step = 0, a = 0n, b = 0n; step < 3 * Math.max(keys.length, words.length); step++) {
    const i = step % keys.length;
    const j = step % words.length;
    a = keys[i] = rotl64(keys[i] + a + b, 3n);
    b = words[j] = rotl64(words[j] + a + b, a + b);
  }
  words.fill(0n);
  return schedule;
}

// BigInt is too slow for the rounds, so they work on the two 32-bit halves of each word, in place.

function add(view: DataView, at: number, low: number, high: number): void {
  const sum = (view.getInt32(at, true) + low) | 0;
  const carry = Number(sum >>> 0 < low >>> 0);
  view.setInt32(at, sum, true);
  view.setInt32(at + 4, view.getInt32(at + 4, true) + high + carry, true);
}

function subtract(view: DataView, at: number, low: number, high: number): void {
  add(view, at, -low | 0, (~high + Number(low === 0)) | 0);
}

function xor(view: DataView, at: number, other: number): void {
  view.setInt32(at, view.getInt32(at) ^ view.getInt32(other));
  view.setInt32(at + 4, view.getInt32(at + 4) ^ view.getInt32(other + 4));
}

/** Rotates left by the low six bits of `count`. Its bit of value 32 exchanges the halves. */
function rotate(view: DataView, at: number, count: number): void {
  const exchanged = (count & 32) >> 3;
  const low = view.getInt32(at + exchanged, true);
  const high = view.getInt32(at + 4 - exchanged, true);
  view.setInt32(at, (low << count) | (high >>> 1 >>> ~count), true);
  view.setInt32(at + 4, (high << count) | (low >>> 1 >>> ~count), true);
}

/** Enciphers blocks in place. The two words take turns as the one that changes. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 16) {
    for (let i = HEADER, turn = 0; i < schedule.length; i += 2, turn ^= 8) {
      const word = at + turn;
      const other = at + 8 - turn;
      if (i >= HEADER + 4) {
        xor(view, word, other);
        rotate(view, word, view.getInt32(other, true));
      }
      add(view, word, schedule[i], schedule[i + 1]);
    }
  }
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 16) {
    for (let i = schedule.length - 2, turn = 8; i >= HEADER; i -= 2, turn ^= 8) {
      const word = at + turn;
      const other = at + 8 - turn;
      subtract(view, word, schedule[i], schedule[i + 1]);
      if (i >= HEADER + 4) {
        rotate(view, word, -view.getInt32(other, true) | 0);
        xor(view, word, other);
      }
    }
  }
}
