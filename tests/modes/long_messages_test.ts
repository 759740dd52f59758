// What only a very long message would show, tried without one where that is possible.

import { assert, assertEquals, assertFalse, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BuiltInEngine, keyedEngine } from "@merlon/core/internal";
import { GcmScheme } from "@merlon/gcm/internal";
import { Authenticator } from "@merlon/kgcm/internal";
import * as m from "@merlon/merlon";
import { writeLengths } from "../../modes/chacha20-poly1305/message.ts";
import { nativeFor } from "../../modes/chacha20-poly1305/native.ts";
import { counting } from "../support/counting.ts";

const key = new m.KeyParameter(counting(16));

describe("A long message", () => {
  it("reaches the high word of GCM's length block at 512 MiB", () => {
    const mac = new m.GMac(new m.GCMBlockCipher(new m.AESEngine()));
    const zeros = new Uint8Array(2 ** 20);
    mac.init(new m.ParametersWithIV(key, counting(12)));
    for (let i = 0; i < 512; i++) mac.update(zeros);
    // Recorded from Bouncy Castle 1.86.
    assertEquals(mac.doFinal().toHex(), "3161bc76c437d2d18589c9a7139e1a55");
  });

  it("stops before GCM's counter would come round", () => {
    assertEquals(new GcmScheme(new BuiltInEngine(new m.AESEngine())).capacity(), 2 ** 36 - 32);
  });

  it("has all 64 bits of both lengths in ChaCha20-Poly1305", () => {
    const block = new Uint8Array(16);
    writeLengths(0x1_0203_0405, 0x3f_8a0b_0c8d, block);
    assertEquals(block.toHex(), "05040302010000008d0c0b8a3f000000");
  });

  it("has more than 32 bits of both lengths in KGCM", () => {
    const engine = keyedEngine(new m.DSTU7624Engine(128), "KGCM");
    engine.init(true, key);
    const authenticator = new Authenticator(engine);
    assertNotEquals(authenticator.finish(2 ** 29, 0, 16), authenticator.finish(0, 0, 16));
    assertNotEquals(authenticator.finish(0, 2 ** 29, 16), authenticator.finish(0, 0, 16));
  });

  it("is kept from the host if its associated data would not fit one call", () => {
    const keyed = { key: counting(32) };
    assert(nativeFor(keyed, 2 ** 30, 2 ** 32));
    assertFalse(nativeFor(keyed, 2 ** 31 - 1, 2 ** 20));
  });
});
