import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { defineBlockKernel, wasmImplementation } from "@merlon/core/internal";
import { WASM as BLOWFISH } from "../../engines/block/blowfish/blowfish.generated.ts";
import { expandKey as expandBlowfish } from "../../engines/block/blowfish/rounds.ts";
import { WASM as DES } from "../../engines/block/des/des.generated.ts";
import { expandKey as expandDes } from "../../engines/block/des/schedule.ts";
import { substitutions } from "../../engines/block/des/tables.ts";
import { expandKey as expandTwofish } from "../../engines/block/twofish/key_schedule.ts";
import { WASM as TWOFISH } from "../../engines/block/twofish/twofish.generated.ts";
import { seededBytes } from "../support/data.ts";

const kernels = [
  ["Blowfish", defineBlockKernel(BLOWFISH), 8, expandBlowfish],
  ["DESede", defineBlockKernel(DES, substitutions), 8, expandDes],
  ["Twofish", defineBlockKernel(TWOFISH), 16, expandTwofish],
] as const;

describe("a kernel with scratch memory of its own", () => {
  for (const [name, load, blockSize, expandKey] of kernels) {
    it(`leaves neither key nor data in it: ${name}`, () => {
      const transform = wasmImplementation({ blockSize, expandKey }, load)
        .create(seededBytes(24), true, 0);
      const clean = load().memory.toBase64();
      for (const blocks of [1, 2, 9]) {
        const data = seededBytes(blocks * blockSize);
        const chain = seededBytes(blockSize);
        transform.ecb(data, data);
        assert(load().memory.toBase64() === clean, `ECB on ${blocks} blocks`);
        transform.cbcEncrypt(chain, data);
        assert(load().memory.toBase64() === clean, `CBC on ${blocks} blocks`);
      }
    });
  }
});
