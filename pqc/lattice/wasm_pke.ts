import { copyInto, defineKernel, type Kernel, lazy } from "@merlon/core/internal";
import * as at from "./layout.ts";
import { WASM } from "./pke.generated.ts";
import { type Pke, POLY_SIZE, SEED_SIZE } from "./pke.ts";

interface Routines {
  tabulate(): void;
  generate(k: number, eta1: number): void;
  encrypt(k: number, eta1: number, du: number, dv: number): void;
  decrypt(k: number, du: number, dv: number): void;
}

function inKernel({ exports, memory }: Kernel<Routines>): Pke {
  const read = (from: number, to: Uint8Array) => copyInto(memory, from, to, 0, to.length);
  const wipe = () => memory.fill(0, at.MATRIX_SEED, at.END);
  return {
    backend: "wasm",
    generate({ k, eta1 }, seeds, t, s) {
      memory.set(seeds, at.MATRIX_SEED);
      exports.generate(k, eta1);
      read(at.PUBLIC_VECTOR, t);
      read(at.SECRET_VECTOR, s);
      wipe();
    },
    encrypt({ k, eta1, du, dv }, publicKey, message, coins, ciphertext) {
      copyInto(publicKey, 0, memory, at.PUBLIC_VECTOR, k * POLY_SIZE);
      copyInto(publicKey, k * POLY_SIZE, memory, at.MATRIX_SEED, SEED_SIZE);
      memory.set(message, at.MESSAGE);
      memory.set(coins, at.NOISE_SEED);
      exports.encrypt(k, eta1, du, dv);
      read(at.CIPHERTEXT, ciphertext);
      wipe();
    },
    decrypt({ k, du, dv }, s, ciphertext, message) {
      memory.set(s, at.SECRET_VECTOR);
      memory.set(ciphertext, at.CIPHERTEXT);
      exports.decrypt(k, du, dv);
      read(at.MESSAGE, message);
      wipe();
    },
  };
}

const kernel = defineKernel<Routines>(WASM, ({ exports }) => exports.tabulate());
const bound = lazy(() => inKernel(kernel()!));

/** K-PKE in the SIMD kernel, if `wasm` is allowed and the host runs it. */
export function wasmPke(): Pke | undefined {
  return kernel() && bound();
}
