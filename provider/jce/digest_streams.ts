import { IllegalArgumentException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { type ByteSink, type ByteSource, InputStream, OutputStream } from "@merlon/encodings";
import { checkSink, checkSource, readFrom } from "@merlon/encodings/internal";
import { MessageDigest } from "./message_digest.ts";

function checkDigest(digest: unknown): MessageDigest {
  if (digest instanceof MessageDigest) return digest;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(digest)} as a stream's digest: pass a MessageDigest`,
  );
}

function checkSwitch(on: unknown): boolean {
  if (typeof on === "boolean") return on;
  throw new IllegalArgumentException(
    `Cannot turn hashing on or off with ${describeType(on)}: pass true or false`,
  );
}

/**
 * Hashes what is read through it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteArrayInputStream, DigestInputStream, getBytes, MessageDigest } from "@merlon/merlon";
 *
 * const digest = MessageDigest.getInstance("MD5");
 * new DigestInputStream(new ByteArrayInputStream(getBytes("abc")), digest).readAllBytes();
 * assertEquals(digest.digest().toHex(), "900150983cd24fb0d6963f7d28e17f72");
 * ```
 */
export class DigestInputStream extends InputStream {
  readonly #input: ByteSource;
  #digest: MessageDigest;
  #on = true;

  /** Reads from `input`, and updates `digest`. */
  constructor(input: ByteSource, digest: MessageDigest) {
    super();
    this.#input = checkSource(input);
    this.#digest = checkDigest(digest);
  }

  /** Reads, and hashes what came. */
  protected fill(buffer: Uint8Array): number {
    const count = readFrom(this.#input, buffer);
    if (this.#on && count > 0) this.#digest.update(buffer, 0, count);
    return count;
  }

  /** Drops bytes. As in Java, they are not hashed. */
  override skip(count: number | bigint): number {
    const on = this.#on;
    this.#on = false;
    try {
      return super.skip(count);
    } finally {
      this.#on = on;
    }
  }

  /** How many bytes the input has ready. */
  override available(): number {
    return this.#input instanceof InputStream ? this.#input.available() : 0;
  }

  /** The digest in use. */
  getMessageDigest(): MessageDigest {
    return this.#digest;
  }

  /** Goes on with another digest. */
  setMessageDigest(digest: MessageDigest): void {
    this.#digest = checkDigest(digest);
  }

  /** Turns hashing on, as it starts, or off. */
  on(on: boolean): void {
    this.#on = checkSwitch(on);
  }

  /** Closes the input. */
  override close(): void {
    this.#input.close?.();
  }
}

/**
 * Hashes what is written through it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteArrayOutputStream, DigestOutputStream, getBytes, MessageDigest } from "@merlon/merlon";
 *
 * const digest = MessageDigest.getInstance("MD5");
 * new DigestOutputStream(new ByteArrayOutputStream(), digest).write(getBytes("abc"));
 * assertEquals(digest.digest().toHex(), "900150983cd24fb0d6963f7d28e17f72");
 * ```
 */
export class DigestOutputStream extends OutputStream {
  readonly #output: ByteSink;
  #digest: MessageDigest;
  #on = true;

  /** Writes to `output`, and updates `digest`. */
  constructor(output: ByteSink, digest: MessageDigest) {
    super();
    this.#output = checkSink(output);
    this.#digest = checkDigest(digest);
  }

  /** Writes, and hashes what went. */
  protected accept(bytes: Uint8Array): void {
    this.#output.write(bytes, 0, bytes.length);
    if (this.#on) this.#digest.update(bytes);
  }

  /** The digest in use. */
  getMessageDigest(): MessageDigest {
    return this.#digest;
  }

  /** Goes on with another digest. */
  setMessageDigest(digest: MessageDigest): void {
    this.#digest = checkDigest(digest);
  }

  /** Turns hashing on, as it starts, or off. */
  on(on: boolean): void {
    this.#on = checkSwitch(on);
  }

  /** Flushes the output. */
  override flush(): void {
    this.#output.flush?.();
  }

  /** Flushes and closes the output. */
  override close(): void {
    try {
      this.flush();
    } finally {
      this.#output.close?.();
    }
  }
}
