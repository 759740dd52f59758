// A worker's share of a file. It opens both files itself: a descriptor that another thread lent it
// could be closed, and given to another file, while it still wrote.

import { batchLength } from "../format.ts";
import { fileChanged, fileOperation, fileSystem, identityOf } from "./host.ts";
import { type FilePlan, type Span, SpanBuffers, SpanConverter } from "./span.ts";

/** Kept from span to span, since the collector would let tens of megabytes of them pile up. */
let spare: SpanBuffers | undefined;

/** Converts a span with calls that block the thread. */
export async function convertSpanNow(plan: FilePlan, key: Uint8Array, span: Span): Promise<void> {
  const fs = fileSystem();
  const descriptors: number[] = [];
  const open = (verb: "read" | "write", { path, name, identity }: FilePlan["input"]) =>
    fileOperation(verb, name, () => {
      const descriptor = fs.openSync(path, verb === "read" ? "r" : "r+");
      descriptors.push(descriptor);
      if (identityOf(fs.fstatSync(descriptor, { bigint: true })) === identity) return descriptor;
      throw fileChanged(name);
    });
  const buffers = spare ?? new SpanBuffers();
  spare = undefined;
  let converter: SpanConverter | undefined;
  try {
    const input = await open("read", plan.input);
    const output = await open("write", plan.output);
    converter = new SpanConverter(
      plan,
      key,
      (bytes, position) => fs.readSync(input, bytes, 0, bytes.length, position),
      (bytes, position) => fs.writeSync(output, bytes, 0, bytes.length, position),
      buffers,
    );
    const step = batchLength(plan.options.segmentSize!);
    for (let first = span.first; first < span.end; first += step) {
      await converter.convert({ first, end: Math.min(span.end, first + step) });
    }
  } finally {
    converter?.destroy();
    spare = buffers;
    await fileOperation("write", plan.output.name, () => {
      for (const descriptor of descriptors) fs.closeSync(descriptor);
    });
  }
}
