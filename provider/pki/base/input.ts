import type { ByteArray } from "@merlon/core";
import type { ByteSource } from "@merlon/encodings";
import { bytesFrom } from "@merlon/encodings/internal";
import { MAX_FILE_BYTES } from "./limits.ts";

/** What stands for Java's `InputStream`: a file's bytes or text, or a stream. */
type Input = ByteArray | string | ByteSource;

/** The whole of `input`. A stream is read no further than it takes to see that it is too long. */
export function readInput(input: Input, what: string): Uint8Array | string {
  return typeof input === "string" ? input : bytesFrom(input, what, MAX_FILE_BYTES + 1);
}
