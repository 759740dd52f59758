import {
  type Bytes,
  InvalidAlgorithmParameterException,
  ProviderException,
  ShortBufferException,
} from "@merlon/core";
import { concat, constantTimeEqual, copyOf, EMPTY, xor } from "@merlon/core/internal";
import type { CipherSpi } from "@merlon/jce";
import { encrypts } from "@merlon/jce/internal";
import { withIv } from "./chaining.ts";
import type { Journal } from "./journal.ts";
import type { Route } from "./routes.ts";
import { outputSizeOf, type Session } from "./session.ts";

/** A keystream is skipped in steps of this many bytes. */
const SKIP_STEP = 1 << 16;

function divergence(): Error {
  return new ProviderException("Cannot take the message over: this provider gives other bytes");
}

function shortBuffer(room: number): Error {
  return new ShortBufferException(
    `Cannot write the output into the ${room} bytes that the buffer has left: getOutputSize tells how many to allow`,
  );
}

/**
 * One provider's cipher, which can take up a message that another began. Providers hold back
 * different amounts, so it may be ahead of the caller or behind, and it evens that out.
 */
export class ResumableCipher {
  readonly route: Route;
  readonly spi: CipherSpi;
  /** Output that the caller has not had yet. */
  #undelivered: Uint8Array = EMPTY;
  /** Output that the caller already has, and the cipher has yet to give. */
  #delivered: Uint8Array = EMPTY;
  /** How many bytes to throw away before those. */
  #skipped = 0;

  /** Wraps a cipher that is at the start of a message. */
  constructor(route: Route, spi: CipherSpi) {
    this.route = route;
    this.spi = spi;
  }

  /**
   * Brings a new cipher to where `journal` ends. It starts a few blocks early, and must repeat what
   * the caller already has, so a provider that reads the transformation differently is found out.
   */
  static resume(route: Route, session: Session, journal: Journal): ResumableCipher {
    if (journal.overflowed) {
      throw new ProviderException("Cannot take the message over: it is too long to replay");
    }
    const cipher = new ResumableCipher(route, route.create());
    try {
      if (journal.offset === 0) cipher.#replay(session, journal);
      else cipher.#resumeMidMessage(session, journal);
      return cipher;
    } catch (error) {
      cipher.close();
      throw error;
    }
  }

  /** Continues or ends the message. If the output would not fit in `room`, nothing changes. */
  process(input: Uint8Array, last: boolean, room = Infinity): Bytes {
    if (room < this.#undelivered.length) throw shortBuffer(room);
    const { spi } = this;
    const spare = room - this.#outputSurplus;
    if (room === Infinity || (outputSizeOf(spi, input.length) ?? Infinity) <= spare) {
      return this.#deliver(this.#call(input, last), last);
    }
    // Only the cipher knows whether the exact output fits.
    const scratch = new Uint8Array(spare);
    try {
      const length = spi[last ? "engineDoFinalInto" : "engineUpdateInto"](input, scratch, 0);
      return this.#deliver(scratch.subarray(0, length), last);
    } catch (error) {
      throw error instanceof ShortBufferException ? shortBuffer(room) : error;
    }
  }

  /** At most how many bytes the rest of the message gives. */
  getOutputSize(inputLength: number): number {
    return Math.max(0, this.spi.engineGetOutputSize(inputLength) + this.#outputSurplus);
  }

  /** Forgets the message. */
  clear(): void {
    for (const bytes of [this.#undelivered, this.#delivered]) bytes.fill(0);
    this.#undelivered = this.#delivered = EMPTY;
    this.#skipped = 0;
  }

  /** Wipes it. A route's own cipher is left, since it remembers which nonces it has seen. */
  close(): void {
    this.clear();
    if (this.spi !== this.route.spi) this.spi.engineDestroy();
  }

  get #outputSurplus(): number {
    return this.#undelivered.length - this.#delivered.length - this.#skipped;
  }

  #call(input: Uint8Array, last: boolean): Bytes {
    return this.spi[last ? "engineDoFinal" : "engineUpdate"](input, 0, input.length) ??
      new Uint8Array(0);
  }

  /** What of the cipher's output is new to the caller. */
  #deliver(output: Bytes, last: boolean): Bytes {
    if (this.#outputSurplus === 0) return output;
    const skipped = Math.min(this.#skipped, output.length);
    const repeated = output.subarray(skipped, skipped + this.#delivered.length);
    const expected = last ? this.#delivered : this.#delivered.subarray(0, repeated.length);
    if (!constantTimeEqual(repeated, expected)) throw divergence();
    const fresh = concat([this.#undelivered, output.subarray(skipped + repeated.length)]);
    for (const bytes of [this.#undelivered, expected, output]) bytes.fill(0);
    this.#undelivered = EMPTY;
    this.#delivered = this.#delivered.subarray(expected.length);
    this.#skipped -= skipped;
    return fresh;
  }

  #init({ opmode, key, spec, random, overhead }: Session, iv?: Uint8Array): void {
    this.spi.engineInit(opmode, key, iv ? withIv(spec, iv) : spec, random);
    if (overhead === undefined || overhead === (outputSizeOf(this.spi, 0) ?? overhead)) return;
    throw new InvalidAlgorithmParameterException(
      "Cannot take the message over: this provider has another size of padding or tag",
    );
  }

  #catchUp(input: Uint8Array, output: Uint8Array): void {
    this.#delivered = copyOf(output);
    if (input.length > 0) this.#undelivered = this.process(input, false);
  }

  #replay(session: Session, { aad, input, output }: Journal): void {
    this.#init(session);
    const iv = this.spi.engineGetIV();
    if (iv && session.iv && !constantTimeEqual(iv, session.iv)) throw divergence();
    if (aad.length > 0) this.spi.engineUpdateAAD(aad, 0, aad.length);
    this.#catchUp(input, output);
  }

  #resumeMidMessage(session: Session, { chaining, offset, input, output }: Journal): void {
    const { blockSize, ivAfter, adjustsFirstBlock, skipsKeystream } = chaining!;
    const encrypting = encrypts(session.opmode);
    const plaintext = (encrypting ? input : output).subarray(0, blockSize);
    const ciphertext = (encrypting ? output : input).subarray(0, blockSize);
    this.#init(session, ivAfter?.({ plaintext, ciphertext }));
    if (skipsKeystream) this.#skipKeystream(offset + blockSize);

    const rest = copyOf(input.subarray(blockSize));
    if (adjustsFirstBlock && encrypting) {
      // The cipher will add its IV to the block, where the last ciphertext is due.
      xor(ciphertext, rest, rest);
      xor(this.spi.engineGetIV() ?? session.iv ?? EMPTY, rest, rest);
    }
    // Its output is right from the second block on.
    if (adjustsFirstBlock) this.#skipped = blockSize;
    try {
      this.#catchUp(rest, output.subarray(adjustsFirstBlock ? 2 * blockSize : blockSize));
    } finally {
      rest.fill(0);
    }
  }

  #skipKeystream(distance: number): void {
    const zeros = new Uint8Array(Math.min(distance, SKIP_STEP));
    for (let left = distance; left > 0; left -= zeros.length) {
      const step = zeros.subarray(0, left);
      this.#skipped += step.length - this.#call(step, false).fill(0).length;
    }
  }
}
