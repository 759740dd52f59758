import process from "node:process";
import { show } from "./failure.ts";
import type { Input } from "./input.ts";

const WIDTH = 30, INTERVAL_MS = 100;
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

/** Runs `action` on the input's bytes, with a progress bar if standard error is a terminal. */
export async function withProgress<T>(
  input: Input,
  action: (stream: ReadableStream<Uint8Array>) => Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY || (process.stdin.isTTY && input.size === undefined)) {
    return action(input.stream);
  }
  const start = performance.now();
  let done = 0, drawn = start;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      controller.enqueue(chunk);
      done += chunk.length;
      if (performance.now() - drawn < INTERVAL_MS) return;
      drawn = performance.now();
      show(CLEAR_LINE + line(done, input.size, (drawn - start) / 1000));
    },
  });
  try {
    return await action(input.stream.pipeThrough(counter));
  } finally {
    if (drawn !== start) show(CLEAR_LINE);
  }
}
