import { concat } from "@merlon/core/internal";
import type { ByteStream } from "./input.ts";

/** A stream of `head` and then `rest`. */
export function prepend(head: Uint8Array, rest: ByteStream): ByteStream {
  if (head.length === 0) return rest;
  return rest.pipeThrough(new TransformStream({ start: (controller) => controller.enqueue(head) }));
}

/** Reads `least` bytes or more, or up to the end, and leaves the rest in the stream. */
export async function readHead(stream: ByteStream, least: number): Promise<Uint8Array> {
  const reader = stream.getReader();
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < least) {
    const { done, value } = await reader.read();
    if (done) break;
    head = concat([head, value]);
  }
  reader.releaseLock();
  return head;
}

/** Whether `bytes` start with these ASCII characters. */
export function startsWith(bytes: Uint8Array, magic: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, magic.length)) === magic;
}
