// The host's file system, and the wording of its errors.

import type * as NodeFs from "node:fs";
import { IOException, MerlonException, UnsupportedOperationException } from "@merlon/core";
import { builtinModule } from "@merlon/core/internal";

/** One of the two files of a conversion. */
export interface FilePlace {
  /** Where any thread can open it. */
  readonly path: string;
  /** What a message calls it. */
  readonly name: string;
  /** How many bytes at its front are no part of the conversion. */
  readonly start: number;
}

/** The host's `node:fs`. */
export function fileSystem(): typeof NodeFs {
  const fs = builtinModule<typeof NodeFs>("node:fs");
  if (fs) return fs;
  throw new UnsupportedOperationException(
    "Cannot use files on a host without node:fs: use encryptStream and decryptStream",
  );
}

/** Runs a file operation. A failure becomes an `IOException` whose cause is the host's error. */
export async function fileOperation<T>(
  verb: "read" | "write",
  name: string,
  operation: () => T | Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (cause) {
    if (cause instanceof MerlonException) throw cause;
    // The host's message ends in a system call and a path, which may be the temporary file's.
    const reason = (cause as Error).message.replace(/(?<=^E[A-Z]+: [^,]+),.*/s, "");
    throw new IOException(`Cannot ${verb} "${name}": ${reason}`, { cause });
  }
}

/** The refusal of a file that is no longer the one whose conversion began. */
export function fileChanged(name: string): IOException {
  return new IOException(
    `Cannot go on with "${name}", which changed meanwhile: try again when nothing else writes to it`,
  );
}

/** What tells a file from any other that takes its name. */
export function identityOf({ dev, ino }: NodeFs.BigIntStats): string {
  return `${dev} ${ino}`;
}
