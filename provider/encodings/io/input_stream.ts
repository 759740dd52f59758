import { type ByteArray, type Bytes, IllegalArgumentException, IOException } from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  concat,
  describeType,
  inputRange,
  range,
} from "@merlon/core/internal";
import { type ByteSink, checkSink } from "./output_stream.ts";

/** The least that an object needs to stand where Java takes an `InputStream`. */
export interface ByteSource {
  /** Writes 1 to `length` bytes at `offset` and returns how many, or returns -1 at the end. */
  read(buffer: Uint8Array, offset: number, length: number): number;
  /** Lets go of the input. */
  close?(): void;
}

/** How many bytes the streams move at a time. */
export const CHUNK_SIZE = 16384;

/** Whether `value` is a synchronous stream of bytes. */
export function isSource(value: unknown): value is ByteSource {
  // Node's streams have a `read` too, which is asynchronous and takes other arguments.
  const candidate = value as { read?: unknown; pipe?: unknown } | null | undefined;
  return typeof candidate?.read === "function" && !candidate.pipe;
}

/** Returns `source` if it can be read from. */
export function checkSource(source: unknown): ByteSource {
  if (isSource(source)) return source;
  throw new IllegalArgumentException(
    `Cannot read from ${describeType(source)}: pass an InputStream, such as a ByteArrayInputStream`,
  );
}

/** One `read` into all of `buffer`, which is not empty. A count that cannot be true is refused. */
export function readFrom(source: ByteSource, buffer: Uint8Array): number {
  const count = source.read(buffer, 0, buffer.length);
  if (count === -1 || (Number.isInteger(count) && count > 0 && count <= buffer.length)) {
    return count;
  }
  throw new IOException(
    `Cannot use ${
      typeof count === "number" ? count : describeType(count)
    } as the result of read: return a count from 1 to ${buffer.length}, or -1 at the end`,
  );
}

/** Reads up to `limit` bytes, and shows them to `use` a piece at a time. Returns their number. */
function drain(source: ByteSource, limit: number, use: (piece: Uint8Array) => void): number {
  const buffer = new Uint8Array(Math.min(limit, CHUNK_SIZE));
  let total = 0;
  try {
    while (total < limit) {
      const count = readFrom(source, range(buffer, 0, limit - total));
      if (count < 0) break;
      use(range(buffer, 0, count));
      total += count;
    }
    return total;
  } finally {
    buffer.fill(0);
  }
}

function collect(source: ByteSource, limit: number): Bytes {
  const pieces: Uint8Array[] = [];
  drain(source, limit, (piece) => pieces.push(piece.slice()));
  const bytes = concat(pieces);
  for (const piece of pieces) piece.fill(0);
  return bytes;
}

/** The bytes themselves, or what a stream has left, up to `limit`. `what` names them in the error. */
export function bytesFrom(
  input: ByteArray | ByteSource,
  what = "the input",
  limit: number = Infinity,
): Uint8Array {
  return isSource(input) ? collect(input, limit) : checkBytes(input, what);
}

/** Java's synchronous `InputStream`. A subclass implements `fill`. */
export abstract class InputStream implements ByteSource {
  /** Writes at least a byte at the start of `buffer`, and returns how many, or -1 at the end. */
  protected abstract fill(buffer: Uint8Array): number;

  /**
   * Reads into a range of `buffer` and returns how many bytes came or, with no arguments, returns
   * the next byte from 0 to 255. At the end it returns -1.
   */
  read(buffer?: ByteArray, offset?: number, length?: number): number {
    if (buffer === undefined) {
      const byte = new Uint8Array(1);
      return this.fill(byte) < 0 ? -1 : byte[0];
    }
    const target = inputRange(buffer, offset, length, IllegalArgumentException);
    return target.length === 0 ? 0 : this.fill(target);
  }

  /** All the bytes that are left. */
  readAllBytes(): Bytes {
    return collect(this, Infinity);
  }

  /** The next `length` bytes, or fewer at the end. */
  readNBytes(length: number): Bytes;
  /** Fills a range of `buffer`, or less of it at the end, and returns how many bytes came. */
  readNBytes(buffer: ByteArray, offset: number, length: number): number;
  readNBytes(first: number | ByteArray, offset?: number, length?: number): Bytes | number {
    if (offset === undefined) return collect(this, checkInteger(first, "the length"));
    const target = inputRange(first, offset, length, IllegalArgumentException);
    let at = 0;
    return drain(this, target.length, (piece) => {
      target.set(piece, at);
      at += piece.length;
    });
  }

  /** Reads and drops `count` bytes, or fewer at the end, and returns how many. */
  skip(count: number | bigint): number {
    // Java passes Long.MAX_VALUE to skip everything.
    const wanted = typeof count === "bigint" ? Number(count) : count;
    const limit = checkInteger(wanted, "the number to skip", -Infinity, Infinity);
    return drain(this, Math.max(0, limit), () => {});
  }

  /** Writes all the bytes that are left to `output`, and returns how many. */
  transferTo(output: ByteSink): number {
    checkSink(output);
    return drain(this, Infinity, (piece) => output.write(piece, 0, piece.length));
  }

  /** How many bytes are known to be ready. There may be more. */
  available(): number {
    return 0;
  }

  /** Whether the stream has `mark` and `reset`. */
  markSupported(): boolean {
    return false;
  }

  /** Lets go of the input. */
  close(): void {}

  /** Closes the stream at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }
}
