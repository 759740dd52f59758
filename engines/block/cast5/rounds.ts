// The rounds of CAST-128 (RFC 2144, 2).

import { f1, f2, f3 } from "./functions.ts";
import { roundBoxes } from "./round_boxes.ts";

/** The function of a round, counted from 0. The three types take turns. */
function f(boxes: Int32Array, schedule: Int32Array, round: number, data: number): number {
  const mask = schedule[1 + 2 * round];
  const rotation = schedule[2 + 2 * round];
  const type = round % 3;
  if (type === 0) return f1(boxes, data, mask, rotation);
  return type === 1 ? f2(boxes, data, mask, rotation) : f3(boxes, data, mask, rotation);
}

function crypt(
  schedule: Int32Array,
  view: DataView,
  start: number,
  end: number,
  forwards: boolean,
): void {
  const boxes = roundBoxes();
  const rounds = schedule[0];
  for (let at = start; at < end; at += 8) {
    let left = view.getInt32(at);
    let right = view.getInt32(at + 4);
    for (let i = 0; i < rounds; i++) {
      const mixed = left ^ f(boxes, schedule, forwards ? i : rounds - 1 - i, right);
      left = right;
      right = mixed;
    }
    view.setInt32(at, right);
    view.setInt32(at + 4, left);
  }
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  crypt(schedule, view, start, end, true);
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  crypt(schedule, view, start, end, false);
}
