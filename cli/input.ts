import { concat } from "@merlon/core/internal";
import { close, open, read } from "node:fs";
import process from "node:process";
import { promisify } from "node:util";
import { Exit, Failure, fileOperation } from "./failure.ts";
import { type FileRead, noteRead, statusOf, usesOf } from "./files_read.ts";

const CHUNK_SIZE = 1 << 20;
const STANDARD_INPUT = 0;
const DATA: FileRead = { role: "the input", replaceable: true };

/** A stream of bytes. */
export type ByteStream = ReadableStream<Uint8Array>;

/** A file or standard input. */
export interface Input {
  /** Its bytes, read only as fast as they are taken. */
  readonly stream: ByteStream;
  /** Its size in bytes, if that is known. */
  readonly size?: number;
}

/** Whether a path argument stands for standard input or output. */
export function isStandard(path: string | undefined): path is undefined | "-" {
  return path === undefined || path === "-";
}

/** What a message calls an input. */
export function inputName(path: string | undefined): string {
  return isStandard(path) ? "standard input" : `"${path}"`;
}

/** Standard input as a pipe or a terminal, where a plain read could block the exit. */
function pipedStream(doing: string): ByteStream {
  const chunks = process.stdin[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await fileOperation(doing, () => chunks.next());
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void process.stdin.destroy(),
  }, { highWaterMark: 0 });
}

function descriptorStream(descriptor: number, doing: string): ByteStream {
  const release = () => descriptor === STANDARD_INPUT ? undefined : close(descriptor, () => {});
  const fill = (chunk: Uint8Array) =>
    new Promise<number>((resolve, reject) =>
      read(
        descriptor,
        chunk,
        0,
        chunk.length,
        null,
        (error, length) => error ? reject(error) : resolve(length),
      )
    );
  return new ReadableStream({
    async pull(controller) {
      const chunk = new Uint8Array(CHUNK_SIZE);
      const length = await fileOperation(doing, () => fill(chunk));
      if (length > 0) return controller.enqueue(chunk.subarray(0, length));
      release();
      controller.close();
    },
    cancel: release,
  }, { highWaterMark: 0 });
}

/** Opens a file, or standard input. `use` says what it is read as, so that no output harms it. */
export async function openInput(path: string | undefined, use: FileRead = DATA): Promise<Input> {
  const doing = `read ${inputName(path)}`;
  const descriptor = isStandard(path)
    ? STANDARD_INPUT
    : await fileOperation(doing, () => promisify(open)(path, "r"));
  const status = statusOf(descriptor);
  if (status?.isDirectory()) {
    throw new Failure(Exit.IO, `Cannot ${doing}: it is a directory. Pack it first, as with tar`);
  }
  const isPipe = status?.isFIFO() || status?.isSocket();
  const [earlier] = usesOf(status);
  if (isPipe && earlier) {
    throw new Failure(Exit.USAGE, `Cannot ${doing}: that pipe was used up as ${earlier.role}`);
  }
  if (status) noteRead(status, use);
  // Node's `process.stdin` reads a disk as empty.
  const isStorage = status?.isFile() || status?.isBlockDevice();
  return {
    size: status?.isFile() ? Number(status.size) : undefined,
    stream: isStandard(path) && !isStorage
      ? pipedStream(doing)
      : descriptorStream(descriptor, doing),
  };
}

/** Reads all of a small input. One larger than `limit` bytes fails with `exitCode`. */
export async function readWhole(
  path: string | undefined,
  limit: number,
  exitCode: number,
  use?: FileRead,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (await openInput(path, use)).stream) {
    if ((length += chunk.length) > limit) {
      throw new Failure(exitCode, `Cannot use ${inputName(path)}: it is over ${limit} bytes`);
    }
    chunks.push(chunk);
  }
  return concat(chunks);
}
