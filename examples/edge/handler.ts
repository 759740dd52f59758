// A fetch handler that seals and opens request bodies as streams. It keeps nothing between requests.

import { AEADBadTagException } from "@merlon/core";
import { StreamingAead } from "@merlon/streaming-aead";

/**
 * Answers once the first chunk is ready, so that a wrong key or context still gets a status of its
 * own. A later failure can only break off the response.
 */
async function respondWith(stream: ReadableStream<Uint8Array>): Promise<Response> {
  const reader = stream.getReader();
  let first: ReadableStreamReadResult<Uint8Array> | undefined = await reader.read();
  const body = new ReadableStream({
    async pull(controller) {
      const { done, value } = first ?? await reader.read();
      first = undefined;
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  });
  return new Response(body, {
    headers: { "content-type": "application/octet-stream", "cache-control": "no-store" },
  });
}

/** Serves `POST /seal` and `POST /open`. The query's `context` is the associated data. */
export async function handle(request: Request, key: Uint8Array): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname !== "/seal" && pathname !== "/open") {
    return new Response("Use /seal or /open\n", { status: 404 });
  }
  if (request.method !== "POST") {
    return new Response("Use POST\n", { status: 405, headers: { allow: "POST" } });
  }
  const aead = new StreamingAead(key);
  const options = { aad: new TextEncoder().encode(searchParams.get("context") ?? "") };
  const cipher = pathname === "/seal" ? aead.encryptStream(options) : aead.decryptStream(options);
  aead.destroy();
  try {
    return await respondWith((request.body ?? new Blob([]).stream()).pipeThrough(cipher));
  } catch (error) {
    if (!(error instanceof AEADBadTagException)) throw error;
    return new Response(`${error.message}\n`, { status: 400 });
  }
}
