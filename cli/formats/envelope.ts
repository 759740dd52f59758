// What the command's own formats share: a header, which may be empty, and a `StreamingAead` stream.

import { concat, EMPTY } from "@merlon/core/internal";
import { StreamingAead, type StreamOptions } from "@merlon/streaming-aead";
import { blaming, Exit, Failure } from "../failure.ts";
import type { ByteStream } from "../input.ts";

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

/**
 * Encrypts or decrypts what follows the header, and wipes the key. The whole header is
 * authenticated, in front of the caller's associated data.
 */
export function convertBody(
  forEncryption: boolean,
  { header, key }: Envelope,
  body: ByteStream,
  { aad = EMPTY, pool }: StreamOptions,
): ByteStream {
  const aead = blaming(Exit.SECRET, "Bad key", () => new StreamingAead(key));
  const options = { aad: concat([header, aad]), pool };
  const transform = forEncryption ? aead.encryptStream(options) : aead.decryptStream(options);
  key.fill(0);
  aead.destroy();
  return body.pipeThrough(transform);
}
