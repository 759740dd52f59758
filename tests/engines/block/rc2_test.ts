import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { IllegalArgumentException } from "@merlon/core";
import { RC2Engine, RC2Parameters } from "@merlon/rc2";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { counting } from "../../support/counting.ts";

const effective = (bits: number) => (key: Uint8Array) => new RC2Parameters(key, bits);

describeBlockEngine("RC2Engine", {
  create: () => new RC2Engine(),
  backends: ["js"],
  badKeySizes: [0, 129],
  vectors: [
    // RFC 2268, as Bouncy Castle's RC2Test and TestData/rc2val.dat of Crypto++ give it.
    {
      key: "88bca90e90875a7f0f79c384627bafb2",
      plain: "0000000000000000",
      cipher: "2269552ab0f85ca6",
    },
    {
      key: "88bca90e90875a7f0f79c384627bafb2",
      plain: "0000000000000000",
      cipher: "1a807d272bbe5db1",
      parameters: effective(64),
    },
    {
      key: "0000000000000000",
      plain: "0000000000000000",
      cipher: "ebb773f993278eff",
      parameters: effective(63),
    },
    { key: "ffffffffffffffff", plain: "ffffffffffffffff", cipher: "278b27e42e2f0d49" },
    { key: "88", plain: "0000000000000000", cipher: "61a8a244adacccf0", parameters: effective(64) },
    {
      key: "88bca90e90875a7f0f79c384627bafb216f80a6f85920584c42fceb0be255daf1e",
      plain: "0000000000000000",
      cipher: "5b78d3a43dfff1f1",
      parameters: effective(129),
    },
    // Recorded from Bouncy Castle 1.72: the longest key.
    { key: counting(128).toHex(), plain: counting(8).toHex(), cipher: "8a8f8e5c5a04c73b" },
  ],
});

describe("RC2Parameters", () => {
  it("defaults to the size of the key", () => {
    assertEquals(new RC2Parameters(counting(5)).getEffectiveKeyBits(), 40);
    assertEquals(new RC2Parameters(counting(200)).getEffectiveKeyBits(), 1024);
  });

  it("is refused with an effective size out of range", () => {
    for (const bits of [0, 1025]) {
      assertThrows(
        () => new RC2Engine().init(true, effective(bits)(counting(8))),
        IllegalArgumentException,
        "from 1 to 1024",
      );
    }
  });
});
