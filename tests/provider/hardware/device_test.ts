import { createDecipheriv, createHash } from "node:crypto";
import { inspect } from "node:util";
import { assert, assertEquals, assertFalse, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  DeviceException,
  type DeviceOptions,
  HardwareProvider,
  IllegalArgumentException,
  IllegalStateException,
  InvalidKeyException,
  InvalidParameterException,
  type Key,
  NoSuchAlgorithmException,
  SecretKeySpec,
  SimulatedDevice,
} from "../../../mod.ts";
import { flipBit, hex } from "../../support/data.ts";
import { ENCRYPT_MODE, keyFor, started } from "./support.ts";

// NIST SP 800-38A, F.1.1.
const KEY = new SecretKeySpec(hex("2b7e151628aed2a6abf7158809cf4f3c"), "AES");
const BLOCK = hex("6bc1bee22e409f96e93d7e117393172a");
const ANSWER = hex("3ad77bb40d7a3660a89ecaf32466ef97");

// Frozen samples of version 1. Every later release must open them.
const masterKey = new Uint8Array(32).map((_, i) => i);
const TOKEN = hex(`
  4d524c540101381d5679117be0ae8a376a07c5e23f0feca438e9200e18e7a1fd7d8aa23d541ab428bbad4dff
  f124300710650fccb795e529c7b9`);
const STORE = hex(`
  4d524c530100381d5679117be0aeb4bb4395ee521dd30502a3701b5e78fae77f3924b52041e69206dc8d632d
  b587ea683bc4e2c2e3161f86963f635c7c6ecc3bec18c7a9f3182858b15656e56298bca6d9225579bf1508b0
  fc12288ae1761c13f9245f219ef6e2600f368fe3313598027278a2b727f9151ecce0bf869eba57d454c9de46
  b0bd3027fc64ec488e79738e3ce61c12936a57f5a81cd121c4ff01c640c52284f7b1ff6b5724cd75da`);

function encrypt(device: SimulatedDevice, key: Key, block = BLOCK) {
  const name = `${key.getAlgorithm()}/ECB/NoPadding`;
  return started(name, new HardwareProvider(device), ENCRYPT_MODE, key).doFinal(block);
}

function codesOf(action: () => unknown) {
  const { returnCode, reasonCode } = assertThrows(action, DeviceException);
  return [returnCode, reasonCode];
}

describe("SimulatedDevice's keys", () => {
  it("opens the frozen token and store", () => {
    const device = new SimulatedDevice({ masterKey });
    assertEquals(encrypt(device, device.rewrapToken(TOKEN)), ANSWER);
    device.loadStore(STORE);
    assertEquals(device.getLabels(), ["PAYMENTS.KEY", "OLD.KEY"]);
    assertEquals(encrypt(device, device.getKey("PAYMENTS.KEY")), ANSWER);
    // The ECB example of FIPS 81.
    const text = new TextEncoder().encode("Now is t");
    assertEquals(encrypt(device, device.getKey("OLD.KEY"), text), hex("3fa40e8a984d4815"));
  });

  it("writes the documented layout, as the host's own AES-GCM reads it", () => {
    const id = createHash("sha256").update("Merlon master key").update(masterKey).digest("hex");
    const open = (envelope: Uint8Array, start: string) => {
      assertEquals(envelope.subarray(0, 14).toHex(), start + id.slice(0, 16));
      const gcm = createDecipheriv("aes-256-gcm", masterKey, envelope.subarray(14, 26));
      gcm.setAAD(envelope.subarray(0, 14));
      gcm.setAuthTag(envelope.subarray(-16));
      return Uint8Array.from([...gcm.update(envelope.subarray(26, -16)), ...gcm.final()]);
    };
    const device = new SimulatedDevice({ masterKey });
    device.storeKey("K", KEY);
    const entries = open(device.exportStore(), "4d524c530100");
    assertEquals(entries.subarray(0, 3), hex("01 4b 3a"));
    assertEquals(open(entries.subarray(3), "4d524c540101"), KEY.getEncoded());
  });

  it("refuses a token or a store with any byte changed, or cut anywhere, and keeps its own", () => {
    const device = new SimulatedDevice({ masterKey });
    device.storeKey("MINE", KEY);
    const loaders = [
      [TOKEN, (bytes: Uint8Array) => device.rewrapToken(bytes)],
      [STORE, (bytes: Uint8Array) => device.loadStore(bytes)],
    ] as const;
    for (const [sample, load] of loaders) {
      for (let at = 0; at < sample.length; at++) {
        assertEquals(codesOf(() => load(flipBit(sample, at)))[0], 8);
        assertEquals(codesOf(() => load(sample.subarray(0, at))), [8, 10000]);
      }
      assertThrows(() => load(sample.with(4, 2)), DeviceException, "version 2");
    }
    assertEquals(codesOf(() => device.loadStore(TOKEN)), [8, 10000]);
    assertEquals(device.getLabels(), ["MINE"]);
    assertEquals(codesOf(() => new SimulatedDevice().loadStore(STORE)), [8, 10004]);
  });

  it("re-wraps the store at a change of master key, and tokens on request", () => {
    const device = new SimulatedDevice({ masterKey }), next = masterKey.toReversed();
    const label = device.storeKey("K", KEY), token = device.importKey(KEY);
    assertThrows(() => device.changeMasterKey(masterKey), InvalidKeyException);
    device.changeMasterKey(next);
    assertEquals(encrypt(device, label), ANSWER);
    assertThrows(() => encrypt(device, token), InvalidKeyException, "rewrapToken");
    assertEquals(encrypt(device, device.rewrapToken(token)), ANSWER);

    device.loadStore(STORE);
    const successor = new SimulatedDevice({ masterKey: next });
    successor.loadStore(device.exportStore());
    assertEquals(encrypt(successor, successor.getKey("PAYMENTS.KEY")), ANSWER);

    device.changeMasterKey();
    assertEquals(codesOf(() => device.rewrapToken(token)), [8, 10004]);
    assertEquals(encrypt(device, device.getKey("PAYMENTS.KEY")), ANSWER);
  });

  it("never replaces a stored key unasked", () => {
    const device = new SimulatedDevice(), label = device.storeKey("K", KEY);
    assert(device.storeKey("K", device.importKey(KEY)).equals(label));
    assertEquals(codesOf(() => device.storeKey("K", keyFor("AES"))), [8, 16036]);
    assertEquals(encrypt(device, label), ANSWER);
    assertEquals([device.deleteKey("K"), device.deleteKey("K")], [true, false]);
    assertEquals(codesOf(() => device.getKey("K")), [8, 10012]);
    assertThrows(() => encrypt(device, label), InvalidKeyException, "10012");
  });

  it("shows a key's bytes nowhere", () => {
    const device = new SimulatedDevice({ masterKey });
    const keys = [device.importKey(KEY), device.storeKey("K", KEY)];
    const refusal = assertThrows(() => encrypt(new SimulatedDevice(), keys[0]));
    for (const thing of [device, ...keys, refusal, new HardwareProvider(device)]) {
      const shown = [inspect(thing, { showHidden: true, depth: 9 }), JSON.stringify(thing), thing];
      assertFalse(/2b7e15|43,\s*126,\s*21|Uint8Array/.test(shown.join()));
    }
    for (const bytes of [...keys.map((key) => key.getEncoded()), device.exportStore()]) {
      assertFalse(bytes.toHex().includes("2b7e151628"));
    }
  });

  it("generates different keys, and refuses what it cannot hold", () => {
    const device = new SimulatedDevice();
    const [a, b] = [device.generateKey("aes", 128), device.generateKey("AES", 128)];
    assertNotEquals(encrypt(device, a), encrypt(device, b));
    assertThrows(() => device.generateKey("AES", 100), InvalidParameterException);
    assertThrows(() => device.generateKey("RC6"), NoSuchAlgorithmException);
    assertThrows(() => device.importKey(keyFor("RC6")), InvalidKeyException);
    assertThrows(() => device.importKey(new SecretKeySpec(BLOCK, "DES")), InvalidKeyException);
    assertThrows(() => device.rewrapToken(KEY), InvalidKeyException);
    for (const label of ["", "A B", "é", "A".repeat(65)]) {
      assertThrows(() => device.storeKey(label, KEY), IllegalArgumentException);
    }
    assertThrows(() => new SimulatedDevice({ masterKey: BLOCK }), InvalidKeyException);
    a.destroy();
    assertThrows(() => encrypt(device, a), InvalidKeyException, "destroyed");
    device.destroy();
    assertThrows(() => encrypt(device, b), IllegalStateException, "destroyed");
  });
});

describe("SimulatedDevice's model", () => {
  it("serves nothing while offline", () => {
    const device = new SimulatedDevice({ masterKey });
    device.setOnline(false);
    const requests = [
      () => device.generateKey("AES"),
      () => device.importKey(KEY),
      () => device.rewrapToken(TOKEN),
      () => device.storeKey("K", KEY),
      () => device.getKey("K"),
      () => device.deleteKey("K"),
      () => device.getLabels(),
      () => device.changeMasterKey(),
      () => device.exportStore(),
      () => device.loadStore(STORE),
      () => encrypt(device, KEY),
    ];
    for (const request of requests) assertEquals(codesOf(request), [12, 0]);
    assertFalse(device.isOnline());
    assertEquals(device.stats(), { operations: 0, bytes: 0, faults: 11, modelledMs: 0 });
  });

  it("fails the same operations for the same seed", () => {
    const faultsOf = (seed: number, rate = 0.25) => {
      const device = new SimulatedDevice();
      device.setFaults({ rate, seed });
      return Array.from({ length: 400 }, (_, i) => i).filter(() => {
        try {
          return !device.getLabels();
        } catch (error) {
          return (error as DeviceException).returnCode === 16;
        }
      });
    };
    assertEquals(faultsOf(1), faultsOf(1));
    assertNotEquals(faultsOf(1), faultsOf(2));
    assert(Math.abs(faultsOf(1).length - 100) < 30);
    assertEquals([faultsOf(1, 0).length, faultsOf(1, 1).length], [0, 400]);
  });

  it("reports modelled time, and sleeps only when asked", () => {
    const waits: unknown[] = [], { wait } = Atomics;
    const timeOf = (options: DeviceOptions) => {
      const device = new SimulatedDevice(options);
      encrypt(device, KEY, new Uint8Array(1600));
      return device.stats().modelledMs;
    };
    const profile = { latencyMs: 2, bytesPerSecond: 1600 };
    Atomics.wait = (...args: unknown[]) => (waits.push(args[3]), "timed-out");
    try {
      assertEquals([timeOf({ profile }), waits], [1002, []]);
      timeOf({ profile, sleep: true });
      timeOf({ profile, sleep: (ms) => waits.push(-ms) });
      assertEquals(waits.slice(-2), [1002, -1002]);
    } finally {
      Atomics.wait = wait;
    }
    assert(10 * timeOf({ profile: "accelerator" }) < timeOf({ profile: "coprocessor" }));
  });

  it("refuses bad settings", () => {
    const profiles = ["toString", { latencyMs: -1, bytesPerSecond: 1 }, { latencyMs: 1 }];
    for (const options of [...profiles.map((profile) => ({ profile })), { sleep: 1 }, { x: 1 }]) {
      assertThrows(() => new SimulatedDevice(options as never), IllegalArgumentException);
    }
    for (const faults of [{ rate: 2 }, { rate: NaN }, { rate: 1, seed: 0.5 }]) {
      assertThrows(() => new SimulatedDevice().setFaults(faults), IllegalArgumentException);
    }
    assertThrows(() => new SimulatedDevice().setOnline(0 as never), IllegalArgumentException);
  });
});
