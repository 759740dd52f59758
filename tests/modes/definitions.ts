// The modes as their standards define them, a block at a time: slow, plain, and apart from the source.

import { type BlockCipher, KeyParameter } from "@merlon/core";
import { join } from "../support/data.ts";

export type Encipher = (block: Uint8Array) => Uint8Array;
export type Definition = (encipher: Encipher, iv: Uint8Array, plain: Uint8Array) => Uint8Array;

export function encipherWith(engine: BlockCipher, key: Uint8Array): Encipher {
  engine.init(true, new KeyParameter(key));
  return (block) => {
    const output = new Uint8Array(block.length);
    engine.processBlock(block, 0, output, 0);
    return output;
  };
}

const xor = (a: Uint8Array, b: Uint8Array) => a.map((byte, i) => byte ^ b[i]);

function eachSegment(
  plain: Uint8Array,
  size: number,
  step: (segment: Uint8Array, index: number) => Uint8Array,
) {
  return join(
    Array.from(
      { length: Math.ceil(plain.length / size) },
      (_, i) => step(plain.slice(i * size, (i + 1) * size), i),
    ),
  );
}

export const ecb: Definition = (encipher, iv, plain) => eachSegment(plain, iv.length, encipher);

export const cbc: Definition = (encipher, iv, plain) =>
  eachSegment(plain, iv.length, (block) => iv = encipher(xor(block, iv)));

export const pcbc: Definition = (encipher, iv, plain) =>
  eachSegment(plain, iv.length, (block) => {
    const sealed = encipher(xor(block, iv));
    iv = xor(block, sealed);
    return sealed;
  });

export const feedback =
  (kind: "CFB" | "OFB", size: number): Definition => (encipher, register, plain) =>
    eachSegment(plain, size, (segment) => {
      const keystream = encipher(register).slice(0, size);
      const sealed = xor(segment, keystream);
      register = join([register.slice(size), kind === "CFB" ? sealed : keystream]);
      return sealed;
    });

export const ctr: Definition = (encipher, iv, plain) =>
  eachSegment(plain, iv.length, (block, index) => {
    const counter = BigInt.asUintN(8 * iv.length, BigInt(`0x${iv.toHex()}`) + BigInt(index));
    return xor(
      block,
      encipher(Uint8Array.fromHex(counter.toString(16).padStart(2 * iv.length, "0"))),
    );
  });

/** CS3: CBC over the zero-filled message, with the last two blocks swapped and the excess cut. */
export const cts: Definition = (encipher, iv, plain) => {
  const n = iv.length;
  const sealed = cbc(encipher, iv, join([plain, new Uint8Array(-plain.length & (n - 1))]));
  return join([sealed.slice(0, -2 * n), sealed.slice(-n), sealed.slice(-2 * n, -n)]).slice(
    0,
    plain.length,
  );
};

export function pkcs7(plain: Uint8Array, blockSize: number) {
  const count = blockSize - plain.length % blockSize;
  return join([plain, new Uint8Array(count).fill(count)]);
}
