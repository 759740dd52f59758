// The encryption paddings of RFC 8017. A block is as long as the modulus and starts with a zero.

import type { Bytes, Digest, RandomSource } from "@merlon/core";
import { dataView, randomBytes, xor } from "@merlon/core/internal";
import { drawUntil } from "./numbers.ts";

/** A way to fill a block with a message. */
export interface Padding {
  /** How many bytes of the block it takes for itself, at least. */
  readonly overhead: number;
  /** Fills all that comes before the message, which already ends the zeroed `block` from `start`. */
  pad(block: Uint8Array, start: number, random: RandomSource): void;
  /** Where the message starts, or -1 if the padding is bad. It may change `block`. */
  unpad(block: Uint8Array): number;
}

/** All ones if `value`, which is not negative, is zero; else zero. */
function zeroMask(value: number): number {
  return (value - 1) >> 31;
}

/** No padding: the message is a number. BC drops its leading zeros, and SunJCE keeps them. */
export function noPadding(dropsZeros: boolean): Padding {
  return {
    overhead: 0,
    pad() {},
    unpad(block) {
      let start = 0;
      while (dropsZeros && block[start] === 0) start++;
      return start;
    },
  };
}

/** PKCS #1 v1.5 (7.2): block type 2 under a public key, and type 1 under a private key (9.2). */
export function pkcs1Padding(type: 1 | 2): Padding {
  return {
    overhead: 11,
    pad(block, start, random) {
      const filler = block.subarray(2, start - 1).fill(0xff);
      block[1] = type;
      if (type === 1) return;
      random.nextBytes(filler);
      for (let i = 0; i < filler.length; i++) {
        filler[i] ||= drawUntil(() => randomBytes(1, random)[0] || undefined);
      }
    },
    unpad(block) {
      const fixedFiller = type === 1 ? 0xff : 0;
      let bad = block[0] | (block[1] ^ type);
      let searching = -1;
      let start = 0;
      for (let i = 2; i < block.length; i++) {
        const isZero = zeroMask(block[i]);
        start |= searching & isZero & (i + 1);
        searching &= ~isZero;
        bad |= searching & fixedFiller & ~block[i];
      }
      // At least eight bytes of filler. Without a separator, `start` is still 0.
      bad |= (start - 11) >>> 31;
      return start | ~zeroMask(bad);
    },
  };
}

/**
 * `length` bytes of digest(`seed` ‖ counter ‖ `suffix`), with a 32-bit counter from `first`. That is
 * MGF1 (RFC 8017, B.2.1) from 0, and KDF2 (ISO 18033-2) from 1.
 */
export function expand(
  digest: Digest,
  seed: Uint8Array,
  length: number,
  { first, suffix }: { readonly first: number; readonly suffix?: Uint8Array | null },
): Bytes {
  const size = digest.getDigestSize();
  const input = new Uint8Array(seed.length + 4 + (suffix?.length ?? 0));
  const counter = dataView(input);
  const blocks = new Uint8Array(Math.ceil(length / size) * size);
  input.set(seed);
  if (suffix) input.set(suffix, seed.length + 4);
  for (let at = 0, count = first; at < length; at += size) {
    counter.setUint32(seed.length, count++);
    digest.update(input);
    digest.doFinal(blocks, at);
  }
  input.fill(0);
  return blocks.fill(0, length).subarray(0, length);
}

/** OAEP (7.1) with MGF1. */
export function oaepPadding(digest: Digest, maskDigest: Digest, label: Uint8Array): Padding {
  digest.update(label);
  const labelHash = digest.doFinal();
  const size = labelHash.length;
  const split = (block: Uint8Array) => [block.subarray(1, 1 + size), block.subarray(1 + size)];
  function mask(target: Uint8Array, seed: Uint8Array): void {
    const stream = expand(maskDigest, seed, target.length, { first: 0 });
    xor(target, stream, target);
    stream.fill(0);
  }
  return {
    overhead: 2 * size + 2,
    pad(block, start, random) {
      const [seed, data] = split(block);
      random.nextBytes(seed);
      data.set(labelHash);
      block[start - 1] = 1;
      mask(data, seed);
      mask(seed, data);
    },
    unpad(block) {
      const [seed, data] = split(block);
      mask(seed, data);
      mask(data, seed);
      let bad = block[0];
      let searching = -1;
      let start = 0;
      for (let i = 0; i < size; i++) bad |= data[i] ^ labelHash[i];
      for (let i = 1 + 2 * size; i < block.length; i++) {
        const isFirst = searching & ~zeroMask(block[i]);
        start |= isFirst & (i + 1);
        bad |= isFirst & (block[i] ^ 1);
        searching &= ~isFirst;
      }
      return start | searching | ~zeroMask(bad);
    },
  };
}
