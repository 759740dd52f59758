// The arithmetic at its edges, which random keys do not reach.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { compress, unpack } from "../../pqc/lattice/coding.ts";
import { jsPke } from "../../pqc/lattice/js_pke.ts";
import { PARAMETER_SETS } from "../../pqc/lattice/pke.ts";
import { MODULUS as Q } from "../../pqc/lattice/ring.ts";
import { wasmPke } from "../../pqc/lattice/wasm_pke.ts";
import { seededBytes } from "../support/data.ts";

describe("the lattice core", () => {
  it("compresses every coefficient as a division would", () => {
    const bytes = new Uint8Array(32 * 11), result = new Int32Array(256);
    for (const d of [1, 4, 5, 10, 11]) {
      for (let first = -Q; first < Q; first += 256) {
        const f = new Int32Array(256).map((_, i) => first + i);
        const expected = f.map((x) => Math.round((x + Q) * 2 ** d / Q) % 2 ** d);
        compress(f, d, bytes, 0);
        unpack(bytes, 0, d, result);
        assertEquals(result, expected);
      }
    }
  });

  it("gives the same bytes in 16-bit lanes as in 32 bits, for the largest inputs", () => {
    const fills = [0x00, 0x55, 0x80, 0xff].map((byte) => (n: number) =>
      new Uint8Array(n).fill(byte)
    );
    const inputs = [...fills, seededBytes];
    for (const set of Object.values(PARAMETER_SETS)) {
      const keySize = 384 * set.k, ciphertextSize = 32 * (set.du * set.k + set.dv);
      for (const [key, data] of inputs.flatMap((a) => inputs.map((b) => [a, b]))) {
        const [inWasm, inJs] = [wasmPke()!, jsPke].map((pke) => {
          const message = new Uint8Array(32), ciphertext = new Uint8Array(ciphertextSize);
          pke.decrypt(set, key(keySize), data(ciphertextSize), message);
          pke.encrypt(set, key(keySize + 32), data(32), data(32), ciphertext);
          return { message, ciphertext };
        });
        assertEquals(inWasm, inJs);
      }
    }
  });
});
