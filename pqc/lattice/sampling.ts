// Polynomials from seeds (FIPS 203, 4.2.2).

import { lazy } from "@merlon/core/internal";
import { rateFor, Sponge, Suffix } from "@merlon/keccak/internal";
import { unpack } from "./coding.ts";
import { MODULUS, type Poly } from "./ring.ts";

const Q = MODULUS;

const tools = lazy(() => ({
  xof: new Sponge(rateFor(128), Suffix.SHAKE),
  block: new Uint8Array(rateFor(128)),
  prf: new Sponge(rateFor(256), Suffix.SHAKE),
  noise: new Uint8Array(64 * 3),
}));

/** SampleNTT (algorithm 7) of ρ ‖ x ‖ y. The seed is public, so this may branch on its output. */
export function sampleUniform(rho: Uint8Array, x: number, y: number, f: Poly): void {
  const { xof, block } = tools();
  xof.absorb(rho).absorb(Uint8Array.of(x, y));
  for (let count = 0; count < 256;) {
    xof.squeeze(block);
    for (let at = 0; at < block.length && count < 256; at += 3) {
      const first = block[at] | (block[at + 1] & 15) << 8;
      const second = block[at + 1] >> 4 | block[at + 2] << 4;
      // A rejected value is overwritten, which costs less than a branch that cannot be predicted.
      f[count] = first;
      count += first - Q >>> 31;
      if (count === 256) break;
      f[count] = second;
      count += second - Q >>> 31;
    }
  }
  xof.clear();
}

/** The count of ones in three bits. */
function ones(bits: number): number {
  return bits - (bits >> 1) - (bits >> 2);
}

/** SamplePolyCBD (algorithm 8) of PRF(seed, nonce). */
export function sampleNoise(seed: Uint8Array, nonce: number, eta: number, f: Poly): void {
  const { prf, noise } = tools();
  prf.absorb(seed).absorb(Uint8Array.of(nonce)).squeeze(noise.subarray(0, 64 * eta));
  unpack(noise, 0, 2 * eta, f);
  for (let i = 0; i < 256; i++) f[i] = ones(f[i] & (1 << eta) - 1) - ones(f[i] >> eta);
  prf.clear();
  noise.fill(0);
}
