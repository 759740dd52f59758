/**
 * Block paddings. Every check reads the whole block, without a branch or index that depends on it.
 *
 * @module
 */

import {
  type BlockCipherPadding,
  type ByteArray,
  InvalidCipherTextException,
  type RandomSource,
} from "@merlon/core";
import { checkBytes, checkInteger, systemRandom } from "@merlon/core/internal";

/** All ones if two bytes are equal, else zero. */
function equalMask(a: number, b: number): number {
  return ((a ^ b) - 1) >> 31;
}

/** How many bytes at the end of `block` equal `value`. */
function runAtEnd(block: Uint8Array, value: number): number {
  let count = 0;
  for (let i = block.length - 1, unbroken = -1; i >= 0; i--) {
    unbroken &= equalMask(block[i], value);
    count -= unbroken;
  }
  return count;
}

function bytesIn(block: ByteArray): Uint8Array {
  return checkBytes(block, "the block");
}

function lastByte(block: ByteArray): number {
  return bytesIn(block)[block.length - 1];
}

/** The one branch of a check: `verdict` is negative for bad padding. */
function conclude(count: number, verdict: number): number {
  if (verdict >= 0) return count;
  throw new InvalidCipherTextException(
    "Bad padding: the key or IV is wrong, or the data is damaged",
  );
}

/** The count in the last byte must be from 1 to `max`. */
function checkCount(count: number, max: number): number {
  return conclude(count, (count - 1) | (max - count));
}

/** The part of `block` that is to be filled. */
function gap(block: ByteArray, offset: number): Uint8Array {
  return bytesIn(block).subarray(
    checkInteger(offset, "the offset", 0, block.length - 1),
  );
}

/** Fills with random bytes or zeros, and ends with the count. */
function fillAndCount(bytes: Uint8Array, random: RandomSource | undefined): number {
  bytes.fill(0);
  random?.nextBytes(bytes.subarray(0, -1));
  return bytes[bytes.length - 1] = bytes.length;
}

/**
 * PKCS #5 and #7: n bytes of value n.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PKCS7Padding } from "@merlon/paddings";
 *
 * const block = Uint8Array.of(7, 7, 9, 9, 9);
 * new PKCS7Padding().addPadding(block, 2);
 * assertEquals(block.toHex(), "0707030303");
 * ```
 */
export class PKCS7Padding implements BlockCipherPadding {
  /** Does nothing: this padding is not random. */
  init(_random?: RandomSource | null): void {}

  /** "PKCS7". */
  getPaddingName(): string {
    return "PKCS7";
  }

  /** Fills `block` from `offset` to its end, and returns how many bytes that was. */
  addPadding(block: ByteArray, offset: number): number {
    return gap(block, offset).fill(block.length - offset).length;
  }

  /** How many bytes of `block` are padding. */
  padCount(block: ByteArray): number {
    const count = lastByte(block);
    return checkCount(count, runAtEnd(bytesIn(block), count));
  }
}

/**
 * ISO 10126-2: random bytes, then the count.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ISO10126d2Padding } from "@merlon/paddings";
 *
 * const block = Uint8Array.of(7, 7, 9, 9, 9);
 * new ISO10126d2Padding().addPadding(block, 2);
 * assertEquals(block[4], 3);
 * ```
 */
export class ISO10126d2Padding implements BlockCipherPadding {
  #random = systemRandom;

  /** Sets the source of the filler; by default the host's generator. */
  init(random?: RandomSource | null): void {
    this.#random = random ?? systemRandom;
  }

  /** "ISO10126-2". */
  getPaddingName(): string {
    return "ISO10126-2";
  }

  /** Fills `block` from `offset` to its end, and returns how many bytes that was. */
  addPadding(block: ByteArray, offset: number): number {
    return fillAndCount(gap(block, offset), this.#random);
  }

  /** How many bytes of `block` are padding. */
  padCount(block: ByteArray): number {
    return checkCount(lastByte(block), block.length);
  }
}

/**
 * ANSI X9.23: zeros, or random bytes if it was given a source, then the count.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { X923Padding } from "@merlon/paddings";
 *
 * const block = Uint8Array.of(7, 7, 9, 9, 9);
 * new X923Padding().addPadding(block, 2);
 * assertEquals(block.toHex(), "0707000003");
 * ```
 */
export class X923Padding implements BlockCipherPadding {
  #random: RandomSource | undefined;

  /** Sets the source of the filler; without one, the filler is zeros. */
  init(random?: RandomSource | null): void {
    this.#random = random ?? undefined;
  }

  /** "X9.23". */
  getPaddingName(): string {
    return "X9.23";
  }

  /** Fills `block` from `offset` to its end, and returns how many bytes that was. */
  addPadding(block: ByteArray, offset: number): number {
    return fillAndCount(gap(block, offset), this.#random);
  }

  /** How many bytes of `block` are padding. */
  padCount(block: ByteArray): number {
    return checkCount(lastByte(block), block.length);
  }
}

/**
 * ISO 7816-4, which is ISO 9797-1 method 2: the byte 0x80, then zeros.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ISO7816d4Padding } from "@merlon/paddings";
 *
 * const block = Uint8Array.of(7, 7, 9, 9, 9);
 * new ISO7816d4Padding().addPadding(block, 2);
 * assertEquals(block.toHex(), "0707800000");
 * ```
 */
export class ISO7816d4Padding implements BlockCipherPadding {
  /** Does nothing: this padding is not random. */
  init(_random?: RandomSource | null): void {}

  /** "ISO7816-4". */
  getPaddingName(): string {
    return "ISO7816-4";
  }

  /** Fills `block` from `offset` to its end, and returns how many bytes that was. */
  addPadding(block: ByteArray, offset: number): number {
    return gap(block, offset).fill(0).fill(0x80, 0, 1).length;
  }

  /** How many bytes of `block` are padding. */
  padCount(block: ByteArray): number {
    const bytes = bytesIn(block);
    const count = runAtEnd(bytes, 0) + 1;
    let marked = 0;
    for (let i = 0; i < bytes.length; i++) {
      marked |= equalMask(bytes.length - i, count) & equalMask(bytes[i], 0x80);
    }
    return conclude(count, ~marked);
  }
}

/**
 * Trailing bit complement: every bit is the opposite of the message's last.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TBCPadding } from "@merlon/paddings";
 *
 * const block = Uint8Array.of(7, 6, 9, 9, 9);
 * new TBCPadding().addPadding(block, 2);
 * assertEquals(block.toHex(), "0706ffffff");
 * ```
 */
export class TBCPadding implements BlockCipherPadding {
  /** Does nothing: this padding is not random. */
  init(_random?: RandomSource | null): void {}

  /** "TBC". */
  getPaddingName(): string {
    return "TBC";
  }

  /** Fills `block` from `offset`. With offset 0, `block` must still hold the previous plaintext. */
  addPadding(block: ByteArray, offset: number): number {
    return gap(block, offset).fill((block.at(offset - 1)! & 1) - 1).length;
  }

  /** How many bytes of `block` are padding. Every block counts as well padded. */
  padCount(block: ByteArray): number {
    return runAtEnd(bytesIn(block), lastByte(block));
  }
}

/**
 * Zero bytes. Removing them also removes any zeros that end the message's last block.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ZeroBytePadding } from "@merlon/paddings";
 *
 * const block = Uint8Array.of(7, 7, 9, 9, 9);
 * new ZeroBytePadding().addPadding(block, 2);
 * assertEquals(block.toHex(), "0707000000");
 * ```
 */
export class ZeroBytePadding implements BlockCipherPadding {
  /** Does nothing: this padding is not random. */
  init(_random?: RandomSource | null): void {}

  /** "ZeroByte". */
  getPaddingName(): string {
    return "ZeroByte";
  }

  /** Fills `block` from `offset` to its end, and returns how many bytes that was. */
  addPadding(block: ByteArray, offset: number): number {
    return gap(block, offset).fill(0).length;
  }

  /** How many bytes of `block` are padding. Every block counts as well padded. */
  padCount(block: ByteArray): number {
    return runAtEnd(bytesIn(block), 0);
  }
}
