// Writes results so that a failure leaves no partial file and harms no existing one.

import { open } from "node:fs/promises";
import process from "node:process";
import { Exit, Failure, fileOperation } from "./failure.ts";
import { isSameFile, statusOf, usesOf } from "./files_read.ts";
import { isStandard } from "./input.ts";
import { alreadyExists, exists, type Privacy, StagedFile } from "./staged_file.ts";
import { removingAfterwards } from "./temporary_files.ts";

const STANDARD_OUTPUT = 1;

/** Where a result goes. */
export interface Destination {
  /** A path. Without one, or with "-", standard output. */
  readonly output?: string;
  /** Whether an existing file may be replaced. */
  readonly force?: boolean;
}

/** The bytes of a result, in order. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Writes a result into an empty file by itself. Only a {@linkcode isFileOutput} takes one. */
export type Filler = (temporary: string) => Promise<void>;

/** A result and its place. */
export type Result = readonly [
  destination: Destination,
  privacy: Privacy,
  content: Chunks | Filler,
];

/** Whether `output` is standard output, by any name, such as /dev/stdout. */
function isStandardOutput(output: string | undefined): output is undefined | "-" {
  return isStandard(output) || isSameFile(statusOf(output), statusOf(STANDARD_OUTPUT));
}

/** Whether `output` names a file. Standard output, a device or a pipe is written to, never replaced. */
export function isFileOutput(output: string | undefined): boolean {
  if (isStandardOutput(output)) return false;
  const status = statusOf(output);
  return !status || status.isFile() || status.isDirectory();
}

/** Refuses a destination that is taken, or that is a file which this run has read and needs. */
export function checkDestination({ output, force }: Destination): void {
  const isFile = isFileOutput(output);
  const status = statusOf(isStandard(output) ? STANDARD_OUTPUT : output);
  const name = isStandard(output) ? "to standard output" : `"${output}"`;
  const needed = usesOf(status).find(({ replaceable }) => !(replaceable && isFile));
  if (needed && status?.isFile()) {
    const remedy = needed.replaceable ? "Use --output and --force" : "Choose another file";
    throw new Failure(Exit.USAGE, `Cannot write ${name}: it is ${needed.role}. ${remedy}`);
  }
  if (!isFile) return;
  if (output === "" || output!.endsWith("/") || status?.isDirectory()) {
    throw new Failure(Exit.IO, `Cannot write ${name}: it is a directory. Name a file`);
  }
  if (!force && exists(output!)) throw alreadyExists(output!);
}

/** Refuses to fill a terminal with raw bytes. */
export function checkNotTerminal(what: string, output: string | undefined, encoding: string): void {
  if (encoding !== "raw" || !isStandard(output) || !process.stdout.isTTY) return;
  throw new Failure(
    Exit.USAGE,
    `Cannot write ${what} to a terminal: pass --output, or --output-encoding base64`,
  );
}

/** Writes to standard output or standard error, and fails if that does. */
export function writeStandard(
  which: "output" | "error",
  chunk: Uint8Array | string,
): Promise<void> {
  const stream = which === "output" ? process.stdout : process.stderr;
  return fileOperation(
    `write to standard ${which}`,
    () =>
      new Promise<void>((resolve, reject) =>
        stream.write(chunk, (error) => error ? reject(error) : resolve())
      ),
  );
}

/** Writes to `output` itself, or to the temporary file that stands in for it. */
async function writeChunks(
  output: string | undefined,
  chunks: Chunks,
  temporary?: string,
): Promise<void> {
  if (isStandardOutput(output)) {
    for await (const chunk of chunks) await writeStandard("output", chunk);
    return;
  }
  const doing = `write "${output}"`;
  const file = await fileOperation(doing, () => open(temporary ?? output, temporary ? "r+" : "w"));
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) {
        const written = await fileOperation(doing, () => file.write(chunk, at, chunk.length - at));
        at += written.bytesWritten;
      }
    }
    if (temporary) await fileOperation(doing, () => file.sync());
  } finally {
    await file.close();
  }
}

/** Writes results that belong together: no file gets its name until all are whole. */
export async function writeOutputs(results: readonly Result[]): Promise<void> {
  const staged = results.map(([destination, privacy]) => {
    checkDestination(destination);
    const { output, force = false } = destination;
    return isFileOutput(output) ? new StagedFile(output!, privacy, force) : undefined;
  });
  const files = staged.filter((file) => file !== undefined);
  if (new Set(files.map(({ target }) => target)).size < files.length) {
    throw new Failure(Exit.IO, `Cannot write two results to "${files[0].target}": remove the link`);
  }
  async function write(): Promise<void> {
    for (const [index, [{ output }, , content]] of results.entries()) {
      staged[index]?.create();
      if (typeof content === "function") await content(staged[index]!.temporary);
      else await writeChunks(output, content, staged[index]?.temporary);
    }
    StagedFile.publish(files);
  }
  const temporaries = files.map(({ temporary }) => temporary);
  await (files.length > 0 ? removingAfterwards(temporaries, write) : write());
}

/** Writes a result to standard output, or to a temporary file that is renamed when it is whole. */
export function writeOutput(...result: Result): Promise<void> {
  return writeOutputs([result]);
}
