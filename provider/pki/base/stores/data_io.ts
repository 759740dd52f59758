// The fields of Java's DataInput and DataOutput, of which JKS, JCEKS and BKS are made.

import { type Bytes, IOException } from "@merlon/core";
import { concat, copyOf, dataView } from "@merlon/core/internal";
import { malformed, toBytes } from "@merlon/encodings/der";

/** Reads fields in order. Each length is checked against what is left before anything is allocated. */
export class DataReader {
  readonly #bytes: Uint8Array;
  readonly #what: string;
  #position = 0;

  /** `what` names the input in errors. */
  constructor(bytes: Uint8Array, what: string) {
    this.#bytes = bytes;
    this.#what = what;
  }

  /** How many bytes were read. */
  get position(): number {
    return this.#position;
  }

  /** A view of what was read from `start` on. */
  since(start: number): Uint8Array {
    return this.#bytes.subarray(start, this.#position);
  }

  /** The error for a field that is wrong. */
  refusal(reason: string): IOException {
    return malformed(this.#what, reason);
  }

  /** A view of the next `length` bytes. */
  take(length: number): Uint8Array {
    if (length > this.#bytes.length - this.#position) {
      throw this.refusal(`its ${this.#bytes.length} bytes are cut short or damaged`);
    }
    return this.#bytes.subarray(this.#position, this.#position += length);
  }

  /** An unsigned big-endian number. */
  number(size: 1 | 2 | 4): number {
    return this.take(size).reduce((value, byte) => 256 * value + byte, 0);
  }

  /** A `long`. */
  long(): bigint {
    return dataView(this.take(8)).getBigInt64(0);
  }

  /** A copy of the bytes that follow a 4-byte length. */
  block(): Bytes {
    return copyOf(this.take(this.number(4)));
  }

  /** A string in Java's modified UTF-8, which has one to three bytes for each UTF-16 unit. */
  text(): string {
    const bytes = this.take(this.number(2));
    if (bytes.every((byte) => byte < 0x80)) return new TextDecoder().decode(bytes);
    let text = "";
    for (let at = 0; at < bytes.length;) {
      const ones = Math.clz32(~bytes[at] << 24);
      let unit = bytes[at++] & (0x7f >> ones);
      for (let i = 1; i < ones && unit >= 0; i++, at++) {
        unit = bytes[at] >> 6 === 2 ? unit << 6 | bytes[at] & 0x3f : -1;
      }
      if (ones === 1 || ones > 3 || unit < 0) throw this.refusal("a name in it is damaged");
      text += String.fromCharCode(unit);
    }
    return text;
  }
}

/** The same fields, written. */
export const data = {
  /** A big-endian number in two's complement. */
  number(value: number | bigint, size: 1 | 2 | 4 | 8): Bytes {
    return toBytes(BigInt.asUintN(8 * size, BigInt(value)), size);
  },

  /** Bytes after their 4-byte length. */
  block(bytes: Uint8Array): Bytes {
    return concat([data.number(bytes.length, 4), bytes]);
  },

  /** A string in Java's modified UTF-8. */
  text(text: string): Bytes {
    const bytes = text.split("").flatMap((character) => {
      const unit = character.charCodeAt(0);
      const last = 0x80 | unit & 0x3f;
      if (unit > 0 && unit < 0x80) return [unit];
      if (unit < 0x800) return [0xc0 | unit >> 6, last];
      return [0xe0 | unit >> 12, 0x80 | unit >> 6 & 0x3f, last];
    });
    if (bytes.length < 2 ** 16) {
      return concat([data.number(bytes.length, 2), Uint8Array.from(bytes)]);
    }
    throw new IOException(`Cannot write a name of ${bytes.length} bytes: the limit is 65535`);
  },
};
