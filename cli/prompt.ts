import { closeSync, openSync, readSync } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";
import { Readable, Writable } from "node:stream";
import { ReadStream } from "node:tty";
import { Exit, Failure, show } from "./failure.ts";

/** Whether there is a person to ask: at standard input or, if that carries data, at the terminal. */
export function canPrompt(): boolean {
  return process.stdin.isTTY === true ||
    (process.stderr.isTTY === true && process.platform !== "win32");
}

/** The terminal's keys, without echo, while standard input is busy with data. */
function openTerminal(): Readable {
  let keys: number;
  let modes: ReadStream;
  try {
    keys = openSync("/dev/tty", "r");
    modes = new ReadStream(openSync("/dev/tty", "r")).setRawMode(true);
  } catch {
    throw new Failure(
      Exit.USAGE,
      "Cannot ask on this terminal: name the secret with a flag, such as --password-env",
    );
  }
  return new Readable({
    highWaterMark: 0,
    // Bun cannot give up a read that waits, so each waits until the last has been dealt with.
    read() {
      setTimeout(() => {
        if (this.destroyed) return;
        const typed = new Uint8Array(1024);
        try {
          const length = readSync(keys, typed);
          this.push(length > 0 ? typed.subarray(0, length) : null);
        } catch {
          this.push(null);
        }
      });
    },
    destroy(error, done) {
      modes.on("error", () => {}).setRawMode(false).destroy();
      closeSync(keys);
      done(error);
    },
  });
}

/** Lines that were pasted or typed before their question came. */
const typedAhead: string[] = [];

/** Asks on the terminal for one line, without showing what is typed. */
export async function promptHidden(question: string): Promise<string> {
  if (typedAhead.length > 0) return typedAhead.shift()!;
  const input = process.stdin.isTTY ? process.stdin : openTerminal();
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input, output: silence, terminal: true, historySize: 0 });
  show(`${question}: `);
  try {
    await new Promise((resolve, reject) => {
      lines.on("line", (line) => resolve(typedAhead.push(line)));
      lines.once("SIGINT", () => reject(new Failure(130, "Interrupted")));
      for (const event of ["close", "error"]) {
        lines.on(event, () => reject(new Failure(Exit.SECRET, "Nothing was typed")));
      }
    });
    return typedAhead.shift()!;
  } finally {
    lines.close();
    if (input !== process.stdin) input.destroy();
    show("\n");
  }
}
