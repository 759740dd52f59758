// The task of `encryptPackets` and `decryptPackets`: a batch of packets in one buffer.

import type { Bytes } from "@merlon/core";
import { Cipher, GCMParameterSpec, IvParameterSpec, type Key } from "@merlon/providers";
import { type PackedError, packError } from "../wire/errors.ts";
import { withKey } from "../wire/keys.ts";
import { unpackProvider } from "../wire/providers.ts";
import { type Recipe, using } from "./messages.ts";

/**
 * Packets back to back, each as its nonce, its associated data, its data and `room` bytes for a
 * tag. `sizes` has the first three lengths for each.
 */
export interface Batch {
  readonly buffer: Bytes;
  readonly sizes: readonly number[];
  readonly room: number;
}

/** The length of the output that took the data's place, or output of its own, or an error. */
export type PacketOutput = number | Bytes | PackedError;

/** From this size, moving an array costs the calling thread less than making one. */
const MOVED_BYTES = 64 << 10;

/** Returns a function that readies `cipher` for a packet. */
export function packetStarter(
  cipher: Cipher,
  opmode: number,
  key: Key,
  tagBits: number,
): (nonce: Uint8Array, aad?: Uint8Array) => void {
  // A cipher without blocks has one size of tag, and SunJCE's takes no specification that names it.
  const nonceOnly = tagBits === 128 && cipher.getBlockSize() === 0;
  return (nonce, aad) => {
    cipher.init(
      opmode,
      key,
      nonceOnly ? new IvParameterSpec(nonce) : new GCMParameterSpec(tagBits, nonce),
    );
    if (aad?.length) cipher.updateAAD(aad);
  };
}

/** Processes a batch. A packet that fails does not stop the others. */
export function packets(
  request: Omit<Recipe, "params"> & Batch & { tagBits: number },
): { buffer: Bytes; outputs: PacketOutput[] } {
  const { transformation, provider, opmode, tagBits, buffer, sizes, room } = request;
  const outputs: PacketOutput[] = [];
  using(
    Cipher.getInstance(transformation, unpackProvider(provider)),
    (cipher) =>
      withKey(request.key, provider, (key) => {
        const start = packetStarter(cipher, opmode, key, tagBits);
        for (let i = 0, at = 0; i < sizes.length; i += 3) {
          const aadAt = at + sizes[i];
          const dataAt = aadAt + sizes[i + 1];
          const length = sizes[i + 2];
          try {
            start(
              buffer.subarray(at, aadAt),
              dataAt > aadAt ? buffer.subarray(aadAt, dataAt) : undefined,
            );
            outputs.push(
              length < MOVED_BYTES
                ? cipher.doFinal(buffer, dataAt, length, buffer, dataAt)
                : cipher.doFinal(buffer, dataAt, length),
            );
          } catch (error) {
            outputs.push(packError(error));
          }
          at = dataAt + length + room;
        }
      }),
  );
  return { buffer, outputs };
}
