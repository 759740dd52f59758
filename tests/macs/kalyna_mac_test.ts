import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { DataLengthException, IllegalStateException, KeyParameter } from "@merlon/core";
import { DSTU7624Mac } from "@merlon/kalyna-mac";
import { itOnEachBackend } from "../support/backends.ts";
import { countingHex } from "../support/counting.ts";
import { hex, split } from "../support/data.ts";

function start(bits: number, macBits: number, keySize: number) {
  const mac = new DSTU7624Mac(bits, macBits);
  mac.init(new KeyParameter(hex(countingHex(0, keySize))));
  return mac;
}

const VECTORS = [
  // The examples of DSTU 7624:2014, as Bouncy Castle's tests give them.
  {
    start: () => start(128, 128, 16),
    message: countingHex(32, 48),
    result: "123b4eab8e63ecf3e645a99c1115e241",
  },
  {
    start: () => start(512, 128, 64),
    message: countingHex(64, 128),
    result: "7279fa6bc8ef7525b2b35260d00a1743",
  },
  // Recorded from Bouncy Castle 1.86.
  {
    start: () => start(256, 256, 32),
    message: "",
    result: "9146931b30c77ce9ffc7e38523b25c13f19542de3cd61e5b8896fd37d0a5ce4c",
  },
];

describe("DSTU7624Mac", () => {
  itOnEachBackend("gives the known answers for any split, again after doFinal", () => {
    for (const { start, message, result } of VECTORS) {
      const mac = start();
      for (const cuts of [[], [1, 15, 0, 16], [17, 47]]) {
        for (const piece of split(hex(message), cuts)) mac.update(piece);
        assertEquals(mac.doFinal(), hex(result));
      }
    }
  });

  it("refuses to end within a block, and can go on afterwards", () => {
    const { start, message, result } = VECTORS[0];
    const mac = start();
    mac.update(hex(message), 0, 20);
    assertThrows(() => mac.doFinal(), DataLengthException, "multiple of 16 bytes");
    mac.update(hex(message), 20);
    assertEquals(mac.doFinal(), hex(result));
  });

  it("refuses use without a key", () => {
    assertThrows(() => new DSTU7624Mac(128).update(1), IllegalStateException, "init");
  });
});
