// deno-lint-ignore-file no-import-prefix
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import * as noble from "npm:@noble/hashes@2.5.1/sha3-addons.js";
import {
  IllegalArgumentException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  KeyParameter,
  OutputLengthException,
} from "@merlon/core";
import { KMAC, KMACParameterSpec } from "@merlon/kmac";
import { IvParameterSpec, KeyGenerator, Mac, SecretKeySpec } from "@merlon/providers";
import { describeCondenser } from "../contracts/condenser.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { checkProperty, hex, seededBytes } from "../support/data.ts";

const KEY = Uint8Array.from({ length: 32 }, (_, i) => 0x40 + i);
const TAGGED = new TextEncoder().encode("My Tagged Application");

function start(bits: number, customisation: Uint8Array | null, key: Uint8Array = KEY) {
  const mac = new KMAC(bits, customisation);
  mac.init(new KeyParameter(key));
  return mac;
}

// NIST's examples for SP 800-185: KMAC samples 1 and 4.
const SAMPLE_1 = "e5780b0d3ea6f7d3a429c5706aa43a00fadbd7d49628839e3187243f456ee14e";
describeCondenser("KMAC", {
  blockSize: 168,
  vectors: [{ start: () => start(128, null), message: "00010203", result: SAMPLE_1 }, {
    start: () => start(256, TAGGED),
    message: "00010203",
    result: `20c570c31346f703c9ac36c61c03cb64c3970d0cfc787e9b79599d273a68d2f7
             f69d4cc3de9d104a351689f27cf6f5951f0103f33f4f24871024d9c27773a8dd`,
  }],
});

describe("KMAC's output", () => {
  itOnEachBackend("agrees with noble for any key, string and length, also as an XOF", () => {
    // Keys of 131 and 163 bytes, and strings of 125 and 157, fill a block exactly.
    const keySizes = fc.constantFrom(0, 1, 32, 131, 163, 164, 300);
    const stringSizes = fc.constantFrom(0, 9, 125, 157, 158);
    const strengths = fc.constantFrom(128 as const, 256 as const);
    const lengths = fc.nat(400);
    checkProperty(fc.property(strengths, keySizes, stringSizes, lengths, (bits, k, s, dkLen) => {
      const key = seededBytes(k);
      const message = seededBytes(k + s, 2);
      const output = new Uint8Array(dkLen);
      const options = { dkLen, personalization: seededBytes(s, 3) };
      const half = dkLen >> 1;
      const mac = start(bits, options.personalization, key);
      mac.update(message);
      assertEquals(mac.doOutput(output, 0, half), half);
      mac.doFinal(output, half, dkLen - half);
      assertEquals(output, noble[`kmac${bits}xof`](key, message, options));
      mac.update(message);
      assertEquals(mac.doFinal(output, 0, dkLen), dkLen);
      assertEquals(output, noble[`kmac${bits}`](key, message, options));
    }));
  });

  it("is refused without a key, and a refusal leaves the message open", () => {
    const mac = new KMAC(128, null);
    const output = new Uint8Array(8);
    assertThrows(() => new KMAC(192), IllegalArgumentException, "128 or 256");
    assertThrows(() => mac.doOutput(output), IllegalStateException, "init");
    assertThrows(() => mac.init(KEY), IllegalArgumentException, "KeyParameter");
    mac.init(new KeyParameter(KEY));
    assertThrows(() => mac.doOutput(output, 0, 9), OutputLengthException);
    mac.update(hex("00010203"));
    assertEquals(mac.doFinal(), hex(SAMPLE_1));
    mac.doOutput(output);
    assertThrows(() => mac.update(0), IllegalStateException, "reset");
    mac.destroy();
    mac.reset();
    assertThrows(() => mac.doFinal(), IllegalStateException, "init");
  });
});

describe("KMAC by JCE name", () => {
  it("takes a KMACParameterSpec, and forgets it at the next init", () => {
    const mac = Mac.getInstance("2.16.840.1.101.3.4.2.19");
    const key = new SecretKeySpec(KEY, "KMAC");
    mac.init(key, new KMACParameterSpec(96, TAGGED));
    assertEquals(mac.getMacLength(), 12);
    assertEquals(mac.doFinal(KEY), noble.kmac128(KEY, KEY, { dkLen: 12, personalization: TAGGED }));
    mac.init(key);
    assertEquals(mac.doFinal(hex("00010203")), hex(SAMPLE_1));
    assertThrows(() => mac.init(key, new IvParameterSpec(KEY)), InvalidAlgorithmParameterException);
    assertThrows(() => new KMACParameterSpec(12), IllegalArgumentException, "steps of 8");
  });

  it("generates keys of Bouncy Castle's sizes", () => {
    const size = (name: string) => KeyGenerator.getInstance(name).generateKey().getEncoded().length;
    assertEquals([size("KMAC128"), size("KMAC256")], [32, 64]);
  });
});
