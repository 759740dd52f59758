// POLYVAL is GHASH on blocks with their bytes reversed, under a key times x (RFC 8452, appendix A).

import type { Bytes } from "@merlon/core";
import { copyInto, dataView, lazy, Prefixes } from "@merlon/core/internal";
import { Ghash } from "@merlon/gcm/internal";

const BLOCK = 16;
const WINDOW_SIZE = 16384;

/** Zeros between calls. */
const scratch = /* @__PURE__ */ lazy(() => {
  const bytes = new Uint8Array(WINDOW_SIZE);
  return { bytes, view: dataView(bytes), prefixes: new Prefixes(bytes) };
});

/** The key that makes GHASH into POLYVAL, without a branch on its bits. */
function ghashKey(key: Uint8Array): Bytes {
  const shifted = new Uint8Array(BLOCK);
  for (let i = 0; i < BLOCK; i++) shifted[15 - i] = key[i] >> 1 | (i < 15 ? key[i + 1] << 7 : 0);
  shifted[0] ^= 0xe1 & -(key[0] & 1);
  return shifted;
}

function reverseBlocks(view: DataView, length: number): void {
  for (let at = 0; at < length; at += BLOCK) {
    const first = view.getInt32(at);
    const second = view.getInt32(at + 4);
    view.setInt32(at, view.getInt32(at + 12), true);
    view.setInt32(at + 4, view.getInt32(at + 8), true);
    view.setInt32(at + 8, second, true);
    view.setInt32(at + 12, first, true);
  }
}

/** The POLYVAL of `parts`, each filled with zeros to whole blocks, under the start of `key`. */
export function polyval(key: Uint8Array, parts: readonly Uint8Array[]): Bytes {
  const { bytes, view, prefixes } = scratch();
  const ghash = new Ghash(ghashKey(key));
  const hash = new Uint8Array(BLOCK);
  let filled = 0;
  function flush(): void {
    reverseBlocks(view, filled);
    ghash.update(hash, prefixes.of(filled));
    bytes.fill(0, 0, filled);
    filled = 0;
  }
  for (const part of parts) {
    for (let at = 0; at < part.length;) {
      if (filled === WINDOW_SIZE) flush();
      const length = Math.min(WINDOW_SIZE - filled, part.length - at);
      copyInto(part, at, bytes, filled, length);
      at += length;
      filled += BLOCK * Math.ceil(length / BLOCK);
    }
  }
  flush();
  ghash.destroy();
  return hash.reverse();
}
