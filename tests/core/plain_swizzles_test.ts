import { assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { SCHEDULE, WINDOWS_END } from "../../core/block_layout.ts";
import { binaryOf, withPlainSwizzles } from "../../core/kernel.ts";
import { WASM as AES } from "../../engines/block/aes/aes.generated.ts";
import { WASM as RC6 } from "../../engines/block/rc6/rc6.generated.ts";
import { WASM as GHASH } from "../../modes/gcm/ghash.generated.ts";
import { seededBytes } from "../support/data.ts";

const uses = {
  AES: [AES, (kernel, memory: Uint8Array) => {
    memory.set([14, 0, 0, 0], SCHEDULE); // The number of rounds.
    kernel.cbcEncrypt(1024);
    kernel.ctr(1024, false);
    kernel.cbcDecrypt(512);
  }],
  RC6: [RC6, (kernel) => kernel.ctr(1024, false)],
  GHASH: [GHASH, (kernel) => {
    kernel.tabulate(0);
    kernel.hash(1024);
  }],
};

describe("a kernel rewritten for hosts without relaxed SIMD", () => {
  for (const [name, [text, use]] of Object.entries(uses)) {
    it(`leaves the same memory as the original: ${name}`, () => {
      const binaries = [binaryOf(text), withPlainSwizzles(binaryOf(text))];
      assertNotEquals(binaries[0], binaries[1]);
      const [original, rewritten] = binaries.map((binary) => {
        const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
        const memory = new Uint8Array(exports.memory.buffer);
        memory.set(seededBytes(WINDOWS_END));
        use(exports, memory);
        return memory;
      });
      assertEquals(rewritten, original);
    });
  }
});
