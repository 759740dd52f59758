function construct(...args: unknown[]): TransformStream {
  Object.setPrototypeOf(construct.prototype, TransformStream.prototype);
  return Reflect.construct(TransformStream, args, new.target);
}

/**
 * `TransformStream`, for a class to extend without reading it before the first instance is made:
 * Deno and Node load their streams at that point, which takes milliseconds.
 */
export const DeferredTransformStream: typeof TransformStream =
  construct as unknown as typeof TransformStream;
