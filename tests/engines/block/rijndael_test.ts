import { assertEquals, assertThrows } from "@std/assert";
import { it } from "@std/testing/bdd";
import { IllegalArgumentException } from "@merlon/core";
import { RijndaelEngine } from "@merlon/rijndael";
import { describeBlockEngine } from "../../contracts/block_engine.ts";

// The example of FIPS 197, appendix B, which is the first answer, stretched to every size of block
// and key. The other answers were recorded from Bouncy Castle 1.72.
const key = "2b7e151628aed2a6abf7158809cf4f3c762e7160f38b4da56a784d9045190cfe";
const plain = "3243f6a8885a308d313198a2e03707344a4093822299f31d0082efa98ec4e6c8";
const answers = {
  128: [
    "3925841d02dc09fbdc118597196a0b32",
    "231d844639b31b412211cfe93712b880",
    "f9fb29aefc384a250340d833b87ebc00",
    "8faa8fe4dee9eb17caa4797502fc9d3f",
    "1a6e6c2c662e7da6501ffb62bc9e93f3",
  ],
  160: [
    "16e73aec921314c29df905432bc8968ab64b1f51",
    "0553eb691670dd8a5a5b5addf1aa7450f7a0e587",
    "73cd6f3423036790463aa9e19cfcde894ea16623",
    "601b5dcd1cf4ece954c740445340bf0afdc048df",
    "579e930b36c1529aa3e86628bacfe146942882cf",
  ],
  192: [
    "b24d275489e82bb8f7375e0d5fcdb1f481757c538b65148a",
    "738dae25620d3d3beff4a037a04290d73eb33521a63ea568",
    "725ae43b5f3161de806a7c93e0bca93c967ec1ae1b71e1cf",
    "bbfc14180afbf6a36382a061843f0b63e769acdc98769130",
    "0ebacf199e3315c2e34b24fcc7c46ef4388aa475d66c194c",
  ],
  224: [
    "b0a8f78f6b3c66213f792ffd2a61631f79331407a5e5c8d3793aceb1",
    "08b99944edfce33a2acb131183ab0168446b2d15e958480010f545e3",
    "be4c597d8f7efe22a2f7e5b1938e2564d452a5bfe72399c7af1101e2",
    "ef529598ecbce297811b49bbed2c33bbe1241d6e1a833dbe119569e8",
    "02fafc200176ed05deb8edb82a3555b0b10d47a388dfd59cab2f6c11",
  ],
  256: [
    "7d15479076b69a46ffb3b3beae97ad8313f622f67fedb487de9f06b9ed9c8f19",
    "514f93fb296b5ad16aa7df8b577abcbd484decacccc7fb1f18dc567309ceeffd",
    "5d7101727bb25781bf6715b0e6955282b9610e23a43c2eb062699f0ebf5887b2",
    "d56c5a63627432579e1dd308b2c8f157b40a4bfb56fea1377b25d3ed3d6dbf80",
    "a49406115dfb30a40418aafa4869b7c6a886ff31602a7dd19c889dc64f7e4e7a",
  ],
};

for (const [bits, ciphers] of Object.entries(answers)) {
  describeBlockEngine(`RijndaelEngine(${bits})`, {
    create: () => new RijndaelEngine(Number(bits)),
    backends: ["wasm", "js"],
    badKeySizes: [0, 12, 17, 36],
    vectors: ciphers.map((cipher, i) => ({
      key: key.slice(0, 32 + 8 * i),
      plain: plain.slice(0, cipher.length),
      cipher,
    })),
  });
}

it("RijndaelEngine has 128-bit blocks by default, and refuses unknown sizes", () => {
  assertEquals(new RijndaelEngine().getBlockSize(), 16);
  for (const bits of [16, 129, 512]) {
    assertThrows(() => new RijndaelEngine(bits), IllegalArgumentException, "224 or 256 bits");
  }
});
