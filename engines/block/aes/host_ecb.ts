// The work around the host's ECB, for the modes that are built on it.

import {
  bytesOf,
  copyInto,
  dataView,
  defineKernel,
  type Kernel,
  lazy,
  range,
  wipe,
  xor,
} from "@merlon/core/internal";
import { WASM } from "./host.generated.ts";
import { COUNTERS, MASK, PIECE, WINDOW, WINDOW_SIZE } from "./host_layout.ts";

/** What the kernel and its `js` twin do, in the memory of `host_layout.ts`. */
interface Numbering {
  /** Writes `first` and the numbers after it into the low words of `size` bytes of counter blocks. */
  numberBlocks(size: number, first: number, littleEndian: boolean): void;
}

const wasm = defineKernel<Numbering & { xorMask(length: number): void }>(WASM);

const js = /* @__PURE__ */ lazy((): Kernel<Numbering> => {
  const memory = new Uint8Array(COUNTERS + PIECE);
  const view = dataView(memory);
  function numberBlocks(size: number, first: number, littleEndian: boolean): void {
    for (let at = COUNTERS, count = first | 0; at < COUNTERS + size; at += 16) {
      if (littleEndian) view.setInt32(at, count, true);
      else view.setInt32(at + 12, count);
      count = (count + 1) | 0;
    }
  }
  return { memory, exports: { numberBlocks } };
});

/** Core's `xor`, for inputs so long that it pays to copy them to SIMD and back. */
export function xorBulk(input: Uint8Array, mask: Uint8Array, output: Uint8Array): void {
  const kernel = wasm();
  if (!kernel) return xor(input, mask, output);
  const { memory, exports } = kernel;
  for (let at = 0; at < input.length; at += WINDOW_SIZE) {
    const length = Math.min(WINDOW_SIZE, input.length - at);
    copyInto(input, at, memory, WINDOW, length);
    copyInto(mask, at, memory, MASK, length);
    exports.xorMask(length);
    copyInto(memory, WINDOW, output, at, length);
  }
  memory.fill(0, WINDOW, MASK + Math.min(WINDOW_SIZE, input.length));
}

/** Frees a large piece now rather than at the next collection, unless its buffer holds more. */
export function free({ buffer, length }: Uint8Array): void {
  if (length >= PIECE && length === buffer.byteLength) (buffer as ArrayBuffer).transfer?.(0);
}

/** CTR by enciphering counter blocks with `ecb`. It leaves `counter` as it is. */
export function ctrByEcb(
  ecb: { update(blocks: Uint8Array): Uint8Array },
  counter: DataView,
  littleEndian: boolean,
  input: Uint8Array,
  output: Uint8Array,
): void {
  const { memory, exports } = wasm() ?? js();
  const blocks = range(memory, COUNTERS, COUNTERS + Math.min(PIECE, 16 * blockCount(input)));
  const first = counter.getUint32(littleEndian ? 0 : 12, littleEndian);
  copyInto(bytesOf(counter), 0, memory, COUNTERS, 16);
  for (let filled = 16; filled < blocks.length; filled *= 2) blocks.copyWithin(filled, 0, filled);
  for (let at = 0; at < input.length; at += PIECE) {
    const piece = range(input, at, at + PIECE);
    const size = 16 * blockCount(piece);
    exports.numberBlocks(size, first + at / 16, littleEndian);
    const keystream = bytesOf(ecb.update(range(blocks, 0, size)));
    xorBulk(piece, keystream, range(output, at));
    wipe(keystream);
    free(keystream); // The next piece then reuses memory that is still cached.
  }
  // GCM's counter can derive from its hash subkey.
  memory.fill(0, COUNTERS, COUNTERS + Math.max(16, blocks.length));
}

function blockCount(bytes: Uint8Array): number {
  return Math.ceil(bytes.length / 16);
}
