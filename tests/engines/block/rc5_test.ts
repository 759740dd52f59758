import { assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { IllegalArgumentException, KeyParameter } from "@merlon/core";
import { RC532Engine, RC564Engine, RC5Parameters } from "@merlon/rc5";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { counting } from "../../support/counting.ts";

const rounds = (count: number) => (key: Uint8Array) => new RC5Parameters(key, count);

describeBlockEngine("RC532Engine", {
  create: () => new RC532Engine(),
  backends: ["js"],
  badKeySizes: [0],
  vectors: [
    // From TestData/rc5val.dat of Crypto++.
    {
      key: "00000000000000000000000000000000",
      plain: "0000000000000000",
      cipher: "21a5dbee154b8f6d",
    },
    {
      key: "915f4619be41b2516355a50110a9ce91",
      plain: "21a5dbee154b8f6d",
      cipher: "f7c013ac5b2b8952",
    },
    // RFC 2040, 9, as Bouncy Castle's RC5Test gives it.
    { key: "00", plain: "0000000000000000", cipher: "7a7bba4d79111d1e", parameters: rounds(0) },
    {
      key: "0102030405",
      plain: "ffffffffffffffff",
      cipher: "7875dbf6738c6478",
      parameters: rounds(8),
    },
    // Recorded from Bouncy Castle 1.72: the limits.
    {
      key: counting(255).toHex(),
      plain: counting(8).toHex(),
      cipher: "f74b04b25d12df97",
      parameters: rounds(0),
    },
    {
      key: counting(5).toHex(),
      plain: counting(8).toHex(),
      cipher: "37cbf03410ff4ecb",
      parameters: rounds(255),
    },
  ],
});

/** The contract passes plain keys, which this gives 24 rounds. */
class RC564With24Rounds extends RC564Engine {
  override init(forEncryption: boolean, key: object) {
    const plain = key instanceof KeyParameter && !(key instanceof RC5Parameters);
    super.init(forEncryption, plain ? rounds(24)(key.getKey()) : key);
  }
}

describeBlockEngine("RC564Engine", {
  create: () => new RC564With24Rounds(),
  backends: ["wasm", "js"],
  badKeySizes: [0, 256],
  vectors: [
    // draft-krovetz-rc6-rc5-vectors-00, confirmed by running Bouncy Castle 1.86.
    {
      key: counting(24).toHex(),
      plain: counting(16).toHex(),
      cipher: "a46772820edbce0235abea32ae7178da",
    },
    // Recorded from Bouncy Castle 1.72: the limits.
    {
      key: counting(255).toHex(),
      plain: counting(16).toHex(),
      cipher: "3940eda29ccaa14b8d57a18e9193a472",
      parameters: rounds(0),
    },
    {
      key: counting(5).toHex(),
      plain: counting(16).toHex(),
      cipher: "67bea78be61a1fef68c98af7a16c3206",
      parameters: rounds(255),
    },
  ],
});

describe("RC5Parameters", () => {
  it("refuses rounds out of range", () => {
    for (const count of [-1, 1.5, 256]) {
      assertThrows(() => rounds(count)(counting(16)), IllegalArgumentException, "from 0 to 255");
    }
  });

  it("is required by RC5-64", () => {
    assertThrows(
      () => new RC564Engine().init(true, new KeyParameter(counting(16))),
      IllegalArgumentException,
      "pass RC5Parameters",
    );
  });
});
