// What the command's own formats share: a header, which may be empty, and a `StreamingAead` stream.

import { concat, EMPTY, INTERNAL } from "@merlon/core/internal";
import { IOException } from "@merlon/core";
import { type FileOptions, StreamingAead, type StreamOptions } from "@merlon/streaming-aead";
import { writeFile } from "node:fs/promises";
import { blaming, Exit, Failure, fileOperation, plainFileFailure } from "../failure.ts";
import type { ByteStream } from "../input.ts";
import { prepend } from "../stream_edges.ts";

/** The front of a file, and the key of the stream behind it. */
export interface Envelope {
  /** The bytes before the stream. */
  readonly header: Uint8Array;
  /** The key of the stream. */
  readonly key: Uint8Array;
}

/** The refusal of a file that ends inside its header. */
export function cutShort(): Failure {
  return new Failure(Exit.DATA, "The file is cut short");
}

/** Refuses a header of a later release. A file that ends before its version has none. */
export function checkVersion(found: number | undefined, known: number): void {
  if (found === undefined) throw cutShort();
  if (found === known) return;
  throw new Failure(
    Exit.DATA,
    `The file has format version ${found}, and this release reads version ${known}: update merlon`,
  );
}

/** What the flags add to a stream. */
export type BodyOptions = Pick<StreamOptions, "pool"> & { readonly aad?: Uint8Array };

/** The paths of a regular input, of its output, and of the empty file that stands in for that. */
export type FilePaths = Readonly<Record<"input" | "output" | "temporary", string>>;

/**
 * Starts `use` on the body's cipher, and wipes the key. The whole header is authenticated, in front
 * of the caller's associated data.
 */
function withAead<T>(
  { header, key }: Envelope,
  aad: Uint8Array = EMPTY,
  use: (aead: StreamingAead, aad: Uint8Array) => T,
): T {
  const aead = blaming(Exit.SECRET, "Bad key", () => new StreamingAead(key));
  try {
    return use(aead, concat([header, aad]));
  } finally {
    key.fill(0);
    aead.destroy();
  }
}

/** Encrypts or decrypts a stream. The header is in front of the ciphertext. */
export function convertStream(
  forEncryption: boolean,
  envelope: Envelope,
  body: ByteStream,
  { aad, pool }: BodyOptions,
): ByteStream {
  const method = forEncryption ? "encryptStream" : "decryptStream";
  const converted = withAead(envelope, aad, (aead, aad) => aead[method]({ aad, pool }));
  return prepend(forEncryption ? envelope.header : EMPTY, body.pipeThrough(converted));
}

/** Like {@linkcode convertStream}, for regular files, whose segments can be worked on side by side. */
export async function convertFile(
  forEncryption: boolean,
  envelope: Envelope,
  { input, output, temporary }: FilePaths,
  options: BodyOptions & Pick<FileOptions, "onProgress">,
): Promise<void> {
  const { header } = envelope;
  const source = { path: input, name: input, start: forEncryption ? 0 : header.length };
  const target = { path: temporary, name: output, start: forEncryption ? header.length : 0 };
  if (forEncryption) {
    await fileOperation(`write "${output}"`, () => writeFile(temporary, header, { flag: "r+" }));
  }
  await withAead(
    envelope,
    options.aad,
    (aead, aad) => aead[INTERNAL](forEncryption, source, target, { ...options, aad }),
  ).catch((error) => {
    throw error instanceof IOException ? plainFileFailure(error) : error;
  });
}
