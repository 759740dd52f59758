import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  getLimits,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  ParametersWithIV,
  setLimits,
} from "@merlon/core";
import { DSTU7624Engine } from "@merlon/kalyna";
import { KGCMBlockCipher } from "@merlon/kgcm";
import { KGMac } from "@merlon/kgmac";
import { describeCondenser } from "../contracts/condenser.ts";
import { countingHex } from "../support/counting.ts";
import { hex, seededBytes } from "../support/data.ts";

const create = (bits: number, macBits?: number) =>
  new KGMac(new KGCMBlockCipher(new DSTU7624Engine(bits)), macBits);

const keyed = (keySize: number, nonce = "01") =>
  new ParametersWithIV(new KeyParameter(hex(countingHex(0, keySize))), hex(nonce));

function start(bits: number, macBits: number, keySize: number) {
  const mac = create(bits, macBits);
  mac.init(keyed(keySize));
  return mac;
}

// The first of each list is an example of DSTU 7624:2014, as Bouncy Castle's tests give it. The
// second was recorded from Bouncy Castle 1.86.
const VECTORS = {
  128: [{
    start: () => start(128, 128, 32),
    message: countingHex(48, 16),
    result: "5ae309ee80b583c6523397adcb5704c4",
  }, { start: () => start(128, 64, 16), message: countingHex(48, 37), result: "7dab1636caebaad6" }],
  256: [{
    start: () => start(256, 256, 32),
    message: countingHex(64, 32),
    result: "ff48b56f2c26cc484b8f5952d7b3e1fe69577701c50be96517b33921e44634cd",
  }, {
    start: () => start(256, 136, 64),
    message: countingHex(64, 33),
    result: "70e9440d14b7e49fea68bb0bd494659185",
  }],
  512: [{
    start: () => start(512, 512, 64),
    message: countingHex(128, 64),
    result: `897c32e05e776fd988c5171fe70bb72949172e514e3308a871ba5bd898fb6ebd
      6e3897d2d55697d90d6428216c08052e3a5e7d4626f4dbbf1546ce21637357a3`,
  }, {
    start: () => start(512, 128, 64),
    message: countingHex(64, 130),
    result: "eb9d9e216115ee17c48ce087486e2411",
  }],
};

for (const bits of [128, 256, 512]) {
  describeCondenser(`KGMac, ${bits}-bit blocks`, { blockSize: bits / 8, vectors: VECTORS[bits] });
}

describe("KGMac", () => {
  it("takes a new key, and any nonce, at each init", () => {
    const mac = start(128, 128, 16);
    const { message, result } = VECTORS[128][0];
    mac.update(seededBytes(40));
    for (const nonce of ["01", "01", "02"]) {
      mac.init(keyed(32, nonce));
      mac.update(hex(message));
      assertEquals(mac.doFinal(), hex(result));
    }
  });

  it("buffers nothing", () => {
    const before = getLimits();
    const { start, message, result } = VECTORS[128][1];
    const mac = start();
    setLimits({ bufferedBytes: 1 });
    try {
      mac.update(hex(message));
      assertEquals(mac.doFinal(), hex(result));
    } finally {
      setLimits(before);
    }
  });

  it("refuses wrong sizes, a bare key, and use without a key", () => {
    for (const macBits of [32, 100, 136]) {
      assertThrows(() => create(128, macBits), IllegalArgumentException, "64 to 128 bits");
    }
    assertThrows(() => new KGMac(new DSTU7624Engine(128)), IllegalArgumentException, "KGCM");
    const mac = start(128, 128, 16);
    assertThrows(() => mac.init(keyed(16).getParameters()), IllegalArgumentException, "WithIV");
    mac.destroy();
    assertThrows(() => mac.update(1), IllegalStateException, "init");
    assertThrows(() => create(128).doFinal(), IllegalStateException, "init");
  });
});
