import { concat } from "@merlon/core/internal";

type ByteStream = ReadableStream<Uint8Array>;

/** A stream of `head` and then `rest`. */
export function prepend(head: Uint8Array, rest: ByteStream): ByteStream {
  return rest.pipeThrough(new TransformStream({ start: (controller) => controller.enqueue(head) }));
}

/** Takes up to `length` bytes off the front of a stream, and returns them and the rest. */
export async function peek(stream: ByteStream, length: number): Promise<[Uint8Array, ByteStream]> {
  const reader = stream.getReader();
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < length) {
    const { done, value } = await reader.read();
    if (done) break;
    head = concat([head, value]);
  }
  reader.releaseLock();
  return [head.slice(0, length), prepend(head.subarray(length), stream)];
}
