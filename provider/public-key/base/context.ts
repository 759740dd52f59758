import { type Bytes, InvalidParameterException } from "@merlon/core";
import { checkBytes, copyOf } from "@merlon/core/internal";

const MAX_CONTEXT_SIZE = 255;

/** A copy of the context of a signature, whose length must fit in one byte. */
export function checkContext(context: unknown): Bytes {
  const bytes = checkBytes(context, "the context");
  if (bytes.length <= MAX_CONTEXT_SIZE) return copyOf(bytes);
  throw new InvalidParameterException(
    `Cannot use a context of ${bytes.length} bytes: use at most ${MAX_CONTEXT_SIZE}`,
  );
}
