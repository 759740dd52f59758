// One regular file into another. The calling thread starts at once, and a pool's workers take over
// as soon as one of them is ready.

import type { FileHandle } from "node:fs/promises";
import type { Format } from "../format.ts";
import { accessTo } from "../pool_access.ts";
import type { Keying, SegmentPool } from "../segment_cipher.ts";
import { fileChanged, fileOperation, type FilePlace, fileSystem, identityOf } from "./host.ts";
import { SpanBuffers, SpanConverter, type Transfer, transferAll } from "./span.ts";
import { type FileControl, FileWork } from "./work.ts";

/** On the calling thread, one batch is read and one written while a third is in the cipher. */
const LANES = 3;
/** Segments above this size go through one at a time on the calling thread, to bound the memory. */
const LARGE_SEGMENT = 16 << 20;

async function runLane(work: FileWork, read: Transfer, write: Transfer): Promise<void> {
  const converter = new SpanConverter(work.plan, work.key, read, write, new SpanBuffers());
  try {
    for (let span = work.takeHere(); span; span = work.takeHere()) {
      await converter.convert(span);
      work.finish(span);
    }
  } finally {
    converter.destroy();
  }
}

async function runWork(
  work: FileWork,
  read: Transfer,
  write: Transfer,
  pool: SegmentPool | undefined,
  signal: AbortSignal | undefined,
): Promise<void> {
  const abort = () => work.fail(signal!.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  const lanes = work.plan.options.segmentSize! > LARGE_SEGMENT ? 1 : LANES;
  const parts = [
    accessTo(pool)?.shareFile(work),
    ...Array.from({ length: lanes }, () => runLane(work, read, write)),
  ].map((part) => part?.catch((error) => work.fail(error)));
  try {
    await work.outcome;
  } finally {
    signal?.removeEventListener("abort", abort);
    await Promise.all(parts);
    work.key.fill(0);
  }
}

/** Converts `input` into `output`, which exists, and has the result reach the disk. */
export async function convertFile(
  format: Format,
  keying: Keying,
  input: FilePlace,
  output: FilePlace,
  { signal, onProgress }: FileControl,
): Promise<void> {
  const { encrypt, pool } = keying;
  const reading = <T>(operation: () => Promise<T>) => fileOperation("read", input.name, operation);
  const writing = <T>(operation: () => Promise<T>) =>
    fileOperation("write", output.name, operation);
  const handles: FileHandle[] = [];
  const open = async (path: string, flags: string) => {
    const handle = await fileSystem().promises.open(path, flags);
    handles.push(handle);
    return [handle, await handle.stat({ bigint: true })] as const;
  };
  try {
    const [source, before] = await reading(() => open(input.path, "r"));
    const [target, made] = await writing(() => open(output.path, "r+"));
    const read: Transfer = async (bytes, position) =>
      (await source.read(bytes, 0, bytes.length, position)).bytesRead;
    const write: Transfer = async (bytes, position) =>
      (await target.write(bytes, 0, bytes.length, position)).bytesWritten;

    const inputSize = Number(before.size) - input.start;
    const segments = format.segmentCount(encrypt ? format.ciphertextSize(inputSize) : inputSize);
    const header = encrypt ? format.newHeader() : new Uint8Array(format.headerSize);
    if (encrypt) await transferAll("write", output, write, header, 0);
    else await transferAll("read", input, read, header, 0);
    const plan = {
      encrypt,
      options: { derivedKeySize: format.derivedKeySize, segmentSize: format.segmentSize },
      header,
      segments,
      inputSize,
      input: { ...input, identity: identityOf(before) },
      output: { ...output, identity: identityOf(made) },
    };
    await runWork(new FileWork(plan, keying.keyFor(header), onProgress), read, write, pool, signal);

    // Some files, as those in /proc, hold more than their size says.
    const beyond = await reading(async () => await read(new Uint8Array(1), Number(before.size)));
    const after = await reading(() => source.stat({ bigint: true }));
    if (beyond > 0 || after.size !== before.size || after.mtimeMs !== before.mtimeMs) {
      throw fileChanged(input.name);
    }
    await writing(() => target.sync());
  } finally {
    keying.destroy();
    await writing(() => Promise.all(handles.map((handle) => handle.close())));
  }
}
