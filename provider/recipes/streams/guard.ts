// Two hosts' `TransformStream`s cannot be trusted with a cipher. Old workerd's ignores its
// transformer and passes the input through, and Chromium's does not tell it of a cancel.

import { type Bytes, UnsupportedOperationException } from "@merlon/core";

/** Where a transformer's output goes. */
export type Controller = TransformStreamDefaultController<Bytes>;

/** A transformer that holds secrets. */
export interface SecretTransformer<Chunk> {
  /** Runs while the stream is made. */
  start?(controller: Controller): void;
  /** Takes the next chunk. */
  transform(chunk: Chunk, controller: Controller): void | Promise<void>;
  /** Takes the end of the input. */
  flush(controller: Controller): void | Promise<void>;
  /** Wipes the keys and the buffered bytes. It may be called more than once. */
  cancel(): void;
}

/** The refusal of a host without standard streams. */
export function lacksStreams(cause?: unknown): UnsupportedOperationException {
  return new UnsupportedOperationException(
    "Cannot make a stream on a host without the standard stream constructors: on workerd, set a compatibility date of 2022-11-30 or later",
    cause === undefined ? undefined : { cause },
  );
}

/** Stands in for `inner`, which errors when either end of its `TransformStream` is given up. */
function watched<Chunk>(inner: WritableStream<Chunk>, onError: () => void): WritableStream<Chunk> {
  const writer = inner.getWriter();
  return new WritableStream({
    start(controller) {
      writer.closed.catch((reason) => {
        onError();
        controller.error(reason);
      });
    },
    write: (chunk) => writer.write(chunk),
    close: () => writer.close(),
    abort: (reason) => writer.abort(reason),
  });
}

/**
 * Gives what to construct a `TransformStream` with, and the function to pass that stream to next.
 * The stream then runs `transformer` and tells it of any cancel, or the function throws.
 */
export function guard<Chunk>(
  transformer: SecretTransformer<Chunk>,
): [SecretTransformer<Chunk>, <T extends TransformStream<Chunk, Bytes>>(stream: T) => T] {
  const cancel = () => transformer.cancel();
  let started = false;
  let knowsCancel = false;
  return [{
    start(controller) {
      started = true;
      transformer.start?.(controller);
    },
    transform: (chunk, controller) => transformer.transform(chunk, controller),
    flush: (controller) => transformer.flush(controller),
    get cancel() {
      knowsCancel = true;
      return cancel;
    },
  }, (stream) => {
    if (!started) {
      cancel();
      throw lacksStreams();
    }
    if (knowsCancel) return stream;
    return Object.defineProperty(stream, "writable", { value: watched(stream.writable, cancel) });
  }];
}
