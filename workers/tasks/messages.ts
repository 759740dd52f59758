// The tasks of `encrypt` and `decrypt`: a piece of a message, a whole one, or one in chunks.

import { type Bytes, IllegalStateException } from "@merlon/core";
import { range } from "@merlon/core/internal";
import { spiOf } from "@merlon/jce/internal";
import { type AlgorithmParameterSpec, Cipher, type Piece } from "@merlon/providers";
import { type PackedKey, withKey } from "../wire/keys.ts";
import { unpackProvider } from "../wire/providers.ts";
import { type PackedSpec, unpackSpec } from "../wire/specs.ts";

/** All that it takes to initialise a cipher. */
export interface Recipe {
  readonly transformation: string;
  readonly provider: string;
  readonly opmode: number;
  readonly key: PackedKey;
  readonly params: PackedSpec;
  readonly aad?: Uint8Array;
}

/** Input, in the first `length` bytes of a buffer that has some room to spare. */
export interface Chunk {
  readonly buffer: Bytes;
  readonly length: number;
}

/** A piece's buffer, and the caller's shared memory if the worker is to read or write that itself. */
export interface PieceMemory extends Chunk {
  readonly source?: Uint8Array;
  readonly target?: Uint8Array;
}

/** A message that arrives in chunks. */
interface Session {
  readonly cipher: Cipher;
  /** Room for all of the input, if the cipher gives nothing before its end. */
  readonly gathered?: Uint8Array;
  read: number;
  written: number;
}

const sessions = new Map<number, Session>();

/** Makes and initialises a cipher. */
export function cipherOf({ transformation, provider, opmode, key, params, aad }: Recipe): Cipher {
  const cipher = Cipher.getInstance(transformation, unpackProvider(provider));
  withKey(
    key,
    provider,
    (key) => cipher.init(opmode, key, unpackSpec<AlgorithmParameterSpec>(params)),
  );
  if (aad) cipher.updateAAD(aad);
  return cipher;
}

/** Runs `action`, then wipes the cipher. */
export function using<T>(cipher: Cipher, action: (cipher: Cipher) => T): T {
  try {
    return action(cipher);
  } finally {
    cipher.destroy();
  }
}

/** Runs `action` on a piece in place. Shared memory is read once before it, and written once after. */
export function withPiece<T>(
  { buffer, length, source, target }: PieceMemory,
  action: (bytes: Bytes) => T,
): T {
  const bytes = range(buffer, 0, length);
  if (source) bytes.set(source);
  const result = action(bytes);
  target?.set(bytes);
  return result;
}

/** Processes a piece of a message. */
export function piece(request: Recipe & PieceMemory & { piece: Piece }): { buffer: Bytes } {
  using(cipherOf(request), (cipher) => {
    const { process } = spiOf(cipher).engineGetPieces()!;
    withPiece(request, (bytes) => process(request.piece, bytes, bytes));
  });
  return { buffer: request.buffer };
}

/** Processes a message that fits in one chunk. */
export function whole(request: Recipe & Chunk): { buffer: Bytes; output: Bytes } {
  const { buffer, length } = request;
  return {
    buffer,
    output: using(cipherOf(request), (cipher) => cipher.doFinal(buffer, 0, length)),
  };
}

/** Starts a message that arrives in chunks. `gather` is its size, if it must be processed at once. */
export function begin(request: Recipe & { session: number; gather?: number }): void {
  const gathered = request.gather === undefined ? undefined : new Uint8Array(request.gather);
  sessions.set(request.session, { cipher: cipherOf(request), gathered, read: 0, written: 0 });
}

function sessionAt(id: number, offset: number): Session {
  const session = sessions.get(id);
  if (session?.read === offset) return session;
  throw new IllegalStateException("Cannot continue a message whose earlier chunk has failed");
}

/** Takes the next chunk. The output that is ready replaces it, and belongs at `offset`. */
export function feed(
  { session: id, offset, buffer, length }: Chunk & { session: number; offset: number },
): Chunk & { offset: number } {
  const session = sessionAt(id, offset);
  const { cipher, gathered, written } = session;
  gathered?.set(range(buffer, 0, length), offset);
  const count = gathered ? 0 : cipher.update(buffer, 0, length, buffer);
  session.read += length;
  session.written += count;
  return { buffer, length: count, offset: written };
}

/** Ends the message, and gives the rest of the output, which belongs at `offset`. */
export function finish(
  { session: id, size }: { session: number; size: number },
): { output: Bytes; offset: number } {
  const { cipher, gathered, written } = sessionAt(id, size);
  try {
    return { output: cipher.doFinal(gathered), offset: written };
  } finally {
    drop({ session: id });
  }
}

/** Wipes what there is of a message. */
export function drop({ session: id }: { session: number }): void {
  const session = sessions.get(id);
  sessions.delete(id);
  session?.cipher.destroy();
  session?.gathered?.fill(0, 0, session.read);
}
