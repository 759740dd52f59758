// Many calls in a form that crosses threads quickly: all their bytes in one buffer, and the rest in
// one flat list. Cloning an object or an array for each call would cost as much as its cipher.

import type { Bytes } from "@merlon/core";
import { copyInto, isBytes, range } from "@merlon/core/internal";
import type { PackedSpec } from "./specs.ts";

/** What follows each call's data, for a tag or padding. Longer output gets an array of its own. */
export const ROOM = 64;

/** In the list, a specification is the number of its row and of its parts, or one of these. */
const BYTES = -1;
const VALUE = -2;
/** In place of a length: no associated data, or the key of the call before. */
const NONE = -1;

/** The two halves of the form. */
export interface PackedCalls {
  readonly buffer: Bytes;
  readonly fields: readonly unknown[];
}

/** How many bytes of the buffer a specification takes. */
export function bytesInSpec(spec: PackedSpec): number {
  if ("value" in spec) return isBytes(spec.value) ? spec.value.length : 0;
  return spec.parts.reduce((sum, part) => sum + bytesInSpec(part), 0);
}

/** Writes calls one after the other. Each is a key, a specification, associated data and data. */
export class CallWriter implements PackedCalls {
  readonly buffer: Bytes;
  readonly fields: unknown[] = [];
  /** How much of the buffer is in use. */
  length = 0;

  constructor(buffer: Bytes) {
    this.buffer = buffer;
  }

  /** Writes bytes, or that there are none. */
  bytes(bytes: Uint8Array | undefined): void {
    this.fields.push(bytes ? bytes.length : NONE);
    if (!bytes) return;
    copyInto(bytes, 0, this.buffer, this.length, bytes.length);
    this.length += bytes.length;
  }

  /** Writes a secret key, or that it is the one before. */
  key(key: { algorithm: string; bytes: Uint8Array } | undefined): void {
    this.bytes(key?.bytes);
    if (key) this.fields.push(key.algorithm);
  }

  /** Writes a specification. */
  spec(spec: PackedSpec): void {
    if (!("value" in spec)) {
      this.fields.push(spec.row, spec.parts.length);
      for (const part of spec.parts) this.spec(part);
    } else if (isBytes(spec.value)) {
      this.fields.push(BYTES);
      this.bytes(spec.value);
    } else this.fields.push(VALUE, spec.value);
  }

  /** Writes the data, and returns where it starts. */
  data(data: Uint8Array): number {
    const start = this.length;
    this.bytes(data);
    this.length += ROOM;
    return start;
  }
}

/** Reads what a {@linkcode CallWriter} wrote, in the same order. */
export class CallReader {
  readonly #calls: PackedCalls;
  #field = 0;
  #at = 0;

  constructor(calls: PackedCalls) {
    this.#calls = calls;
  }

  /** Whether there is another call. */
  get hasMore(): boolean {
    return this.#field < this.#calls.fields.length;
  }

  /** A view of the next bytes, if there are any. */
  bytes(): Bytes | undefined {
    const length = this.#next<number>();
    return length === NONE ? undefined : range(this.#calls.buffer, this.#at, this.#at += length);
  }

  /** The next key, unless it is the one before. */
  key(): { algorithm: string; bytes: Bytes } | undefined {
    const bytes = this.bytes();
    return bytes && { bytes, algorithm: this.#next<string>() };
  }

  /** The next specification. */
  spec(): PackedSpec {
    const row = this.#next<number>();
    if (row < 0) return { value: row === BYTES ? this.bytes() : this.#next() };
    const parts = [];
    for (let count = this.#next<number>(); count > 0; count--) parts.push(this.spec());
    return { row, parts };
  }

  /** Where the next data starts, and its length. */
  data(): [start: number, length: number] {
    const start = this.#at;
    const length = this.#next<number>();
    this.#at += length + ROOM;
    return [start, length];
  }

  #next<T>(): T {
    return this.#calls.fields[this.#field++] as T;
  }
}
