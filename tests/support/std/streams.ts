// Stands in for the parts of @std/streams that the tests use, on machines that cannot reach JSR.

import { arrayBuffer } from "node:stream/consumers";

export function toArrayBuffer(stream: ReadableStream<Uint8Array>): Promise<ArrayBuffer> {
  return arrayBuffer(stream);
}
