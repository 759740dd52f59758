import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { BufferedBlockCipher } from "@merlon/buffered";
import { IllegalArgumentException, KeyParameter, ParametersWithIV } from "@merlon/core";
import { DSTU7624Engine } from "@merlon/kalyna";
import { KCTRBlockCipher } from "@merlon/kctr";
import { describeMessageCipher } from "../contracts/message_cipher.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { countingHex } from "../support/counting.ts";
import { checkProperty, hex, seededBytes } from "../support/data.ts";

const VECTORS = [
  // The example of DSTU 7624:2014, as Bouncy Castle's tests give it.
  {
    bits: 128,
    key: countingHex(0, 16),
    iv: countingHex(16, 16),
    plain: countingHex(32, 41),
    cipher: `a90a6b9780abdfdff64d14f5439e88f266dc50edd341528dd5e698e2f000ce21
      f872daf9fe1811844a`,
  },
  // Recorded from Bouncy Castle 1.86.
  {
    bits: 256,
    key: countingHex(0, 64),
    iv: countingHex(64, 12),
    plain: countingHex(96, 40),
    cipher: "3e3e878422e17009192f761ccf51635997e4287bc9ff99e07ac55594ea730bc86346d6702ace2fba",
  },
  {
    bits: 512,
    key: countingHex(0, 64),
    iv: countingHex(64, 64),
    plain: countingHex(128, 65),
    cipher: `62460297673d5007c88fd7f14250d80f102475116f3bb113858debbe8c50eff4
      e2a2bc11b656efc0bf9d4647ba94b502f8af4627313ca3aaeacffc707ca72cd9
      a9`,
  },
];

const key = new KeyParameter(seededBytes(16));

function encipher(forEncryption: boolean, block: Uint8Array) {
  const engine = new DSTU7624Engine(128);
  const result = new Uint8Array(16);
  engine.init(forEncryption, key);
  engine.processBlock(block, 0, result, 0);
  return result;
}

const blockOf = (value: bigint) =>
  new Uint8Array(16).map((_, i) => Number(value >> BigInt(8 * i) & 0xffn));

/** The mode's definition, for the IV whose encryption is `start`. */
function reference(start: bigint, plain: Uint8Array) {
  let gamma;
  return plain.map((byte, i) => {
    if (i % 16 === 0) gamma = encipher(true, blockOf(start + BigInt(1 + i / 16)));
    return byte ^ gamma[i % 16];
  });
}

const parameters = (start: bigint) => new ParametersWithIV(key, encipher(false, blockOf(start)));

describeMessageCipher("KCTRBlockCipher, buffered", {
  create: () => new BufferedBlockCipher(new KCTRBlockCipher(new DSTU7624Engine(128))),
  parameters: () => parameters(7624n),
  blockSize: 16,
});

describe("KCTRBlockCipher", () => {
  itOnEachBackend("gives the known answers in both directions", () => {
    for (const { bits, key, iv, plain, cipher } of VECTORS) {
      const mode = new KCTRBlockCipher(new DSTU7624Engine(bits));
      for (const [forEncryption, from, to] of [[true, plain, cipher], [false, cipher, plain]]) {
        mode.init(forEncryption, new ParametersWithIV(new KeyParameter(hex(key)), hex(iv)));
        assertEquals(mode.processBytes(hex(from)), hex(to));
      }
    }
  });

  itOnEachBackend("carries through the whole counter, also after a seek", () => {
    const plain = seededBytes(100);
    const mode = new KCTRBlockCipher(new DSTU7624Engine(128));
    const widths = fc.constantFrom(8n, 32n, 64n, 128n);
    checkProperty(
      fc.property(widths, fc.bigInt(1n, 5n), fc.nat(100), (width, before, position) => {
        const start = 2n ** width - before;
        const expected = reference(start, plain);
        mode.init(true, parameters(start));
        assertEquals(mode.processBytes(plain), expected);
        mode.seekTo(position);
        assertEquals(mode.processBytes(plain, position), expected.slice(position));
      }),
      25,
    );
  });

  it("refuses a bare key, and an IV longer than a block", () => {
    const mode = new KCTRBlockCipher(new DSTU7624Engine(128));
    assertThrows(() => mode.init(true, key), IllegalArgumentException, "ParametersWithIV");
    const tooLong = new ParametersWithIV(key, new Uint8Array(17));
    assertThrows(() => mode.init(true, tooLong), IllegalArgumentException, "17-byte IV");
  });
});
