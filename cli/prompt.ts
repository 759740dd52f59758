import process from "node:process";
import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { Exit, Failure, show } from "./failure.ts";

/** Whether there is a person to ask. */
export function canPrompt(): boolean {
  return process.stdin.isTTY === true;
}

/** Asks on the terminal for one line, without showing what is typed. */
export function promptHidden(question: string): Promise<string> {
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({
    input: process.stdin,
    output: silence,
    terminal: true,
    historySize: 0,
  });
  show(`${question}: `);
  return new Promise<string>((resolve, reject) => {
    lines.once("line", resolve);
    lines.once("SIGINT", () => reject(new Failure(130, "Interrupted")));
    lines.once("close", () => reject(new Failure(Exit.SECRET, "Nothing was typed")));
  }).finally(() => {
    lines.close();
    show("\n");
  });
}
