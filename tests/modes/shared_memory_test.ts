// Another thread can change a `SharedArrayBuffer` between two reads of it.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "@merlon/merlon";
import { callersEngine } from "../contracts/sharing.ts";
import { BACKEND_SETS, withBackends } from "../support/backends.ts";
import { seededBytes } from "../support/data.ts";
import { sharedCopy, whileFlipping } from "../support/racing.ts";

const keyBytes = seededBytes(32);
const start = (cipher, forEncryption, ivSize = 12) => {
  const parameters = new m.ParametersWithIV(new m.KeyParameter(keyBytes), seededBytes(ivSize));
  cipher.init(forEncryption, parameters);
  return cipher;
};
const MODES = [m.GCMBlockCipher, m.CCMBlockCipher, m.KCCMBlockCipher, m.KGCMBlockCipher];

/** An engine that calls `meddle` before each block, as a thread with perfect timing could. */
function meddlingEngine(meddle) {
  const engine = callersEngine(new m.AESEngine());
  const { processBlock } = engine;
  return { ...engine, processBlock: (...args) => (meddle(), processBlock(...args)) };
}

/** Runs `attempt(meddle)` once for each block that it processes, calling `change` at that block. */
function atEachBlock(attempt) {
  for (let moment = 0, reached = true; reached; moment++) {
    let calls = 0;
    attempt((change) => meddlingEngine(() => calls++ === moment && change()));
    reached = calls > moment;
  }
}

describe("Shared memory that changes at a chosen block", () => {
  const plain = seededBytes(150);
  for (const Mode of MODES) {
    const sealed = start(new Mode(new m.AESEngine()), true).processPacket(plain);
    const open = (bytes) => start(new Mode(new m.AESEngine()), false).processPacket(bytes);

    it(`cannot make ${Mode.name} open what was not sealed`, () => {
      atEachBlock((engine) => {
        const input = sharedCopy(sealed);
        input[0] ^= 1;
        const cipher = start(new Mode(engine(() => input[0] ^= 1)), false);
        const opened = openOrUndefined(() => cipher.processPacket(input));
        if (opened) assertEquals(opened, plain);
      });
    });

    it(`cannot make ${Mode.name} seal two messages as one`, () => {
      atEachBlock((engine) => {
        const input = sharedCopy(plain);
        const result = start(new Mode(engine(() => input[0] ^= 1)), true).processPacket(input);
        assertEquals(open(result).subarray(1), plain.subarray(1));
      });
    });
  }
});

function openOrUndefined(open) {
  try {
    return open();
  } catch (error) {
    assert(error instanceof m.InvalidCipherTextException || error instanceof m.AEADBadTagException);
  }
}

describe("Shared memory that a second thread changes", () => {
  /** Long enough for the host to get it, and for the other thread to run between two passes. */
  const plain = seededBytes(8192);
  const ROUNDS = 60;
  const CIPHERS = [() => new m.GCMBlockCipher(new m.AESEngine()), () => new m.ChaCha20Poly1305()];
  const repeat = (action) => {
    for (const backends of BACKEND_SETS) {
      withBackends(backends, () => Array.from({ length: ROUNDS }, action));
    }
  };
  const openers = [
    ["unseal", m.seal(keyBytes, plain), (input) => m.unseal(keyBytes, input)],
    ...CIPHERS.map((create) => [
      create().getAlgorithmName(),
      start(create(), true).processPacket(plain),
      (input) => start(create(), false).processPacket(input),
    ]),
  ];

  for (const [name, sealed, open] of openers) {
    it(`never comes out of ${name} as verified`, async () => {
      const input = sharedCopy(sealed);
      await whileFlipping(input, 20, () =>
        repeat(() => {
          const opened = openOrUndefined(() => open(input));
          if (opened) assertEquals(opened.toHex(), plain.toHex());
        }));
    });
  }

  it("is not read back from the output for the tag or the feedback", async () => {
    const output = sharedCopy(new Uint8Array(plain.length + 16));
    const cfb = () => new m.BufferedBlockCipher(new m.CFBBlockCipher(new m.AESEngine()));
    const pcbc = () => new m.BufferedBlockCipher(new m.PCBCBlockCipher(new m.AESEngine()));
    const ciphers = [...CIPHERS.map((create) => [create, 12]), [cfb, 16], [pcbc, 16]];
    const at = 4095;
    await whileFlipping(output, at, () => {
      for (const [create, ivSize] of ciphers) {
        const expected = start(create(), true, ivSize).processPacket(plain);
        for (let round = 0; round < ROUNDS; round++) {
          const cipher = start(create(), true, ivSize);
          const early = round % 2 * 4096;
          const written = cipher.processBytes(plain, 0, early, output, 0);
          cipher.processPacket(plain, early, plain.length - early, output, written);
          assertEquals(
            output.slice(at + 1, expected.length).toHex(),
            expected.slice(at + 1).toHex(),
          );
        }
      }
    });
  });
});
