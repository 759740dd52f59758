// Temporary files, which may hold plaintext, are removed however the process ends, short of SIGKILL.

import { randomBytes } from "@merlon/core/internal";
import { encodeHex } from "@merlon/encodings";
import { rmSync } from "node:fs";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { tell } from "./failure.ts";
import { isatty } from "node:tty";

/** The signals that end a process and that a program may catch. */
const SIGNALS = [
  "SIGHUP",
  "SIGINT",
  "SIGQUIT",
  "SIGABRT",
  "SIGUSR1",
  "SIGUSR2",
  "SIGALRM",
  "SIGTERM",
  "SIGXCPU",
  "SIGVTALRM",
  "SIGIO",
  "SIGPWR",
  "SIGBREAK",
] as const;

/** A random name in the folder of `path`. */
export function nameBeside(path: string): string {
  return join(dirname(path), `.merlon-${encodeHex(randomBytes(8))}.tmp`);
}

/** Runs `action`, and removes `paths` afterwards: on success, on failure, on a signal or a crash. */
export async function removingAfterwards(
  paths: readonly string[],
  action: () => Promise<void>,
): Promise<void> {
  function remove(): void {
    for (const path of paths) {
      try {
        rmSync(path);
      } catch {
        // It was renamed, or never made.
      }
    }
  }
  const onTerminal = [0, 1, 2].some((descriptor) => isatty(descriptor));
  const handlers = new Map<string, () => void>([["exit", remove], [
    "uncaughtExceptionMonitor",
    remove,
  ]]);
  for (const signal of SIGNALS.filter((name) => name in constants.signals)) {
    handlers.set(signal, () => {
      tell(`stopped by ${signal} before the output was whole`);
      // On its way out Node aborts if it cannot reset a terminal, and a core file would hold secrets.
      if (signal !== "SIGHUP" || !onTerminal) process.exit(128 + constants.signals[signal]);
      remove();
      process.removeAllListeners(signal).kill(process.pid, signal);
    });
  }
  for (const [event, handler] of handlers) {
    try {
      process.on(event, handler);
    } catch {
      // The host keeps this signal for itself.
      handlers.delete(event);
    }
  }
  // Past `ulimit -f`, the write then fails as on a full disk.
  if ("SIGXFSZ" in constants.signals) process.on("SIGXFSZ", () => {});
  try {
    await action();
  } finally {
    remove();
    for (const [event, handler] of handlers) process.off(event, handler);
  }
}
