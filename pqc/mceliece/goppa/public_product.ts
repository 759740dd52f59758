// Products with a public key's matrix. Copying the matrix into a kernel takes longer than the
// product does, so the latest one stays there, spread over several instances of the kernel.

import type { Backend, Bytes } from "@merlon/core";
import { copyInto, defineKernel } from "@merlon/core/internal";
import type { BitMatrix } from "./bit_matrix.ts";
import { bytesFor } from "./bits.ts";
import { CHOICE, ROWS, ROWS_SIZE, SUM } from "./layout.ts";
import { WASM } from "./rows.generated.ts";

interface Routines {
  addRows(count: number, stride: number): void;
}

/** Four hold any matrix with up to 2^11 columns and 1,792 rows. */
const banks = /* @__PURE__ */ Array.from({ length: 4 }, () => ({
  kernel: defineKernel<Routines>(WASM),
  holds: undefined as BitMatrix | undefined,
}));

/** How many rows go into each bank. The kernel reads their bits 64 at a time. */
function rowsPerBank(matrix: BitMatrix): number {
  return ROWS_SIZE / matrix.rowSize & -64;
}

/** Where {@linkcode multiplyPublic} runs for this matrix. */
export function backendFor(matrix: BitMatrix): Backend {
  const fits = matrix.rows <= banks.length * rowsPerBank(matrix);
  return fits && banks.every((bank) => bank.kernel()) ? "wasm" : "js";
}

/**
 * vector · matrix, for a matrix that is no secret and never changes. The vector may be short, and
 * has no bit set past the last row.
 */
export function multiplyPublic(matrix: BitMatrix, vector: Uint8Array): Bytes {
  if (backendFor(matrix) === "js") return matrix.multiply(vector);
  const share = rowsPerBank(matrix);
  const product = new Uint8Array(bytesFor(matrix.columns));
  for (let i = 0, first = 0; first < 8 * vector.length; i++, first += share) {
    const bank = banks[i];
    const { exports, memory } = bank.kernel()!;
    if (bank.holds !== matrix) memory.set(matrix.paddedRows(first, first + share), ROWS);
    bank.holds = matrix;
    const count = Math.min(share, 8 * vector.length - first);
    copyInto(vector, first >> 3, memory, CHOICE, count >> 3);
    memory.set(product, SUM);
    exports.addRows(count, matrix.rowSize);
    product.set(memory.subarray(SUM, SUM + product.length));
    memory.fill(0, SUM, ROWS);
  }
  return product;
}
