/** Bytes that Merlon allocated: never shared memory, so web APIs accept them as they are. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Java's `byte[]`, wherever Merlon takes one: any view of unsigned or of signed bytes. */
export type ByteArray = Uint8Array | Int8Array;

/** An empty input. Never return it to a caller, who could transfer and so detach it. */
export const EMPTY: Bytes = /* @__PURE__ */ new Uint8Array(0);

/** Copies bytes. Unlike `slice`, this also copies a Node `Buffer`. */
export function copyOf(bytes: Uint8Array): Bytes {
  return new Uint8Array(bytes);
}

/** Whether another thread may be able to read and change `bytes` while we work. */
export function isShared(bytes: Uint8Array): boolean {
  return !(bytes.buffer instanceof ArrayBuffer);
}

/** `bytes`, or a copy if they are shared: for code that reads them twice, as to verify and to use. */
export function unshared(bytes: Uint8Array): Uint8Array {
  return isShared(bytes) ? copyOf(bytes) : bytes;
}

/** From 1 KiB on, an allocation makes glibc merge its small free blocks, which slows the next ones. */
export const SLAB_SIZE = 960;
let slab: ArrayBuffer | undefined;
let slabUsed = 0;
let latest = EMPTY;

/**
 * Copies an IV into a buffer that it shares with others, which on Deno is several times cheaper than
 * one of its own. It is not for secrets, and the result must not reach a user, who could read the rest.
 * Nor may it be changed, so one that is passed straight on needs no second copy.
 */
export function pooledCopyOf(bytes: Uint8Array): Bytes {
  if (bytes === latest) return latest;
  if (bytes.length > 64) return copyOf(bytes);
  if (!slab || slabUsed + bytes.length > SLAB_SIZE) {
    slab = new ArrayBuffer(SLAB_SIZE);
    slabUsed = 0;
  }
  latest = new Uint8Array(slab, slabUsed, bytes.length);
  slabUsed += bytes.length;
  copyInto(bytes, 0, latest, 0, bytes.length);
  return latest;
}

/** Joins byte arrays into a new one. */
export function concat(parts: readonly Uint8Array[]): Bytes {
  let length = 0;
  for (const part of parts) length += part.length;
  const all = new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/**
 * A view of `bytes` from `start` to `end`, neither of them negative, that stops where `bytes` does;
 * or `bytes` itself when that is all of it. V8 moves a small array off its heap at the first view,
 * which costs more than encrypting it, and takes twice as long over `subarray` as over this.
 */
export function range<T extends ArrayBufferLike>(
  bytes: Uint8Array<T>,
  start: number,
  end: number = bytes.length,
): Uint8Array<T> {
  const stop = Math.min(end, bytes.length);
  const from = Math.min(start, stop);
  if (from === 0 && stop === bytes.length) return bytes;
  return new Uint8Array(bytes.buffer, bytes.byteOffset + from, stop - from);
}

/** Views from one place in an array. The latest is kept, since messages tend to be of one length. */
export class Prefixes {
  readonly #buffer: ArrayBufferLike;
  readonly #start: number;
  #latest: Uint8Array = EMPTY;
  #skip = 0;

  /** The views will begin at `start` in `bytes`. */
  constructor(bytes: Uint8Array, start = 0) {
    this.#buffer = bytes.buffer;
    this.#start = bytes.byteOffset + start;
  }

  /** The view of `length` bytes after the first `skip`, which the array must have. */
  of(length: number, skip = 0): Uint8Array {
    if (length !== this.#latest.length || skip !== this.#skip) {
      this.#latest = new Uint8Array(this.#buffer, this.#start + skip, length);
      this.#skip = skip;
    }
    return this.#latest;
  }
}

/** Copies `length` bytes. Within one array, `to` must not lie after `from`. */
export function copyInto(
  source: Uint8Array,
  from: number,
  target: Uint8Array,
  to: number,
  length: number,
): void {
  // A loop beats `set` for a few bytes, and for a few more if `set` would need a new view.
  if (length > (length === source.length ? 12 : 64)) {
    target.set(range(source, from, from + length), to);
  } else for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** Zeroes `bytes` faster than `fill` does when they are few, or are a `Buffer`, which has its own. */
export function wipe(bytes: Uint8Array): void {
  if (bytes.length > 32) Uint8Array.prototype.fill.call(bytes, 0);
  else for (let i = 0; i < bytes.length; i++) bytes[i] = 0;
}

/** A `DataView` of exactly these bytes. */
export function dataView(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The bytes behind a typed array, not copied. */
export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** XORs `length` bytes, a multiple of 16. Unrolled, because the loop costs as much as a word does. */
function xorWords(a: DataView, b: DataView, output: DataView, length: number): void {
  for (let i = 0; i < length; i += 16) {
    output.setInt32(i, a.getInt32(i, true) ^ b.getInt32(i, true), true);
    output.setInt32(i + 4, a.getInt32(i + 4, true) ^ b.getInt32(i + 4, true), true);
    output.setInt32(i + 8, a.getInt32(i + 8, true) ^ b.getInt32(i + 8, true), true);
    output.setInt32(i + 12, a.getInt32(i + 12, true) ^ b.getInt32(i + 12, true), true);
  }
}

/** Sets `output` to `a ^ b`, over the length of `a`. `output` may be `a` or `b`. */
export function xor(a: Uint8Array, b: Uint8Array, output: Uint8Array): void {
  const bulk = a.length < 256 ? 0 : a.length - a.length % 16;
  if (bulk > 0) xorWords(dataView(a), dataView(b), dataView(output), bulk);
  for (let i = bulk; i < a.length; i++) output[i] = a[i] ^ b[i];
}

/** Compares in a time that depends on the lengths alone. */
export function constantTimeEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  return difference === 0;
}

/**
 * Returns `input`, or a copy of it if writing `output` could overwrite bytes not yet read. Exact
 * in-place use needs no copy, unless `lag` buffered bytes put the output ahead of the input.
 */
export function clearOf(input: Uint8Array, output: Uint8Array, lag = 0): Uint8Array {
  if (input.buffer !== output.buffer) return input;
  const shift = output.byteOffset - input.byteOffset;
  const disjoint = shift >= input.length || -shift >= output.length;
  return disjoint || (shift === 0 && lag === 0) ? input : copyOf(input);
}

/** Rotates a 32-bit word left. Only the low five bits of `count` matter. */
export function rotl32(word: number, count: number): number {
  return (word << count) | (word >>> -count);
}

/** Rotates a 32-bit word right. Only the low five bits of `count` matter. */
export function rotr32(word: number, count: number): number {
  return (word >>> count) | (word << -count);
}
