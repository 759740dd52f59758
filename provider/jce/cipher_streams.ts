import {
  AEADBadTagException,
  GeneralSecurityException,
  IllegalArgumentException,
  IOException,
} from "@merlon/core";
import { describeType, EMPTY, range } from "@merlon/core/internal";
import { type ByteSink, type ByteSource, InputStream, OutputStream } from "@merlon/encodings";
import { checkSink, checkSource, CHUNK_SIZE, readFrom } from "@merlon/encodings/internal";
import { Cipher } from "./cipher.ts";

function checkCipher(cipher: unknown): Cipher {
  if (cipher instanceof Cipher) return cipher;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(cipher)} as a stream's cipher: pass an initialised Cipher`,
  );
}

/** Java's streams report a refused message as an `IOException`, with the reason as its cause. */
function asIOException(error: unknown): unknown {
  return error instanceof GeneralSecurityException
    ? new IOException(error.message, { cause: error })
    : error;
}

/**
 * Encrypts or decrypts what it reads. A bad tag or bad padding makes that `read` and every later one
 * throw an `IOException`, whose cause is the cipher's exception. An authenticated mode gives nothing
 * before it has read and verified the whole message.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteArrayInputStream, Cipher, CipherInputStream, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("AES/ECB/NoPadding");
 * cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(new Uint8Array(16), "AES"));
 * const input = new CipherInputStream(new ByteArrayInputStream(new Uint8Array(16)), cipher);
 * assertEquals(input.readAllBytes().toHex(), "66e94bd4ef8a2c3b884cfa59ca342b2e");
 * ```
 */
export class CipherInputStream extends InputStream {
  readonly #input: ByteSource;
  readonly #cipher: Cipher;
  readonly #chunk = new Uint8Array(CHUNK_SIZE);
  /** The cipher's latest output, and how much of it was read. */
  #ready: Uint8Array = EMPTY;
  #position = 0;
  #state: "unread" | "read" | "ended" | "closed" = "unread";
  #failure: unknown;

  /** Reads from `input` through `cipher`, which must be initialised before the first read. */
  constructor(input: ByteSource, cipher: Cipher) {
    super();
    this.#input = checkSource(input);
    this.#cipher = checkCipher(cipher);
  }

  /** Copies the cipher's next output. */
  protected fill(buffer: Uint8Array): number {
    if (this.#state === "closed") throw new IOException("Cannot read from a closed stream");
    if (this.#failure) throw this.#failure;
    while (this.available() === 0) {
      if (this.#state === "ended") return -1;
      this.#advance();
    }
    if (this.#state === "unread") this.#state = "read";
    const count = Math.min(buffer.length, this.available());
    buffer.set(range(this.#ready, this.#position, this.#position + count));
    this.#position += count;
    return count;
  }

  /** How many bytes can be read without touching the input. */
  override available(): number {
    return this.#ready.length - this.#position;
  }

  /** Closes the input. Closing before the end is no error, unless what was read lacks its tag. */
  override close(): void {
    const state = this.#state;
    if (state === "closed") return;
    this.#state = "closed";
    this.#hold(EMPTY);
    this.#chunk.fill(0);
    try {
      // This leaves the cipher ready for another message.
      if (state !== "ended") this.#cipher.doFinal().fill(0);
    } catch (error) {
      if (state === "read" && error instanceof AEADBadTagException) throw asIOException(error);
    } finally {
      this.#input.close?.();
    }
  }

  #advance(): void {
    const count = readFrom(this.#input, this.#chunk);
    if (count < 0) this.#state = "ended";
    try {
      this.#hold(count < 0 ? this.#cipher.doFinal() : this.#cipher.update(this.#chunk, 0, count));
    } catch (error) {
      throw this.#failure = asIOException(error);
    }
  }

  #hold(output: Uint8Array): void {
    this.#ready.fill(0);
    this.#ready = output;
    this.#position = 0;
  }
}

/**
 * Encrypts or decrypts what is written to it. `close` ends the message and, unlike Java's, throws an
 * `IOException` for a bad tag, bad padding or a part of a block. Its cause is the cipher's exception.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteArrayOutputStream, Cipher, CipherOutputStream, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("AES/ECB/PKCS5Padding");
 * cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(new Uint8Array(16), "AES"));
 * const bytes = new ByteArrayOutputStream();
 * const output = new CipherOutputStream(bytes, cipher);
 * output.write(new Uint8Array(20));
 * output.close();
 * assertEquals(bytes.size(), 32);
 * ```
 */
export class CipherOutputStream extends OutputStream {
  readonly #output: ByteSink;
  readonly #cipher: Cipher;
  #closed = false;
  /** Why a write failed. The message has a gap then, and must not get an ending. */
  #failure: unknown;

  /** Writes to `output` through `cipher`, which must be initialised before the first write. */
  constructor(output: ByteSink, cipher: Cipher) {
    super();
    this.#output = checkSink(output);
    this.#cipher = checkCipher(cipher);
  }

  /** Passes on the output that is ready. */
  protected accept(bytes: Uint8Array): void {
    if (this.#closed) throw new IOException("Cannot write to a closed stream");
    this.#send(() => this.#cipher.update(bytes));
  }

  /** Flushes the output. What the cipher holds back stays there until `close`. */
  override flush(): void {
    this.#output.flush?.();
  }

  /** Ends the message, and closes the output even if that fails. */
  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    try {
      this.#send(() => this.#cipher.doFinal());
      this.flush();
    } finally {
      this.#output.close?.();
    }
  }

  #send(process: () => Uint8Array): void {
    if (this.#failure) throw this.#failure;
    try {
      const bytes = process();
      if (bytes.length > 0) this.#output.write(bytes, 0, bytes.length);
    } catch (error) {
      throw this.#failure = asIOException(error);
    }
  }
}
