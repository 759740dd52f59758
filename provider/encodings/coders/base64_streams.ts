import { IOException } from "@merlon/core";
import { ByteArrayInputStream, ByteArrayOutputStream } from "../io/byte_array_streams.ts";
import { bytesFrom, type ByteSource, InputStream } from "../io/input_stream.ts";
import { type ByteSink, OutputStream } from "../io/output_stream.ts";

type Conversion = (bytes: Uint8Array) => Uint8Array;

/** Collects bytes, and writes what `encode` makes of them when it is closed. */
export class EncodingStream extends OutputStream {
  readonly #encode: Conversion;
  readonly #output: ByteSink;
  #held: ByteArrayOutputStream | undefined = new ByteArrayOutputStream();

  constructor(encode: Conversion, output: ByteSink) {
    super();
    this.#encode = encode;
    this.#output = output;
  }

  protected accept(bytes: Uint8Array): void {
    if (!this.#held) throw new IOException("Cannot write to a closed stream");
    this.#held.write(bytes);
  }

  override close(): void {
    if (!this.#held) return;
    const text = this.#encode(this.#held.toByteArray());
    this.#held = undefined;
    try {
      this.#output.write(text, 0, text.length);
    } finally {
      this.#output.close?.();
    }
  }
}

/** Takes all of its input at the first read, and gives what `decode` makes of it. */
export class DecodingStream extends InputStream {
  readonly #decode: Conversion;
  readonly #input: ByteSource;
  #text: Uint8Array | undefined;
  #decoded: InputStream | undefined;

  constructor(decode: Conversion, input: ByteSource) {
    super();
    this.#decode = decode;
    this.#input = input;
  }

  protected fill(buffer: Uint8Array): number {
    this.#text ??= bytesFrom(this.#input);
    try {
      this.#decoded ??= new ByteArrayInputStream(this.#decode(this.#text));
    } catch (cause) {
      throw new IOException((cause as Error).message, { cause });
    }
    return this.#decoded.read(buffer);
  }

  override close(): void {
    this.#input.close?.();
  }
}
