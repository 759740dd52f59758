import {
  BadPaddingException,
  CryptoException,
  IllegalBlockSizeException,
  InvalidKeySpecException,
  KeyException,
  MerlonException,
} from "@merlon/core";
import process from "node:process";

/** The command's exit codes. A signal gives 128 plus its number. */
export const Exit = { OK: 0, INTERNAL: 1, USAGE: 2, SECRET: 3, DATA: 4, IO: 5 } as const;

/** An error that the user can mend, with its exit code. */
export class Failure extends Error {
  /** The exit code. */
  readonly exitCode: number;

  /** Makes a failure with a one-line message. */
  constructor(exitCode: number, message: string) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** Writes to standard error. The work goes on if no one is there to read it. */
export function show(text: string): void {
  try {
    process.stderr.write(text);
  } catch {
    // Deno throws where Node emits an event.
  }
}

/** Writes one line to standard error, without any control characters from file names. */
export function tell(message: string): void {
  show(`merlon: ${message.trim().replace(/\s*\p{Cc}+\s*/gu, " ")}\n`);
}

/** The result of `action`, or the library's refusal. */
export function attempt<T>(action: () => T): T | MerlonException {
  try {
    return action();
  } catch (error) {
    if (error instanceof MerlonException) return error;
    throw error;
  }
}

/** Runs `action`, and blames any refusal of the library on one cause. */
export function blaming<T>(exitCode: number, subject: string, action: () => T): T {
  const result = attempt(action);
  if (result instanceof MerlonException) {
    throw new Failure(exitCode, `${subject}: ${result.message}`);
  }
  return result;
}

const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: "permission denied",
  EBADF: "it is closed",
  EFBIG: "the file is too large",
  EISDIR: "it is a directory",
  ENOENT: "no such file or directory",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a directory",
  EPERM: "permission denied",
  EPIPE: "the reader has gone",
  EROFS: "the file system is read-only",
};

/** The failure of a file operation. `doing` words it: `read "data.bin"`. */
export function fileFailure(doing: string, error: unknown): Failure {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Failure(Exit.IO, `Cannot ${doing}: ${SYSTEM_ERRORS[code] ?? message}`);
}

/** The library's failure of a file operation, with the system's error in plain words. */
export function plainFileFailure({ message, cause }: Error): Failure {
  const plain = SYSTEM_ERRORS[(cause as NodeJS.ErrnoException | undefined)?.code ?? ""];
  return new Failure(Exit.IO, plain ? message.replace(/(?<=": )[^"]*$/, plain) : message);
}

/** Runs a file operation, and words its failure with {@linkcode fileFailure}. */
export async function fileOperation<T>(doing: string, operation: () => Promise<T>): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    throw fileFailure(doing, error);
  }
}

/** The exit code for any error. */
export function exitCodeOf(error: unknown): number {
  const isAny = (...classes: (abstract new () => Error)[]) =>
    classes.some((type) => error instanceof type);
  if (error instanceof Failure) return error.exitCode;
  if (isAny(BadPaddingException, IllegalBlockSizeException, CryptoException)) return Exit.DATA;
  if (isAny(KeyException, InvalidKeySpecException)) return Exit.SECRET;
  return error instanceof MerlonException ? Exit.USAGE : Exit.INTERNAL;
}
