// AES key wrap where SunJCE departs from Bouncy Castle.

import { BadPaddingException } from "@merlon/core";
import type { WrapSettings } from "@merlon/key-wrap/internal";
import { PKCS7Padding } from "@merlon/paddings";
import { AESWrapEngine } from "./rfc_engines.ts";

/** "AES/KW/NoPadding": NIST's KW, which has no form for a key of 8 bytes. */
export class SunAesWrap extends AESWrapEngine {
  /** Wraps 16 bytes or more. */
  protected override seal(key: Uint8Array, output: Uint8Array, settings: WrapSettings): void {
    this.checkLength(key, 8, 16);
    super.seal(key, output, settings);
  }

  /** Unwraps 24 bytes or more. */
  protected override open(data: Uint8Array, settings: WrapSettings): Uint8Array | undefined {
    this.checkLength(data, 8, 24);
    return super.open(data, settings);
  }
}

/** "AES/KW/PKCS5Padding". Java 17 pads to a multiple of 16 bytes, and later releases to one of 8. */
export class SunPaddedAesWrap extends SunAesWrap {
  readonly #padding = new PKCS7Padding();

  /** The IV and the padded key. */
  protected override wrappedSize(length: number): number {
    return super.wrappedSize(length - length % 16 + 16);
  }

  /** The IV. */
  protected override get overhead(): number {
    return 8;
  }

  /** Pads as Java 17 does. */
  protected override seal(key: Uint8Array, output: Uint8Array, settings: WrapSettings): void {
    const padded = new Uint8Array(output.length - 8);
    padded.set(key);
    this.#padding.addPadding(padded, key.length);
    super.seal(padded, output, settings);
    padded.fill(0);
  }

  /** Takes the padding of either release off. */
  protected override open(data: Uint8Array, settings: WrapSettings): Uint8Array | undefined {
    const padded = super.open(data, settings);
    if (!padded) return undefined;
    try {
      const last = padded.subarray(padded.length % 16 === 0 ? -16 : -8);
      return padded.subarray(0, -this.#padding.padCount(last));
    } catch {
      throw new BadPaddingException(
        'The wrapped key is intact, but has no PKCS #5 padding: use "AES/KW/NoPadding"',
      );
    }
  }
}
