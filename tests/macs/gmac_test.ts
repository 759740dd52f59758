import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { AESEngine } from "@merlon/aes";
import {
  AEADParameters,
  getLimits,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  ParametersWithIV,
  setLimits,
} from "@merlon/core";
import { GCMBlockCipher } from "@merlon/gcm";
import { GMac } from "@merlon/gmac";
import { describeCondenser } from "../contracts/condenser.ts";
import { ramp } from "../support/ramp.ts";

const gcm = () => new GCMBlockCipher(new AESEngine());
const key = new KeyParameter(ramp(16));
const parameters = new ParametersWithIV(key, ramp(12));
const start = (bits?: number) => {
  const mac = new GMac(gcm(), bits);
  mac.init(parameters);
  return mac;
};

// From Bouncy Castle 1.72, for `ramp(40)`.
const result = "f997eafdb8ecc9188c0ac835287c71f0";
const message = ramp(40).toHex();

describeCondenser("AES-GMAC", {
  blockSize: 16,
  singleUse: true,
  vectors: [{ start, message, result }, {
    start: () => start(32),
    message,
    result: result.slice(0, 8),
  }],
});

describe("GMac", () => {
  it("gives GCM's tag for a message longer than any buffer may be", () => {
    const long = ramp(5000);
    const cipher = gcm();
    const limits = getLimits();
    cipher.init(true, new AEADParameters(key, 128, ramp(12), long));
    const expected = cipher.doFinal();
    const mac = start();
    setLimits({ bufferedBytes: 16 });
    try {
      for (let at = 0; at < long.length; at += 100) mac.update(long, at, 100);
      assertEquals(mac.doFinal(), expected);
    } finally {
      setLimits(limits);
    }
  });

  it("takes its size and the start of the message from AEADParameters", () => {
    const mac = new GMac(gcm());
    mac.init(new AEADParameters(key, 96, ramp(12), ramp(40).subarray(0, 7)));
    mac.update(ramp(40), 7);
    assertEquals(mac.doFinal().toHex(), result.slice(0, 24));
  });

  it("gives one MAC for a key and a nonce, and leaves earlier ones alone", () => {
    const mac = start();
    mac.update(ramp(40));
    const first = mac.doFinal();
    assertThrows(() => mac.doFinal(), IllegalStateException, "new nonce");
    assertThrows(() => mac.init(parameters), IllegalArgumentException, "new nonce");
    assertThrows(() => mac.update(1), IllegalStateException, "new nonce");
    mac.init(new ParametersWithIV(null, ramp(13)));
    assertEquals(mac.doFinal().length, 16);
    assertEquals(first.toHex(), result);
  });

  it("refuses wrong arguments, and use without a key", () => {
    assertThrows(() => new GMac(new AESEngine()), IllegalArgumentException, "GCMBlockCipher");
    assertThrows(() => start(24), IllegalArgumentException, "32 to 128 bits");
    assertThrows(() => start().init(key), IllegalArgumentException, "ParametersWithIV");
    const mac = start();
    mac.destroy();
    assertThrows(() => mac.update(1), IllegalStateException, "not initialised");
  });
});
