import {
  type Backend,
  type Bytes,
  DigestException,
  UnsupportedOperationException,
} from "@merlon/core";
import { checkBytes, constantTimeEqual, outputRange } from "@merlon/core/internal";
import { jceInput } from "./arguments.ts";
import { Facade } from "./facade.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import { Selection } from "./selection.ts";
import type { MessageDigestSpi } from "./spi.ts";

/** Hashes messages by JCE name. */
export class MessageDigest extends Facade<MessageDigestSpi> {
  /** Makes a digest. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): MessageDigest {
    return new MessageDigest(select("MessageDigest", algorithm, provider));
  }

  /** Compares two digests or MACs in a time that depends on their lengths alone. */
  static isEqual(a: Uint8Array, b: Uint8Array): boolean {
    return constantTimeEqual(checkBytes(a, "a digest"), checkBytes(b, "a digest"));
  }

  /** The length of the digest in bytes. */
  getDigestLength(): number {
    return this.selection.spi.getDigestSize();
  }

  /** Adds one byte, or a range of bytes. */
  update(input: number | Uint8Array, inputOffset?: number, length?: number): void {
    this.selection.spi.update(
      typeof input === "number" ? input : jceInput(input, inputOffset, length),
    );
  }

  /** Ends the message, with `input` as its last part, returns the digest, and resets. */
  digest(input?: Uint8Array): Bytes;
  /** Ends the message, writes the digest within `length` bytes, resets, and returns its length. */
  digest(output: Uint8Array, outputOffset: number, length?: number): number;
  digest(bytes?: Uint8Array, outputOffset?: number, length?: number): Bytes | number {
    const { spi } = this.selection;
    if (outputOffset !== undefined) {
      return spi.doFinal(
        outputRange(jceInput(bytes, outputOffset, length), 0, spi.getDigestSize(), DigestException),
      );
    }
    if (bytes !== undefined) spi.update(jceInput(bytes));
    return spi.doFinal();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.selection.spi.reset();
  }

  /** An independent digest that has seen the same message so far. */
  clone(): MessageDigest {
    const { name, provider, spi } = this.selection, copy = spi.clone?.();
    if (!copy) {
      throw new UnsupportedOperationException(
        `Cannot clone ${name} of ${provider.getName()}: hash the common part again`,
      );
    }
    return new MessageDigest(new Selection(name, [{ provider, create: () => copy }]));
  }

  /** The back end in use. */
  getBackend(): Backend {
    return this.selection.spi.getBackend?.() ?? "js";
  }
}
