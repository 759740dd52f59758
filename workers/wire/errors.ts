// Errors in a form that crosses threads. Structured cloning would keep only the built-in classes.

import * as core from "@merlon/core";

/** An error's class, message, cause and system's code, or a thrown value that was no error. */
export type PackedError =
  | {
    readonly name: string;
    readonly message: string;
    readonly stack?: string;
    readonly code?: string;
    readonly cause?: PackedError;
  }
  | { readonly thrown: string };

/** Causes may form a ring. */
const MAX_CAUSES = 8;

/** Describes what was thrown. */
export function packError(error: unknown, causes: number = MAX_CAUSES): PackedError {
  if (!(error instanceof Error)) return { thrown: String(error) };
  const { name, message, stack, cause, code } = error as Error & { code?: unknown };
  const packed = cause === undefined || causes === 0 ? undefined : packError(cause, causes - 1);
  return { name, message, stack, code: typeof code === "string" ? code : undefined, cause: packed };
}

function classNamed(name: string): ErrorConstructor | undefined {
  return [core, globalThis]
    .map((scope) => (scope as Record<string, unknown>)[name] as ErrorConstructor | undefined)
    .find((type) => type?.prototype instanceof Error);
}

/** Makes the error again. One of a class that this thread does not know keeps its name. */
export function unpackError(packed: PackedError): unknown {
  if ("thrown" in packed) return packed.thrown;
  const { name, message, stack, code, cause } = packed;
  const error = new (classNamed(name) ?? Error)(message, cause && { cause: unpackError(cause) });
  if (error.name !== name) error.name = name;
  error.stack = stack;
  return code === undefined ? error : Object.assign(error, { code });
}
