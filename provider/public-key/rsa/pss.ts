// RSASSA-PSS (RFC 8017, 8.1 and 9.1).

import { expand } from "@merlon/asymmetric";
import type { Bytes, RandomSource } from "@merlon/core";
import { constantTimeEqual, randomBytes, xor } from "@merlon/core/internal";
import type { PssSettings } from "./pss_parameters.ts";
import { signBlock } from "./signing_keys.ts";
import type { RawRsa } from "./trapdoor.ts";

const TRAILER = 0xbc;

/** Whether the modulus has room for the digest and the salt. */
export function pssFits({ bits }: RawRsa, { hash, saltLength }: PssSettings): boolean {
  return hash.size + saltLength + 2 <= Math.ceil((bits - 1) / 8);
}

/** The masked data and the hash in a block. The encoding has one bit less than the modulus. */
function partsOf(block: Uint8Array, bits: number, hashSize: number): [Uint8Array, Uint8Array] {
  const end = block.length - 1;
  return [
    block.subarray(bits % 8 === 1 ? 1 : 0, end - hashSize),
    block.subarray(end - hashSize, end),
  ];
}

/** Adds the mask of `seed` to `data`, or takes it off. */
function toggleMask(data: Uint8Array, seed: Uint8Array, bits: number, settings: PssSettings): void {
  xor(data, expand(settings.maskHash.create(), seed, data.length, { first: 0 }), data);
  data[0] &= 0xff >> (-(bits - 1) & 7);
}

/** EMSA-PSS-ENCODE, in a block as long as the modulus. */
function encode(rsa: RawRsa, settings: PssSettings, digest: Uint8Array, salt: Uint8Array): Bytes {
  const block = new Uint8Array(rsa.blockSize);
  const [data, seed] = partsOf(block, rsa.bits, settings.hash.size);
  const hash = settings.hash.create();
  for (const part of [new Uint8Array(8), digest, salt]) hash.update(part);
  hash.doFinal(seed);
  data[data.length - salt.length - 1] = 1;
  data.set(salt, data.length - salt.length);
  toggleMask(data, seed, rsa.bits, settings);
  block[block.length - 1] = TRAILER;
  return block;
}

/** Signs a digest, under settings that fit the key. */
export function pssSign(
  rsa: RawRsa,
  settings: PssSettings,
  digest: Uint8Array,
  random?: RandomSource,
): Bytes {
  return signBlock(rsa, encode(rsa, settings, digest, randomBytes(settings.saltLength, random)));
}

/** Checks a signature of a digest: it takes the salt out, encodes anew, and compares the blocks. */
export function pssVerify(
  rsa: RawRsa,
  settings: PssSettings,
  digest: Uint8Array,
  signature: Uint8Array,
): boolean {
  const block = signature.length === rsa.blockSize ? rsa.apply(signature) : undefined;
  if (!block) return false;
  const [data, seed] = partsOf(block.slice(), rsa.bits, settings.hash.size);
  toggleMask(data, seed, rsa.bits, settings);
  const salt = data.subarray(data.length - settings.saltLength);
  return constantTimeEqual(block, encode(rsa, settings, digest, salt));
}
