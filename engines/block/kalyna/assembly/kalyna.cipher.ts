// Kalyna at all three block sizes, which the schedule tells apart. `run128` and `runWide` are
// templates: each copy is inlined with a constant size and direction.

import { SCHEDULE, TABLES } from "../../../../core/block_layout.ts";
import {
  BLOCK_SIZE,
  INVERSE_ROUND,
  KEYS,
  LAST_KEY,
  ROUND,
  STATE,
  UNMIX,
  UNSUBSTITUTE,
  ZEROS,
} from "../layout.ts";

const FIRST: i32 = SCHEDULE + KEYS;

export function blockSize(): i32 {
  return load<i32>(SCHEDULE + BLOCK_SIZE);
}

function lastKey(): i32 {
  return SCHEDULE + load<i32>(SCHEDULE + LAST_KEY);
}

/**
 * All look-ups have the same static offset. A host that checks bounds in code, as Deno does, keeps
 * a limit in a register for each offset, and would run out of them.
 */
function entry(table: i32, row: i32, byte: u32): u64 {
  return load<u64>((byte << 3) + (table + (row << 11)), TABLES);
}

/** What the four bytes of `word` add to a column, as its rows 0 to 3. */
function mixWord(table: i32, word: u32): u64 {
  return entry(table, 0, word & 0xff) ^ entry(table, 1, (word >> 8) & 0xff) ^
    (entry(table, 2, (word >> 16) & 0xff) ^ entry(table, 3, word >> 24));
}

/** The column made of the low half of `low` and the high half of `high`, through `table`. */
function mix(table: i32, low: u64, high: u64): u64 {
  return inline.always(mixWord(table, u32(low))) ^
    rotl<u64>(inline.always(mixWord(table, u32(high >> 32))), 32);
}

function unmix(column: u64): u64 {
  return inline.always(mix(UNMIX, column, column));
}

/** A column as the first round takes it. It is loaded as CBC stored it: a wider load would stall. */
function firstColumn(forward: bool, block: i32, offset: i32): u64 {
  const column = u64(load<u32>(block + offset)) | (u64(load<u32>(block + offset + 4)) << 32);
  const keyed = column + load<u64>(FIRST + offset);
  return forward ? keyed : unmix(keyed);
}

/** 16-byte blocks stay in registers. ShiftRows swaps the high halves, in either direction. */
function run128(forward: bool, start: i32, end: i32): void {
  const inner: i32 = forward ? ROUND : INVERSE_ROUND;
  const outer: i32 = forward ? ROUND : UNSUBSTITUTE;
  for (let at = start; at < end; at += 16) {
    let a = inline.always(firstColumn(forward, at, 0));
    let b = inline.always(firstColumn(forward, at, 8));
    let key = FIRST + 16;
    for (const last = lastKey(); key < last; key += 16) {
      const nextA = load<u64>(key) ^ inline.always(mix(inner, a, b));
      b = load<u64>(key + 8) ^ inline.always(mix(inner, b, a));
      a = nextA;
    }
    store<u64>(at, load<u64>(key) + inline.always(mix(outer, a, b)));
    store<u64>(at + 8, load<u64>(key + 8) + inline.always(mix(outer, b, a)));
  }
}

/** Two blocks at a time keep the processor busy while it waits for the look-ups of one. */
function encryptPair(at: i32): void {
  let a = inline.always(firstColumn(true, at, 0));
  let b = inline.always(firstColumn(true, at, 8));
  let c = inline.always(firstColumn(true, at + 16, 0));
  let d = inline.always(firstColumn(true, at + 16, 8));
  let key = FIRST + 16;
  for (const last = lastKey();; key += 16) {
    const nextA = inline.always(mix(ROUND, a, b));
    b = inline.always(mix(ROUND, b, a));
    a = nextA;
    const nextC = inline.always(mix(ROUND, c, d));
    d = inline.always(mix(ROUND, d, c));
    c = nextC;
    if (key === last) break;
    a ^= load<u64>(key);
    c ^= load<u64>(key);
    b ^= load<u64>(key + 8);
    d ^= load<u64>(key + 8);
  }
  store<u64>(at, a + load<u64>(key));
  store<u64>(at + 8, b + load<u64>(key + 8));
  store<u64>(at + 16, c + load<u64>(key));
  store<u64>(at + 24, d + load<u64>(key + 8));
}

function encrypt128(start: i32, end: i32): void {
  let at = start;
  for (; at + 16 < end; at += 32) encryptPair(at);
  inline.always(run128(true, at, end));
}

// Wider blocks stay at a fixed address, where each byte is one load with no bounds check.

/** What one row adds to a column. `shift` is −1 forwards and 1 backwards. */
function oneRow(table: i32, size: i32, shift: i32, column: i32, row: i32): u64 {
  const source = ((column + shift * ((row * size) >> 6)) << 3) & (size - 1);
  return inline.always(entry(table, row & 3, load<u8>(source + row, SCHEDULE + STATE)));
}

/** What four rows from `row` add to a column, as if they were rows 0 to 3. */
function fourRows(table: i32, size: i32, shift: i32, column: i32, row: i32): u64 {
  return inline.always(oneRow(table, size, shift, column, row)) ^
    inline.always(oneRow(table, size, shift, column, row + 1)) ^
    (inline.always(oneRow(table, size, shift, column, row + 2)) ^
      inline.always(oneRow(table, size, shift, column, row + 3)));
}

function nextColumn(table: i32, size: i32, shift: i32, key: i32, column: i32): u64 {
  return load<u64>(key + (column << 3)) ^ inline.always(fourRows(table, size, shift, column, 0)) ^
    rotl<u64>(inline.always(fourRows(table, size, shift, column, 4)), 32);
}

function storeColumns(offset: i32, a: u64, b: u64, c: u64, d: u64): void {
  store<u64>(offset, a, SCHEDULE + STATE);
  store<u64>(offset, b, SCHEDULE + STATE + 8);
  store<u64>(offset, c, SCHEDULE + STATE + 16);
  store<u64>(offset, d, SCHEDULE + STATE + 24);
}

function round(table: i32, size: i32, shift: i32, key: i32): void {
  const a = inline.always(nextColumn(table, size, shift, key, 0));
  const b = inline.always(nextColumn(table, size, shift, key, 1));
  const c = inline.always(nextColumn(table, size, shift, key, 2));
  const d = inline.always(nextColumn(table, size, shift, key, 3));
  if (size === 64) {
    const e = inline.always(nextColumn(table, size, shift, key, 4));
    const f = inline.always(nextColumn(table, size, shift, key, 5));
    const g = inline.always(nextColumn(table, size, shift, key, 6));
    const h = inline.always(nextColumn(table, size, shift, key, 7));
    inline.always(storeColumns(32, e, f, g, h));
  }
  inline.always(storeColumns(0, a, b, c, d));
}

function runWide(size: i32, forward: bool, start: i32, end: i32): void {
  const last = lastKey();
  for (let at = start; at < end; at += size) {
    for (let i: i32 = 0; i < size; i += 8) {
      store<u64>(i, inline.always(firstColumn(forward, at, i)), SCHEDULE + STATE);
    }
    for (let key = FIRST + size; key <= last; key += size) {
      const table: i32 = forward ? ROUND : key < last ? INVERSE_ROUND : UNSUBSTITUTE;
      inline.always(round(table, size, forward ? -1 : 1, key < last ? key : SCHEDULE + ZEROS));
    }
    for (let i: i32 = 0; i < size; i += 8) {
      store<u64>(at + i, load<u64>(i, SCHEDULE + STATE) + load<u64>(last + i));
    }
  }
}

// Each wide copy has its own function, or the optimiser would fold the two sizes back into one.

function encrypt256(start: i32, end: i32): void {
  inline.always(runWide(32, true, start, end));
}

function encrypt512(start: i32, end: i32): void {
  inline.always(runWide(64, true, start, end));
}

function decrypt256(start: i32, end: i32): void {
  inline.always(runWide(32, false, start, end));
}

function decrypt512(start: i32, end: i32): void {
  inline.always(runWide(64, false, start, end));
}

export function encrypt(start: i32, end: i32): void {
  if (blockSize() === 16) encrypt128(start, end);
  else if (blockSize() === 32) encrypt256(start, end);
  else encrypt512(start, end);
}

export function decrypt(start: i32, end: i32): void {
  if (blockSize() === 16) inline.always(run128(false, start, end));
  else if (blockSize() === 32) decrypt256(start, end);
  else decrypt512(start, end);
}
