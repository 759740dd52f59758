// A second thread that keeps changing shared memory.

/** A copy of `bytes` in a `SharedArrayBuffer`. */
export function sharedCopy(bytes: Uint8Array) {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}

const SOURCE = `onmessage = ({ data: { byte, running } }) => {
  Atomics.store(running, 0, 1);
  Atomics.notify(running, 0);
  while (Atomics.load(running, 0) === 1) Atomics.xor(byte, 0, 1);
  close();
}`;

/** Runs `action` while another thread flips the low bit of `bytes[at]` as fast as it can. */
export async function whileFlipping(bytes: Uint8Array, at: number, action: () => void) {
  const running = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(SOURCE)}`, {
    type: "module",
  });
  try {
    worker.postMessage({ byte: bytes.subarray(at, at + 1), running });
    while (Atomics.load(running, 0) === 0) await new Promise((wake) => setTimeout(wake, 1));
    action();
  } finally {
    Atomics.store(running, 0, 2);
    worker.terminate();
  }
}
