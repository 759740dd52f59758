// The six passes of RFC 3394, 2.2.1, which DSTU 7624 has too. The data is a register and then other
// half blocks. Each step enciphers the register with one of those, and numbers the result.

import { blockByBlock, type BlockTransform, copyInto } from "@merlon/core/internal";

/** How a step's result is shared out. */
export interface Passes {
  /** The size of a block in bytes. */
  readonly blockSize: number;
  /** Where the next register starts in the result. The other half replaces the half block. */
  readonly registerAt: number;
  /** Whether the step's number goes into the register from its first byte, not from its last. */
  readonly littleEndian: boolean;
}

const PASSES = 6;

function xorStep(data: Uint8Array, step: number, { blockSize, littleEndian }: Passes): void {
  for (let i = 0, rest = step; rest > 0; i++, rest = Math.floor(rest / 256)) {
    data[littleEndian ? i : blockSize / 2 - 1 - i] ^= rest;
  }
}

/** Wraps `data` in place. */
export function wrapPasses(transform: BlockTransform, passes: Passes, data: Uint8Array): void {
  const { blockSize, registerAt } = passes;
  const half = blockSize / 2;
  const count = data.length / half - 1;
  blockByBlock(transform, blockSize, (block, process) => {
    // The register stays in the first half of the block between steps.
    copyInto(data, 0, block, 0, half);
    for (let step = 1, at = half; step <= PASSES * count; step++) {
      copyInto(data, at, block, half, half);
      process();
      copyInto(block, half - registerAt, data, at, half);
      if (registerAt > 0) copyInto(block, registerAt, block, 0, half);
      xorStep(block, step, passes);
      at = at + half < data.length ? at + half : half;
    }
    copyInto(block, 0, data, 0, half);
  });
}

/** The inverse of {@linkcode wrapPasses}, with a transform in the other direction. */
export function unwrapPasses(transform: BlockTransform, passes: Passes, data: Uint8Array): void {
  const { blockSize, registerAt } = passes;
  const half = blockSize / 2;
  const count = data.length / half - 1;
  blockByBlock(transform, blockSize, (block, process) => {
    for (let step = PASSES * count; step >= 1; step--) {
      const at = half * (1 + (step - 1) % count);
      xorStep(data, step, passes);
      copyInto(data, 0, block, registerAt, half);
      copyInto(data, at, block, half - registerAt, half);
      process();
      copyInto(block, 0, data, 0, half);
      copyInto(block, half, data, at, half);
    }
  });
}

/** The passes of RFC 3394 and RFC 5649. */
export const RFC_PASSES: Passes = { blockSize: 16, registerAt: 0, littleEndian: false };

/** The passes of the two RFCs, or in their place one block operation if the data is one block. */
export function rfcPasses(transform: BlockTransform, forWrapping: boolean, data: Uint8Array): void {
  if (data.length === RFC_PASSES.blockSize) transform.ecb(data, data);
  else (forWrapping ? wrapPasses : unwrapPasses)(transform, RFC_PASSES, data);
}
