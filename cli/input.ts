import { concat } from "@merlon/core/internal";
import { open } from "node:fs/promises";
import process from "node:process";
import { Failure, fileOperation } from "./failure.ts";

const CHUNK_SIZE = 1 << 20;

/** A file or standard input. */
export interface Input {
  /** Its bytes, read only as fast as they are taken. */
  readonly stream: ReadableStream<Uint8Array>;
  /** Its size in bytes, if that is known. */
  readonly size?: number;
}

/** Whether a path argument stands for standard input or output. */
export function isStandard(path: string | undefined): path is undefined | "-" {
  return path === undefined || path === "-";
}

function standardInput(): Input {
  const chunks = process.stdin[Symbol.asyncIterator]();
  return {
    stream: new ReadableStream({
      async pull(controller) {
        const { done, value } = await fileOperation("read standard input", chunks.next());
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: () => void process.stdin.destroy(),
    }, { highWaterMark: 0 }),
  };
}

/** Opens a file, or standard input. */
export async function openInput(path: string | undefined): Promise<Input> {
  if (isStandard(path)) return standardInput();
  const doing = `read "${path}"`,
    file = await fileOperation(doing, open(path)),
    status = await file.stat();
  return {
    size: status.isFile() ? status.size : undefined,
    stream: new ReadableStream({
      async pull(controller) {
        const chunk = new Uint8Array(CHUNK_SIZE);
        const { bytesRead } = await fileOperation(doing, file.read(chunk, 0, chunk.length, null));
        if (bytesRead > 0) return controller.enqueue(chunk.subarray(0, bytesRead));
        await file.close();
        controller.close();
      },
      cancel: () => file.close(),
    }, { highWaterMark: 0 }),
  };
}

/** Reads all of a small input. One larger than `limit` bytes fails with `exitCode`. */
export async function readWhole(
  path: string | undefined,
  limit: number,
  exitCode: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (await openInput(path)).stream) {
    if ((length += chunk.length) > limit) {
      throw new Failure(
        exitCode,
        `Cannot use ${
          isStandard(path) ? "standard input" : `"${path}"`
        }: it is over ${limit} bytes`,
      );
    }
    chunks.push(chunk);
  }
  return concat(chunks);
}
