// Writes results so that a failure leaves no partial file and harms no existing one.

import { randomBytes } from "@merlon/core/internal";
import { encodeHex } from "@merlon/encodings";
import { rmSync } from "node:fs";
import { type FileHandle, link, lstat, open, realpath, rename, stat } from "node:fs/promises";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { Exit, Failure, fileOperation } from "./failure.ts";
import { isStandard } from "./input.ts";

/** Where a result goes. */
export interface Destination {
  /** A path. Without one, or with "-", standard output. */
  readonly output?: string;
  /** Whether an existing file may be replaced. */
  readonly force?: boolean;
}

/** The bytes of a result, in order. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Who may read a new file: its owner alone, or whoever the umask allows. */
export type Privacy = "secret" | "public";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function alreadyExists(path: string): Failure {
  return new Failure(Exit.IO, `Cannot write "${path}": it exists. Pass --force to replace it`);
}

function exists(path: string): Promise<boolean> {
  return lstat(path).then(() => true, () => false);
}

/** Whether `path` is a device or a pipe, which is written to and never replaced. */
async function isSpecial(path: string): Promise<boolean> {
  const status = await stat(path).catch(() => undefined);
  return status !== undefined && !status.isFile() && !status.isDirectory();
}

/** Refuses a destination that is taken, before any work is done. */
export async function checkDestination({ output, force }: Destination): Promise<void> {
  if (!isStandard(output) && !force && await exists(output) && !await isSpecial(output)) {
    throw alreadyExists(output);
  }
}

async function writeStandard(chunks: Chunks): Promise<void> {
  // Each write's callback gets the error too.
  process.stdout.on("error", () => {});
  for await (const chunk of chunks) {
    await fileOperation(
      "write to standard output",
      new Promise<void>((resolve, reject) =>
        process.stdout.write(chunk, (error) => error ? reject(error) : resolve())
      ),
    );
  }
}

async function writeAndClose(
  file: FileHandle,
  chunks: Chunks,
  doing: string,
  durable: boolean,
): Promise<void> {
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) {
        at += (await fileOperation(doing, file.write(chunk, at, chunk.length - at))).bytesWritten;
      }
    }
    if (durable) await fileOperation(doing, file.sync());
  } finally {
    await file.close();
  }
}

/** Runs `action`, and removes `path` afterwards: on success, on failure, and on Ctrl-C. */
async function removingAfterwards(path: string, action: () => Promise<void>): Promise<void> {
  const remove = () => rmSync(path, { force: true });
  const handlers = SIGNALS.map((signal) =>
    [signal, () => (remove(), process.exit(128 + constants.signals[signal]))] as const
  );
  for (const [signal, handler] of handlers) process.on(signal, handler);
  try {
    await action();
  } finally {
    if (await exists(path)) remove();
    for (const [signal, handler] of handlers) process.off(signal, handler);
  }
}

/** Gives the finished file its name. A link, unlike a rename, cannot replace a file that appeared since. */
async function publish(temporary: string, target: string, force: boolean): Promise<void> {
  if (!force && await link(temporary, target).then(() => true, () => false)) return;
  // Some file systems have no links.
  if (!force && await exists(target)) throw alreadyExists(target);
  await fileOperation(`write "${target}"`, rename(temporary, target));
}

/** Writes a result to standard output, or to a temporary file that is renamed when it is whole. */
export async function writeOutput(
  destination: Destination,
  privacy: Privacy,
  chunks: Chunks,
): Promise<void> {
  const { output, force = false } = destination, doing = `write "${output}"`;
  if (isStandard(output)) return writeStandard(chunks);
  if (await isSpecial(output)) {
    return writeAndClose(await fileOperation(doing, open(output, "w")), chunks, doing, false);
  }
  await checkDestination(destination);
  const target = await realpath(output).catch(() => output);
  const temporary = join(dirname(target), `.merlon-${encodeHex(randomBytes(8))}.tmp`);
  await removingAfterwards(temporary, async () => {
    const file = await fileOperation(
      doing,
      open(temporary, "wx", privacy === "secret" ? 0o600 : 0o666),
    );
    await writeAndClose(file, chunks, doing, true);
    await publish(temporary, target, force);
  });
}
