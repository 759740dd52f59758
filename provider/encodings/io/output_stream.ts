import { type ByteArray, IllegalArgumentException } from "@merlon/core";
import { checkInteger, describeType, inputRange } from "@merlon/core/internal";

/** The least that an object needs to stand where Java takes an `OutputStream`. */
export interface ByteSink {
  /** Takes `length` bytes from `offset`. It must copy what it keeps. */
  write(bytes: Uint8Array, offset: number, length: number): void;
  /** Passes on what it holds back. */
  flush?(): void;
  /** Ends the output. */
  close?(): void;
}

/** Returns `sink` if it can be written to. */
export function checkSink(sink: unknown): ByteSink {
  // Node's streams have a `write` too, which is asynchronous and takes other arguments.
  const candidate = sink as { write?: unknown; pipe?: unknown } | null | undefined;
  if (typeof candidate?.write === "function" && !candidate.pipe) return sink as ByteSink;
  throw new IllegalArgumentException(
    `Cannot write to ${describeType(sink)}: pass an OutputStream, such as a ByteArrayOutputStream`,
  );
}

/** Java's synchronous `OutputStream`. A subclass implements `accept`. */
export abstract class OutputStream implements ByteSink {
  /** Takes the next bytes. It must copy what it keeps. */
  protected abstract accept(bytes: Uint8Array): void;

  /** Writes the low 8 bits of a number, or a range of bytes. */
  write(input: number | ByteArray, offset?: number, length?: number): void {
    this.accept(
      typeof input === "number" && offset === undefined
        ? Uint8Array.of(checkInteger(input, "a byte", -(2 ** 31), 2 ** 32 - 1))
        : inputRange(input, offset, length, IllegalArgumentException),
    );
  }

  /** Passes on what it holds back. */
  flush(): void {}

  /** Ends the output. */
  close(): void {}

  /** Closes the stream at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }
}
