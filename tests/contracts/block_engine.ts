// What every block engine must do, on every back end.

import { assert, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  type Backend,
  type CipherParameters,
  DataLengthException,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  OutputLengthException,
} from "@merlon/core";
import { type BlockEngine, keyedEngine, type Work } from "@merlon/core/internal";
import { itOnEachBackend, withBackends } from "../support/backends.ts";
import { hex, seededBytes, unaligned } from "../support/data.ts";

export interface BlockEngineContract {
  create(): BlockEngine;
  /** The back ends that the engine has, so that a silent fallback fails the suite. */
  backends: Backend[];
  badKeySizes: number[];
  /** Known answers in hex. `parameters` replaces the plain `KeyParameter`. */
  vectors: {
    key: string;
    plain: string;
    cipher: string;
    parameters?(key: Uint8Array): CipherParameters;
  }[];
}

/** Block counts around the SIMD group sizes and the window. */
const blockCounts = (size: number) => [1, 2, 3, 4, 5, 7, 8, 9, 17, 33, Math.ceil(16384 / size) + 3];

export function describeBlockEngine(name: string, contract: BlockEngineContract) {
  const size = contract.create().getBlockSize();
  const firstKey = hex(contract.vectors[0].key);
  const start = (
    forEncryption: boolean,
    parameters: CipherParameters = new KeyParameter(firstKey),
  ) => {
    const engine = contract.create();
    engine.init(forEncryption, parameters);
    return engine;
  };
  const run = (engine: BlockEngine, input: Uint8Array) => {
    const output = new Uint8Array(input.length);
    assertEquals(engine.processBlocks(input, 0, input.length / size, output, 0), input.length);
    return output;
  };

  /** The definition of each kind of work, a block at a time on `js`. */
  function reference(
    work: Work,
    forEncryption: boolean,
    littleEndian: boolean,
    chain: Uint8Array,
    input: Uint8Array,
  ) {
    const engine = start(forEncryption);
    const output = new Uint8Array(input.length);
    const xor = (a: Uint8Array, b: Uint8Array) => a.map((byte, i) => byte ^ b[i]);
    const view = new DataView(chain.buffer);
    const low = littleEndian ? 0 : size - 4;
    for (let at = 0; at < input.length; at += size) {
      const block = input.subarray(at, at + size);
      if (work === "ecb") output.set(run(engine, block), at);
      if (work === "cbcEncrypt") chain.set(run(engine, xor(block, chain))), output.set(chain, at);
      if (work === "cbcDecrypt") output.set(xor(run(engine, block), chain), at), chain.set(block);
      if (work === "ctr") {
        output.set(xor(block, run(engine, chain)), at);
        view.setUint32(low, view.getUint32(low, littleEndian) + 1, littleEndian);
      }
    }
    return output;
  }

  describe(name, () => {
    itOnEachBackend("gives the known answers", () => {
      for (const { key, plain, cipher, parameters } of contract.vectors) {
        const keyed = parameters?.(hex(key)) ?? new KeyParameter(hex(key));
        for (const copies of [1, 1100]) {
          assertEquals(
            run(start(true, keyed), hex(plain.repeat(copies))),
            hex(cipher.repeat(copies)),
          );
          assertEquals(
            run(start(false, keyed), hex(cipher.repeat(copies))),
            hex(plain.repeat(copies)),
          );
        }
      }
    });

    itOnEachBackend("runs bulk work on the best back end that it has", (best) => {
      const order: Backend[] = ["native", "wasm", "js"];
      const expected = order.slice(order.indexOf(best)).find((backend) =>
        contract.backends.includes(backend)
      );
      assertEquals(start(true).getBackend(), expected);
    });

    const jobs = [["ecb", true], ["ecb", false], ["cbcEncrypt", true], ["cbcDecrypt", false], [
      "ctr",
      true,
    ], ["ctr", true, true]] as const;
    for (const [work, forEncryption, littleEndian = false] of jobs) {
      const label = `${work}${forEncryption ? "" : ", deciphering"}${
        littleEndian ? ", little-endian" : ""
      }`;
      itOnEachBackend(`does ${label} in bulk, unaligned and in place`, () => {
        const engine = keyedEngine(contract.create(), name);
        engine.init(forEncryption, new KeyParameter(firstKey));
        for (const count of blockCounts(size)) {
          const input = seededBytes(count * size - (work === "ctr" ? count % 3 : 0), count);
          // Two steps short of wrapping, at either end.
          const chain = new Uint8Array(size).fill(0xff);
          chain[0] = chain[size - 1] = 0xfe;
          const expectedChain = chain.slice();
          const data = unaligned(input);
          const expected = withBackends(
            ["js"],
            () => reference(work, forEncryption, littleEndian, expectedChain, input),
          );
          const transform = engine.transform(work, data.length);
          if (work === "ecb") transform.ecb(data, data);
          else if (work === "ctr") {
            transform.ctr(chain, littleEndian ? "little-endian" : "big-endian", data, data);
          } else transform[work](chain, data, data);
          assertEquals(data.toHex(), expected.toHex(), `${count} blocks`);
          assertEquals(chain, expectedChain, `chaining value after ${count} blocks`);
        }
      });
    }

    it("takes signed bytes, in and out", () => {
      const block = new Int8Array(seededBytes(size));
      start(true, new KeyParameter(new Int8Array(firstKey))).processBlock(block, 0, block, 0);
      assertEquals(new Uint8Array(block), run(start(true), seededBytes(size)));
    });

    it("lets the output overlap the input", () => {
      const input = seededBytes(40 * size);
      const expected = run(start(true), input);
      for (const shift of [-size - 1, -1, 1, size + 1]) {
        const buffer = new Uint8Array(input.length + 4 * size);
        buffer.set(input, 2 * size);
        start(true).processBlocks(buffer, 2 * size, 40, buffer, 2 * size + shift);
        assertEquals(buffer.slice(2 * size + shift, 42 * size + shift), expected);
      }
    });

    itOnEachBackend(
      "keeps keys apart: between engines, after init, and from the caller's array",
      () => {
        const input = seededBytes(8 * size);
        const otherKey = firstKey.map((byte) => byte ^ 0x5a);
        const expected = run(start(true), input);
        const key = firstKey.slice();
        const parameter = new KeyParameter(key);
        const engine = start(true, parameter);
        key.fill(7);
        parameter.destroy();
        const other = run(start(true, new KeyParameter(otherKey)), input);
        assertNotEquals(other, expected);
        assertEquals(run(engine, input), expected);
        engine.init(true, new KeyParameter(otherKey));
        assertEquals(run(engine, input), other);
        engine.init(false, new KeyParameter(otherKey));
        assertEquals(run(engine, other), input);
      },
    );

    it("refuses bad keys, short buffers and use without a key", () => {
      const block = new Uint8Array(size);
      const engine = contract.create();
      assertThrows(() => engine.processBlock(block, 0, block, 0), IllegalStateException, "init");
      assert(contract.badKeySizes.length > 0);
      for (const length of contract.badKeySizes) {
        assertThrows(
          () => start(true, new KeyParameter(new Uint8Array(length))),
          IllegalArgumentException,
          `${length}-byte key`,
        );
      }
      assertThrows(() => engine.init(true, firstKey), IllegalArgumentException, "KeyParameter");
      engine.init(true, new KeyParameter(firstKey));
      assertThrows(() => engine.processBlock(block, 1, block, 0), DataLengthException);
      assertThrows(() => engine.processBlock(block, 0, block, 1), OutputLengthException);
      engine.destroy();
      assertThrows(() => engine.processBlock(block, 0, block, 0), IllegalStateException);
    });
  });
}
