import {
  type Backend,
  type ByteArray,
  type Bytes,
  DigestException,
  UnsupportedOperationException,
} from "@merlon/core";
import { checkBytes, constantTimeEqual, finishWith, outputRange } from "@merlon/core/internal";
import { byteOrRange, jceInput } from "./arguments.ts";
import { Facade } from "./facade.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import { Selection } from "./selection.ts";
import type { MessageDigestSpi } from "./spi.ts";

/**
 * Hashes messages by JCE name.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getBytes, MessageDigest } from "@merlon/merlon";
 *
 * const hash = MessageDigest.getInstance("SHA-256").digest(getBytes("abc"));
 * assertEquals(hash.toHex(), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
 * ```
 */
export class MessageDigest extends Facade<MessageDigestSpi> {
  /** Makes a digest. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): MessageDigest {
    return new MessageDigest(select("MessageDigest", algorithm, provider));
  }

  /** Compares two digests or MACs in a time that depends on their lengths alone. */
  static isEqual(a: ByteArray, b: ByteArray): boolean {
    return constantTimeEqual(checkBytes(a, "a digest"), checkBytes(b, "a digest"));
  }

  /** The length of the digest in bytes. */
  getDigestLength(): number {
    return this.selection.spi.getDigestSize();
  }

  /** Adds one byte, or a range of bytes. */
  update(input: number | ByteArray, inputOffset?: number, length?: number): void {
    this.selection.spi.update(byteOrRange(input, inputOffset, length));
  }

  /** Ends the message, with `input` as its last part, returns the digest, and resets. */
  digest(input?: ByteArray): Bytes;
  /** Ends the message, writes the digest within `length` bytes, resets, and returns its length. */
  digest(output: ByteArray, outputOffset: number, length?: number): number;
  digest(bytes?: ByteArray, outputOffset?: number, length?: number): Bytes | number {
    const { spi } = this.selection;
    if (outputOffset !== undefined) {
      return spi.doFinal(
        outputRange(jceInput(bytes, outputOffset, length), 0, spi.getDigestSize(), DigestException),
      );
    }
    return bytes === undefined ? spi.doFinal() : finishWith(spi, jceInput(bytes));
  }

  /** Forgets the message so far. */
  reset(): void {
    this.selection.spi.reset();
  }

  /** An independent digest that has seen the same message so far. */
  clone(): MessageDigest {
    const { name, provider, spi } = this.selection;
    const copy = spi.clone?.();
    if (!copy) {
      throw new UnsupportedOperationException(
        `Cannot clone ${name} of ${provider.getName()}: hash the common part again`,
      );
    }
    return new MessageDigest(new Selection(name, provider, copy));
  }

  /** The back end in use. */
  getBackend(): Backend {
    return this.selection.spi.getBackend?.() ?? "js";
  }
}
