// RC2, from RFC 2268.

import { hexBytes, lazy } from "@merlon/core/internal";

/** PITABLE of section 2. */
const piTable = /* @__PURE__ */ lazy(() =>
  hexBytes(`
    d978f9c4 19ddb5ed 28e9fd79 4aa0d89d c67e3783 2b76538e 624c6488 448bfba2
    179a59f5 87b34f13 61456d8d 09817d32 bd8f40eb 86b77b0b f0952122 5c6b4e82
    54d66593 ce60b21c 7356c014 a78cf1dc 1275ca1f 3bbee4d1 423dd430 a33cb626
    6fbf0eda 46690757 27f21d9b bc944303 f811c7f6 90ef3ee7 06c3d52f c8661ed7
    08e8eade 8052eef7 84aa72ac 354d6a2a 961ad271 5a154974 4b9fd05e 0418a4ec
    c2e0416e 0f51cbcc 2491af50 a1f47039 997c3a85 23b8b47a fc02365b 25559731
    2d5dfa98 e38a92ae 05df2910 676cbac9 d300e6cf e19ea82c 6316013f 58e289a9
    0d38341b ab33ffb0 bb480c5f b9b1cd2e c5f3db47 e5a59c77 0aa62068 fe7fc1ad
  `)
);

/** The 16-bit words K[0 … 63] (section 2). Both directions use the same ones. */
export function expandKey(
  key: Uint8Array,
  _forEncryption: boolean,
  effectiveBits: number,
): Int32Array {
  const pi = piTable();
  const bytes = new Uint8Array(128);
  const kept = Math.ceil(effectiveBits / 8);
  bytes.set(key);
  for (let i = key.length; i < 128; i++) {
    bytes[i] = pi[(bytes[i - 1] + bytes[i - key.length]) & 255];
  }
  bytes[128 - kept] = pi[bytes[128 - kept] & (255 >> (8 * kept - effectiveBits))];
  for (let i = 127 - kept; i >= 0; i--) bytes[i] = pi[bytes[i + 1] ^ bytes[i + kept]];
  const schedule = new Int32Array(64).map((_, i) => bytes[2 * i] | (bytes[2 * i + 1] << 8));
  bytes.fill(0);
  return schedule;
}

/** Rotates the low 16 bits left. The bits above them are ignored, and left dirty. */
function rotl16(word: number, count: number): number {
  return (word << count) | ((word & 0xffff) >>> (16 - count));
}

/** The bits of `ones` where `selector` is set, and those of `zeros` elsewhere. */
function choose(selector: number, ones: number, zeros: number): number {
  return (selector & ones) | (~selector & zeros);
}

/** Whether a mashing round comes before the mixing round that starts at K[i]. */
function followsMashing(i: number): boolean {
  return i === 20 || i === 44;
}

/** Enciphers blocks in place (section 3). */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 8) {
    let a = view.getUint16(at, true);
    let b = view.getUint16(at + 2, true);
    let c = view.getUint16(at + 4, true);
    let d = view.getUint16(at + 6, true);
    for (let i = 0; i < 64; i += 4) {
      if (followsMashing(i)) {
        a = (a + schedule[d & 63]) & 0xffff;
        b = (b + schedule[a & 63]) & 0xffff;
        c = (c + schedule[b & 63]) & 0xffff;
        d = (d + schedule[c & 63]) & 0xffff;
      }
      a = rotl16(a + schedule[i] + choose(d, c, b), 1);
      b = rotl16(b + schedule[i + 1] + choose(a, d, c), 2);
      c = rotl16(c + schedule[i + 2] + choose(b, a, d), 3);
      d = rotl16(d + schedule[i + 3] + choose(c, b, a), 5);
    }
    view.setInt32(at, (a & 0xffff) | (b << 16), true);
    view.setInt32(at + 4, (c & 0xffff) | (d << 16), true);
  }
}

/** Deciphers blocks in place (section 4). */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 8) {
    let a = view.getUint16(at, true);
    let b = view.getUint16(at + 2, true);
    let c = view.getUint16(at + 4, true);
    let d = view.getUint16(at + 6, true);
    for (let i = 60; i >= 0; i -= 4) {
      d = (rotl16(d, 16 - 5) - schedule[i + 3] - choose(c, b, a)) | 0;
      c = (rotl16(c, 16 - 3) - schedule[i + 2] - choose(b, a, d)) | 0;
      b = (rotl16(b, 16 - 2) - schedule[i + 1] - choose(a, d, c)) | 0;
      a = (rotl16(a, 16 - 1) - schedule[i] - choose(d, c, b)) | 0;
      if (followsMashing(i)) {
        d = (d - schedule[c & 63]) & 0xffff;
        c = (c - schedule[b & 63]) & 0xffff;
        b = (b - schedule[a & 63]) & 0xffff;
        a = (a - schedule[d & 63]) & 0xffff;
      }
    }
    view.setInt32(at, (a & 0xffff) | (b << 16), true);
    view.setInt32(at + 4, (c & 0xffff) | (d << 16), true);
  }
}
