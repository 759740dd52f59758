// The tasks of an authenticated message that several threads share.

import type { Bytes } from "@merlon/core";
import { INTERNAL } from "@merlon/core/internal";
import { GcmParts, GcmScheme } from "@merlon/gcm/internal";
import { spiOf } from "@merlon/jce/internal";
import { AeadMode, type ChainedParts, type MessageParts } from "@merlon/mode-base/aead";
import { Cipher } from "@merlon/providers";
import { ShortCallSpi, SymmetricSpi } from "@merlon/symmetric";
import { cipherOf, type PieceMemory, type Recipe, using, withPiece } from "./messages.ts";

/** A recipe, and the length of the whole input. */
export interface PartRecipe extends Recipe {
  readonly total: number;
}

/** The parts of a message with `total` bytes of input, if the cipher's mode has them. */
export function partsOf(cipher: Cipher, opmode: number, total: number): MessageParts | undefined {
  const spi = spiOf(cipher);
  const mode = spi instanceof SymmetricSpi || spi instanceof ShortCallSpi
    ? spi[INTERNAL]()
    : undefined;
  if (!(mode instanceof AeadMode)) return undefined;
  const { scheme, packet } = mode[INTERNAL](total);
  const length = opmode === Cipher.ENCRYPT_MODE ? total : total - packet.tagSize;
  // As a method of the scheme, GCM's parts would be in every bundle of `seal`.
  if (scheme instanceof GcmScheme) return new GcmParts(scheme.engine, packet, length);
  return scheme.parts?.(packet, length);
}

/** Applies the keystream to a piece, and gives the hash of its ciphertext if the mode has one. */
export function cryptAndHash(
  parts: MessageParts,
  opmode: number,
  offset: number,
  input: Uint8Array,
  output: Uint8Array,
): Bytes | undefined {
  const hash = (ciphertext: Uint8Array) => "hash" in parts ? parts.hash(ciphertext) : undefined;
  const ofInput = opmode === Cipher.DECRYPT_MODE ? hash(input) : undefined;
  parts.crypt(offset, input, output);
  return ofInput ?? hash(output);
}

function withParts<T>(request: PartRecipe, action: (parts: MessageParts) => T): T {
  return using(cipherOf(request), (cipher) => {
    const parts = partsOf(cipher, request.opmode, request.total)!;
    try {
      return action(parts);
    } finally {
      if ("destroy" in parts) parts.destroy();
    }
  });
}

/** Encrypts or decrypts a piece. */
export function part(
  request: PartRecipe & PieceMemory & { offset: number },
): { buffer: Bytes; hash: Bytes | undefined } {
  const { buffer, opmode, offset } = request;
  const hash = withParts(
    request,
    (parts) => withPiece(request, (bytes) => cryptAndHash(parts, opmode, offset, bytes, bytes)),
  );
  return { buffer, hash };
}

/** Takes a piece of plaintext into the state of a MAC, and tells how long that took. */
export function chain(
  request: PartRecipe & PieceMemory & { state: Bytes },
): { buffer: Bytes; state: Bytes; time: number } {
  const { buffer, state } = request;
  const start = performance.now();
  withParts(
    request,
    (parts) => withPiece(request, (bytes) => (parts as ChainedParts).chain(state, bytes)),
  );
  return { buffer, state, time: performance.now() - start };
}
