import { assertEquals, assertLessOrEqual, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { AESEngine } from "@merlon/aes";
import { CBCBlockCipher } from "@merlon/cbc";
import {
  DataLengthException,
  IllegalArgumentException,
  IllegalStateException,
  InvalidCipherTextException,
  KeyParameter,
  ParametersWithIV,
  ParametersWithRandom,
  type Wrapper,
} from "@merlon/core";
import { DESEngine } from "@merlon/des";
import { RFC3211WrapEngine, RFC3394WrapEngine } from "@merlon/key-wrap";
import {
  AESWrapEngine,
  AESWrapPadEngine,
  CamelliaWrapEngine,
  DESedeWrapEngine,
  DSTU7624WrapEngine,
} from "@merlon/wrappers";
import { itOnEachBackend } from "../support/backends.ts";
import { countingHex } from "../support/counting.ts";
import { flipBit, hex, seededBytes, unaligned } from "../support/data.ts";

const VECTORS = [
  // RFC 3394, 4.6.
  {
    create: () => new AESWrapEngine(),
    kek: countingHex(0, 32),
    key: "00112233445566778899aabbccddeeff000102030405060708090a0b0c0d0e0f",
    wrapped: "28c9f404c4b810f4cbccb35cfb87f8263f5786e2d80ed326cbc7f0e71a99f43bfb988b9b7a02dd21",
  },
  // RFC 5649, 6.
  {
    create: () => new AESWrapPadEngine(),
    kek: "5840df6e29b02af1ab493b705bf16ea1ae8338f4dcc176a8",
    key: "c37b7e6492584340bed12207808941155068f738",
    wrapped: "138bdeaa9b8fa7fc61f97742e72248ee5ae6ae5360d1ae6a5f54f373fa543b6a",
  },
  // The examples of DSTU 7624:2014, as Bouncy Castle's tests give them.
  {
    create: () => new DSTU7624WrapEngine(128),
    kek: countingHex(0, 16),
    key: countingHex(16, 16),
    wrapped: "1dc91dc6e52575f6dbed25adda95a1b6ad3e15056e489738972c199fb9ee2913",
  },
  {
    create: () => new DSTU7624WrapEngine(256),
    kek: countingHex(0, 32),
    key: countingHex(32, 96),
    wrapped: `be59d3c3c31b2685a8fa57cd000727f16af303f0d87bc2d7abd80dc2796bbc4c
      dbc4e0408943af4daf7de9084dc81bfef15fdcdd0df399983df69bf730d7ae2a
      199ca4f878e4723b7171dd4d1e8df59c0f25fa0c20946ba64f9037d724bb1d50
      b6c2bd9788b2af83ef6163087cd2d4488bc19f3a858d813e3a8947a529b6d65d`,
  },
  // Recorded from Bouncy Castle 1.86, with a source of randomness that gives sevens.
  {
    create: () => new DSTU7624WrapEngine(512),
    kek: countingHex(0, 64),
    key: countingHex(64, 64),
    wrapped: `f40809fe6050ff3eb6b4c08ee0cdf9b1d01f61c94f7488829f231dbfd4ad85a6
      2331a4c4713571ae92a7f59b226ae4949cd5ff06766cac21790ed95b801fc007
      2c381aea7efd0a2937a42b09473953a04ae773072587c8a5885efd8ec9f4170d
      ba554c238561bbcc47d26a07be779abb8125e6385a63b8c6b786ba671a01b912`,
  },
  {
    create: () => new AESWrapEngine(),
    kek: countingHex(0, 16),
    key: countingHex(32, 8),
    wrapped: "d4a9cc765e04fd1ec739146190ed5334",
  },
  {
    create: () => new AESWrapEngine(true),
    kek: countingHex(0, 24),
    iv: countingHex(24, 8),
    key: countingHex(32, 16),
    wrapped: "60ec4b501f9502fcecf18fd7cb5b8c603be678b574d471d0",
  },
  {
    create: () => new AESWrapPadEngine(),
    kek: countingHex(0, 16),
    iv: countingHex(16, 4),
    key: countingHex(32, 8),
    wrapped: "45ec9c9078548da94564e058845cd19f",
  },
  {
    create: () => new CamelliaWrapEngine(),
    kek: countingHex(0, 16),
    key: countingHex(32, 24),
    wrapped: "18fc9205f14fb77d045e823f29ec9e18522a51ce6537d4e943dce460d1d2392c",
  },
  {
    create: () => new DESedeWrapEngine(),
    kek: countingHex(0, 24),
    key: countingHex(32, 24),
    wrapped: "7c79bf57ab9931b1d829eaaa04c225233f40bac53c18cd68c0b446b13fab547e413205e1c46c4920",
  },
  {
    create: () => new RFC3211WrapEngine(new AESEngine()),
    kek: countingHex(0, 16),
    iv: countingHex(16, 16),
    key: countingHex(32, 16),
    wrapped: "5163e0c8ebe581fde3c5298599f8eaa7c6752be73cca284e7dfc7f7bfd091cb4",
  },
];

function start<T extends Wrapper>(
  wrapper: T,
  forWrapping: boolean,
  kek = countingHex(0, 16),
  iv?: string,
) {
  const key = new KeyParameter(hex(kek));
  const sevens = { nextBytes: (bytes) => bytes.fill(7) };
  const keyed = iv ? new ParametersWithIV(key, hex(iv)) : key;
  wrapper.init(forWrapping, new ParametersWithRandom(keyed, sevens));
  return wrapper;
}

describe("key wrap", () => {
  itOnEachBackend("gives the known answers, again and again, in the announced sizes", () => {
    for (const { create, kek, iv, key, wrapped } of VECTORS) {
      const wrapper = start(create(), true, kek, iv);
      const unwrapper = start(create(), false, kek, iv);
      const plain = unaligned(hex(key));
      const sealed = unaligned(hex(wrapped));
      for (let use = 0; use < 2; use++) {
        assertEquals(wrapper.wrap(plain), hex(wrapped));
        assertEquals(unwrapper.unwrap(hex(`ff${wrapped}ff`), 1, sealed.length), hex(key));
        assertEquals(unwrapper.unwrap(sealed), hex(key));
      }
      assertEquals(wrapper.getOutputSize(plain.length), sealed.length);
      assertLessOrEqual(plain.length, unwrapper.getOutputSize(sealed.length));
    }
  });

  it("counts steps past 255", () => {
    const long = hex(countingHex(0, 512));
    // The first bytes, recorded from Bouncy Castle 1.86.
    for (
      const [create, first] of [[() => new AESWrapEngine(), "a039e0190fda9284"], [
        () => new DSTU7624WrapEngine(128),
        "a268e6136c958474",
      ]]
    ) {
      const wrapped = start(create(), true).wrap(long);
      assertEquals(wrapped.slice(0, 8), hex(first));
      assertEquals(start(create(), false).unwrap(wrapped), long);
    }
  });

  it("refuses any change with one message, and any truncation", () => {
    const messages = new Set();
    for (const { create, kek, iv, wrapped } of VECTORS) {
      const unwrapper = start(create(), false, kek, iv);
      const sealed = hex(wrapped);
      for (let at = 0; at < sealed.length; at++) {
        const changed = () => unwrapper.unwrap(flipBit(sealed, at));
        messages.add(assertThrows(changed, InvalidCipherTextException).message);
        assertThrows(() => unwrapper.unwrap(sealed, 0, at), InvalidCipherTextException);
      }
    }
    assertEquals(messages.size, 1);
  });

  it("checks the constant, the length and the padding of RFC 5649", () => {
    const unwrap = (initial: string, padded: string) =>
      start(new AESWrapPadEngine(), false).unwrap(
        start(new AESWrapEngine(), true, undefined, initial).wrap(hex(padded)),
      );
    const nine = `${countingHex(1, 9)}00000000000000`;
    assertEquals(unwrap("a65959a600000009", nine), hex(countingHex(1, 9)));
    const faulty = [
      ["a65959a700000009", nine],
      ["a65959a600000008", `${countingHex(1, 8)}0000000000000000`],
      ["a65959a600000011", nine],
      ["a65959a680000009", nine],
      ["a65959a600000009", `${countingHex(1, 10)}000000000000`],
      ["a65959a600000009", `${countingHex(1, 9)}00000000000001`],
      ["a65959a600000000", "0000000000000000"],
    ];
    for (const [initial, padded] of faulty) {
      assertThrows(() => unwrap(initial, padded), InvalidCipherTextException);
    }
  });

  it("unwraps the six-pass form of an 8-byte key", () => {
    // Recorded from Bouncy Castle 1.72.
    const wrapped = hex("166eefdf064afdf4a31c27fa67cf2c2f");
    assertEquals(start(new AESWrapEngine(), false).unwrap(wrapped), hex(countingHex(32, 8)));
  });

  it("draws a new triple-DES IV for each key", () => {
    const wrapper = new DESedeWrapEngine();
    const key = seededBytes(24);
    wrapper.init(true, new KeyParameter(key));
    assertNotEquals(wrapper.wrap(key), wrapper.wrap(key));
  });

  it("refuses lengths that it cannot wrap", () => {
    const cases = [
      [new AESWrapEngine(), 0, "8 or more"],
      [new AESWrapEngine(), 20, "steps of 8"],
      [new AESWrapPadEngine(), 0, "1 or more"],
      [new DESedeWrapEngine(), 20, "steps of 8"],
      [new DSTU7624WrapEngine(128), 24, "steps of 16"],
    ];
    for (const [wrapper, length, advice] of cases) {
      assertThrows(
        () => start(wrapper, true).wrap(seededBytes(length)),
        DataLengthException,
        advice,
      );
    }
    const cms = start(new RFC3211WrapEngine(new AESEngine()), true, undefined, countingHex(0, 16));
    assertThrows(() => cms.wrap(seededBytes(256)), IllegalArgumentException, "255");
  });

  it("refuses engines and IVs that do not suit", () => {
    const iv = countingHex(0, 8);
    const cases = [
      [() => new RFC3394WrapEngine(new DESEngine()), "8-byte block"],
      [() => start(new AESWrapPadEngine(), true, undefined, iv), "use 4 bytes"],
      [() => start(new DESedeWrapEngine(), false, undefined, iv), "only the key"],
      [() => start(new DSTU7624WrapEngine(128), true, undefined, iv), "only the key"],
      [() => start(new RFC3211WrapEngine(new AESEngine()), true), "without an IV"],
    ];
    for (const [action, advice] of cases) assertThrows(action, IllegalArgumentException, advice);
  });

  it("refuses calls in the wrong state", () => {
    const data = seededBytes(24);
    const wrapper = start(new AESWrapEngine(), true);
    assertThrows(() => wrapper.unwrap(data), IllegalStateException, "init with false");
    wrapper.destroy();
    assertThrows(() => wrapper.wrap(data), IllegalStateException, "init");
  });
});

describe("RFC 3211's length byte", () => {
  const parameters = new ParametersWithIV(new KeyParameter(new Uint8Array(16)), new Uint8Array(16));

  /** Unwraps two blocks whose check bytes are right and whose first byte is `length`. */
  function unwrapClaiming(length: number) {
    const data = new Uint8Array(32).fill(0xff, 1, 4).fill(length, 0, 1);
    const cbc = new CBCBlockCipher(new AESEngine());
    cbc.init(true, parameters);
    for (let pass = 0; pass < 2; pass++) cbc.processBlocks(data, 0, 2, data);
    const wrapper = new RFC3211WrapEngine(new AESEngine());
    wrapper.init(false, parameters);
    return wrapper.unwrap(data);
  }

  it("must not reach past the data", () => {
    assertEquals(unwrapClaiming(28), new Uint8Array(28));
    assertThrows(() => unwrapClaiming(29), InvalidCipherTextException);
  });
});
