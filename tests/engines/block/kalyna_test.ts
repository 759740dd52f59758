import { assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { IllegalArgumentException } from "@merlon/core";
import { DSTU7624Engine } from "@merlon/kalyna";
import { describeBlockEngine } from "../../contracts/block_engine.ts";
import { countingHex } from "../../support/counting.ts";

// The examples of DSTU 7624:2014, as Bouncy Castle's tests give them.
const VECTORS = {
  128: [{
    key: countingHex(0, 16),
    plain: countingHex(16, 16),
    cipher: "81bf1c7d779bac20e1c9ea39b4d2ad06",
  }, {
    key: countingHex(0, 32),
    plain: countingHex(32, 16),
    cipher: "58ec3e091000158a1148f7166f334f14",
  }],
  256: [{
    key: countingHex(0, 32),
    plain: countingHex(32, 32),
    cipher: "f66e3d570ec92135aedae323dcbd2a8ca03963ec206a0d5a88385c24617fd92c",
  }, {
    key: countingHex(0, 64),
    plain: countingHex(64, 32),
    cipher: "606990e9e6b7b67a4bd6d893d72268b78e02c83c3cd7e102fd2e74a8fdfe5dd9",
  }],
  512: [{
    key: countingHex(0, 64),
    plain: countingHex(64, 64),
    cipher: `4a26e31b811c356aa61dd6ca0596231a67ba8354aa47f3a13e1deec320eb56b8
      95d0f417175bab662fd6f134bb15c86ccb906a26856efeb7c5bc6472940dd9d9`,
  }],
};

for (const bits of [128, 256, 512]) {
  describeBlockEngine(`DSTU7624Engine(${bits})`, {
    create: () => new DSTU7624Engine(bits),
    backends: ["wasm", "js"],
    badKeySizes: [0, 24, 128, bits / 16, bits / 2],
    vectors: VECTORS[bits],
  });
}

describe("DSTU7624Engine", () => {
  it("refuses other block sizes", () => {
    for (const bits of [undefined, 16, 192, "128"]) {
      assertThrows(
        () => new DSTU7624Engine(bits),
        IllegalArgumentException,
        "128, 256 or 512 bits",
      );
    }
  });
});
