// RC5 with 64-bit words, from Rivest, "The RC5 Encryption Algorithm" (1994).

/** The odd integers nearest to (e − 2) · 2⁶⁴ and (φ − 1) · 2⁶⁴. */
const P64 = 0xb7e151628aed2a6bn, Q64 = 0x9e3779b97f4a7c15n;
/** The 32-bit words before the round keys. The first holds the number of rounds. */
const HEADER = 2;

function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

/** Rotates the low 64 bits of `value` left. Only the low six bits of `count` matter. */
function rotl64(value: bigint, count: bigint): bigint {
  const word = wrap(value), shift = count & 63n;
  return wrap(word << shift) | (word >> (64n - shift));
}

function roundKeys(schedule: Int32Array): BigUint64Array {
  return new BigUint64Array(schedule.buffer, 4 * HEADER);
}

/** The header, and then the round keys S[0 … 2 · rounds + 1]. Both directions use the same ones. */
export function expandKey(key: Uint8Array, _forEncryption: boolean, rounds: number): Int32Array {
  const words = new BigUint64Array(Math.ceil(key.length / 8));
  key.forEach((byte, i) => words[i >> 3] |= BigInt(byte) << BigInt(8 * (i & 7)));
  const schedule = new Int32Array(HEADER + 4 * (rounds + 1)), keys = roundKeys(schedule);
  schedule[0] = rounds;
  for (let i = 0; i < keys.length; i++) keys[i] = P64 + BigInt(i) * Q64;
  for (let step = 0, a = 0n, b = 0n; step < 3 * Math.max(keys.length, words.length); step++) {
    const i = step % keys.length, j = step % words.length;
    a = keys[i] = rotl64(keys[i] + a + b, 3n);
    b = words[j] = rotl64(words[j] + a + b, a + b);
  }
  words.fill(0n);
  return schedule;
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const keys = roundKeys(schedule);
  for (let at = start; at < end; at += 16) {
    let a = view.getBigUint64(at, true) + keys[0], b = view.getBigUint64(at + 8, true) + keys[1];
    for (let i = 2; i < keys.length; i += 2) {
      a = rotl64(a ^ b, b) + keys[i];
      b = rotl64(b ^ a, a) + keys[i + 1];
    }
    view.setBigUint64(at, a, true);
    view.setBigUint64(at + 8, b, true);
  }
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const keys = roundKeys(schedule);
  for (let at = start; at < end; at += 16) {
    let a = view.getBigUint64(at, true), b = view.getBigUint64(at + 8, true);
    for (let i = keys.length - 2; i >= 2; i -= 2) {
      b = rotl64(b - keys[i + 1], -a) ^ a;
      a = rotl64(a - keys[i], -b) ^ b;
    }
    view.setBigUint64(at, a - keys[0], true);
    view.setBigUint64(at + 8, b - keys[1], true);
  }
}
