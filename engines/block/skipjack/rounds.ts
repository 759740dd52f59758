// Skipjack, from NIST's "SKIPJACK and KEA Algorithm Specifications", version 2.0 (1998).

import { hexBytes, lazy } from "@merlon/core/internal";

const STEPS = 32;

const fTable = /* @__PURE__ */ lazy(() =>
  hexBytes(`
    a3d70983 f848f6f4 b3211578 99b1aff9 e72d4d8a ce4cca2e 5295d91e 4e384428
    0adf02a0 17f16068 12b77ac3 e9fa3d53 96846bba f2639a19 7caee5f5 f7166aa2
    39b67b0f c193811b eeb41aea d0912fb8 55b9da85 3f41bfe0 5a58805f 660bd890
    35d5c0a7 33066569 45009456 6d989b76 97fcb2c2 b0fedb20 e1ebd6e4 dd474a1d
    42ed9e6e 493ccd43 27d207d4 dec76718 89cb301f 8dc68faa c874dcc9 5d5c31a4
    7088612c 9f0d2b87 50825464 267d0340 344b1c73 d1c4fd3b ccfb7fab e63e5ba5
    ad04239c 145122f0 2979717e ff8c0ee2 0cefbc72 756f37a1 ecd38e62 8b8610e8
    087711be 924f24c5 32369dcf f3a6bbac 5e6ca913 5725b5e3 bda83a01 05592a46
  `)
);

/** The four key bytes of each step. Both directions use the same ones. */
export function expandKey(key: Uint8Array): Int32Array {
  return new Int32Array(4 * STEPS).map((_, i) => key[i % 10]);
}

/** The permutation G: four Feistel rounds on the bytes of a word. */
function g(f: Uint8Array, schedule: Int32Array, step: number, word: number): number {
  let high = word >> 8;
  let low = word & 255;
  high ^= f[low ^ schedule[4 * step]];
  low ^= f[high ^ schedule[4 * step + 1]];
  high ^= f[low ^ schedule[4 * step + 2]];
  low ^= f[high ^ schedule[4 * step + 3]];
  return (high << 8) | low;
}

function inverseG(f: Uint8Array, schedule: Int32Array, step: number, word: number): number {
  let high = word >> 8;
  let low = word & 255;
  low ^= f[high ^ schedule[4 * step + 3]];
  high ^= f[low ^ schedule[4 * step + 2]];
  low ^= f[high ^ schedule[4 * step + 1]];
  high ^= f[low ^ schedule[4 * step]];
  return (high << 8) | low;
}

/** Rules A and B take turns, eight steps each. */
function followsRuleA(step: number): boolean {
  return (step & 8) === 0;
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const f = fTable();
  for (let at = start; at < end; at += 8) {
    let w1 = view.getUint16(at);
    let w2 = view.getUint16(at + 2);
    let w3 = view.getUint16(at + 4);
    let w4 = view.getUint16(at + 6);
    for (let step = 0; step < STEPS; step++) {
      const permuted = g(f, schedule, step, w1);
      const counter = step + 1;
      if (followsRuleA(step)) w4 ^= permuted ^ counter;
      else w2 ^= w1 ^ counter;
      w1 = w4, w4 = w3, w3 = w2, w2 = permuted;
    }
    view.setInt32(at, (w1 << 16) | w2);
    view.setInt32(at + 4, (w3 << 16) | w4);
  }
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const f = fTable();
  for (let at = start; at < end; at += 8) {
    let w1 = view.getUint16(at);
    let w2 = view.getUint16(at + 2);
    let w3 = view.getUint16(at + 4);
    let w4 = view.getUint16(at + 6);
    for (let step = STEPS - 1; step >= 0; step--) {
      const restored = inverseG(f, schedule, step, w2);
      const counter = step + 1;
      if (followsRuleA(step)) w1 ^= w2 ^ counter;
      else w3 ^= restored ^ counter;
      w2 = w3, w3 = w4, w4 = w1, w1 = restored;
    }
    view.setInt32(at, (w1 << 16) | w2);
    view.setInt32(at + 4, (w3 << 16) | w4);
  }
}
