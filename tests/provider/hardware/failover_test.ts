// A message that loses its provider at any step has the bytes of one that does not.

import { assert, assertEquals, assertLess, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  type Cipher,
  FailoverException,
  getLimits,
  IvParameterSpec,
  type Key,
  PBEKeySpec,
  PBEParameterSpec,
  RC2ParameterSpec,
  SecretKeyFactory,
  Security,
  setLimits,
  ShortBufferException,
} from "../../../mod.ts";
import { join, seededBytes, split } from "../../support/data.ts";
import {
  DECRYPT_MODE,
  ENCRYPT_MODE,
  Fragile,
  keyFor,
  registered,
  rig,
  started,
} from "./support.ts";

const MESSAGE = seededBytes(480, 4), AAD = seededBytes(20, 5);

/** Seeded steps, with an empty one and one that ends on a block. */
const stepsOf = (seed: number) => [0, 16, ...seededBytes(7, seed).map((size) => size % 100)];

/** Runs a message. Odd steps are done in place, after a try with no room. */
function run(cipher: Cipher, input: Uint8Array, seed: number, before = (_step: number) => {}) {
  if (/GCM|CCM|Poly/.test(cipher.getAlgorithm())) cipher.updateAAD(AAD);
  return join(
    split(input, stepsOf(seed)).map((part, step, { length }) => {
      const method = step === length - 1 ? "doFinal" : "update";
      before(step);
      if ((step + seed) % 2 === 0) return cipher[method](part, 0, part.length);
      const buffer = new Uint8Array(cipher.getOutputSize(part.length) + part.length);
      buffer.set(part);
      try {
        return buffer.subarray(0, cipher[method](part, 0, part.length, buffer, buffer.length));
      } catch (error) {
        if (!(error instanceof ShortBufferException)) throw error;
        return buffer.subarray(0, cipher[method](buffer, 0, part.length, buffer, 0));
      }
    }),
  );
}

/** Takes the first provider down at each step, in both directions. */
function drill(
  name: string,
  reference: string,
  setUp: (up: boolean) => void,
  key?: Key,
  spec?: object,
) {
  const sealed = run(started(name, reference, ENCRYPT_MODE, key, spec), MESSAGE, 0);
  for (const [opmode, input, output] of [[1, MESSAGE, sealed], [2, sealed, MESSAGE]] as const) {
    for (const seed of [1, 2]) {
      for (let down = 0; down <= stepsOf(seed).length; down++) {
        setUp(true);
        const cipher = started(name, "Hybrid", opmode, key, spec), iv = cipher.getIV();
        const where = `mode ${opmode}, seed ${seed}, step ${down}`;
        assertEquals(run(cipher, input, seed, (step) => setUp(step < down)), output, where);
        assertEquals(cipher.getIV(), iv, where);
        if (opmode === ENCRYPT_MODE && /GCM|CCM|ChaCha/.test(name)) continue;
        assertEquals(run(cipher, input, seed), output, `${where}, again`);
      }
    }
  }
}

describe("A device that goes offline at each step", () => {
  const modes = ["AES/ECB", "AES/CBC", "AES/CFB", "AES/CFB8", "AES/CFB24", "AES/OFB", "DES/CBC"];
  const names = [...modes, "DESede/CBC"].flatMap((mode) =>
    ["NoPadding", "PKCS5Padding"].map((padding) => `${mode}/${padding}`)
  );
  for (const name of [...names, "AES/GCM/NoPadding"]) {
    it(`leaves ${name} unchanged`, () => {
      using lab = rig();
      drill(name, "SunJCE", (up) => lab.device.setOnline(up));
      assert(lab.events.length >= 40);
    });
  }

  it("leaves a message unchanged under seeded faults, whatever the threshold", () => {
    using lab = rig({ desHardwareThreshold: 60 });
    for (const name of ["AES/CBC/PKCS5Padding", "DESede/CBC/PKCS5Padding"]) {
      const sealed = started(name, "SunJCE", 1).doFinal(MESSAGE),
        cipher = started(name, "Hybrid", 1);
      for (let seed = 0; seed < 40; seed++) {
        lab.device.setFaults({ rate: 0.15, seed });
        assertEquals(run(cipher, MESSAGE, seed), sealed);
      }
    }
    assert(lab.events.length > 20 && lab.events.length === lab.device.stats().faults);
  });

  it("is taken over by a provider that holds back more", () => {
    const sun = Security.getProvider("SunJCE")!;
    Security.removeProvider("SunJCE");
    try {
      using lab = rig();
      drill("AES/CBC/PKCS5Padding", "BC", (up) => lab.device.setOnline(up));
      assertEquals(lab.events[0].to, "BC");
      // BC pads CFB8 to one byte, and the device to a block.
      const cipher = started("AES/CFB8/PKCS5Padding", "Hybrid", ENCRYPT_MODE);
      lab.device.setOnline(false);
      assertThrows(() => cipher.doFinal(MESSAGE), FailoverException, "padding");
    } finally {
      Security.insertProviderAt(sun, 1);
    }
  });
});

describe("A user's provider that fails at each step", () => {
  const password = (name: string) =>
    SecretKeyFactory.getInstance(name.split("/")[0]).generateSecret(new PBEKeySpec("secret"));
  const salt = new PBEParameterSpec(seededBytes(8), 3);
  const cases: [name: string, backing: string, spec?: object][] = [
    ["AES/CBC/PKCS5Padding", "BC"],
    ["AES/CTR/NoPadding", "BC"],
    ["AES/CTS/NoPadding", "SunJCE"],
    ["AES/CTR/PKCS5Padding", "BC"],
    ["AES/GCM/NoPadding", "BC"],
    ["AES/CCM/NoPadding", "BC"],
    ["DES/PCBC/PKCS5Padding", "SunJCE"],
    ["DES/OFB24/NoPadding", "SunJCE"],
    ["DESede/CFB16/PKCS5Padding", "SunJCE"],
    ["DSTU7624-128/CTR/NoPadding", "BC"],
    ["DSTU7624-128/CFB/NoPadding", "BC"],
    ["DSTU7624-128/OFB/NoPadding", "BC"],
    ["RC2/OFB/NoPadding", "SunJCE", new RC2ParameterSpec(40, seededBytes(8))],
    ["RC4", "SunJCE"],
    ["ChaCha20-Poly1305", "SunJCE", new IvParameterSpec(seededBytes(12))],
    ["PBEWithMD5AndDES", "SunJCE", salt],
    ["PBEWithSHA1AndRC4_128", "SunJCE", salt],
    ["PBEwithMD2andRC2", "BC", salt],
    ["PBEwithSHA1andTripleDES", "BC", salt],
    ["PBEWithSHAAnd3-KeyTripleDES-CBC/CBC/PKCS5Padding", "BC", salt],
  ];
  for (const [name, backing, spec] of cases) {
    it(`leaves ${name} unchanged`, () => {
      const fragile = new Fragile(name, backing);
      using lab = rig();
      Security.removeProvider("SimulatedCCA");
      using _ = registered(fragile);
      drill(
        name,
        backing,
        (up) => fragile.broken = !up,
        spec === salt ? password(name) : undefined,
        spec,
      );
      assert(lab.events.length >= 40);
    });
  }

  it("is not taken over by a provider that means something else by the name", () => {
    const name = "RC6/CBC/NoPadding", fragile = new Fragile(name, "BC", "Twofish/CBC/NoPadding");
    using _ = rig(undefined, fragile);
    for (const length of [16, 480]) {
      fragile.broken = false;
      const cipher = started(name, "Hybrid", ENCRYPT_MODE);
      cipher.update(MESSAGE, 0, length);
      fragile.broken = true;
      assertThrows(() => cipher.doFinal(MESSAGE), FailoverException, "other bytes");
    }
  });
});

describe("What Hybrid keeps of a message", () => {
  const chunk = seededBytes(4099);

  it("does not grow with its length", () => {
    const limits = getLimits();
    using lab = rig();
    setLimits({ bufferedBytes: 160 });
    try {
      for (const mode of ["ECB", "CBC", "CFB", "OFB"]) {
        const name = `AES/${mode}/PKCS5Padding`;
        lab.device.setOnline(true);
        const cipher = started(name, "Hybrid", 1), reference = started(name, "SunJCE", 1);
        for (let i = 0; i < 50; i++) assertEquals(cipher.update(chunk), reference.update(chunk));
        lab.device.setOnline(false);
        assertEquals(cipher.doFinal(chunk), reference.doFinal(chunk));
      }
    } finally {
      setLimits(limits);
    }
  });

  it("stops at 1 MiB for a stream with a tag, which then fails rather than guess", () => {
    const name = "RC6/GCM/NoPadding", fragile = new Fragile(name, "BC");
    using _ = rig(undefined, fragile);
    const cipher = started(name, "Hybrid", ENCRYPT_MODE, keyFor(name));
    assertLess(2 ** 20, cipher.update(new Uint8Array(2 ** 20 + 16)).length);
    fragile.broken = true;
    assertThrows(() => cipher.doFinal(), FailoverException, "too long");
    assertEquals(started(name, "Hybrid", DECRYPT_MODE).getOutputSize(17), 1);
  });
});
