import process from "node:process";
import { show } from "./failure.ts";
import type { Input } from "./input.ts";

const WIDTH = 30;
const INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

function line(done: number, size: number | undefined, seconds: number): string {
  const amount = `${(done / 2 ** 20).toFixed(0)} MiB, ${
    (done / 2 ** 20 / seconds).toFixed(0)
  } MiB/s`;
  if (!size) return amount;
  const share = Math.min(1, done / size);
  return `[${"#".repeat(Math.round(share * WIDTH)).padEnd(WIDTH)}] ${
    Math.floor(100 * share)
  }%, ${amount}`;
}

/** Runs `action`, with a bar for it to move if standard error is a terminal. */
export async function withProgressBar<T>(
  size: number | undefined,
  action: (report?: (done: number) => void) => Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY || (process.stdin.isTTY && size === undefined)) return action();
  const start = performance.now();
  let drawn = start;
  try {
    return await action((done) => {
      if (performance.now() - drawn < INTERVAL_MS) return;
      drawn = performance.now();
      show(CLEAR_LINE + line(done, size, (drawn - start) / 1000));
    });
  } finally {
    if (drawn !== start) show(CLEAR_LINE);
  }
}

/** Runs `action` on the input's bytes, and moves a progress bar as they are read. */
export function withProgress<T>(
  input: Input,
  action: (stream: ReadableStream<Uint8Array>) => Promise<T>,
): Promise<T> {
  return withProgressBar(input.size, (report) => {
    if (!report) return action(input.stream);
    let done = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        controller.enqueue(chunk);
        report(done += chunk.length);
      },
    });
    return action(input.stream.pipeThrough(counter));
  });
}
