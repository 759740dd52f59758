import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { ChaCha7539Engine, ChaChaEngine } from "@merlon/chacha20";
import {
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  OutputLengthException,
  ParametersWithIV,
} from "@merlon/core";
import { itOnEachBackend, withBackends } from "../../support/backends.ts";
import { checkProperty, hex, join, seededBytes, split, unaligned } from "../../support/data.ts";

const counting = (length: number) => new Uint8Array(length).map((_, i) => i);

function start(engine = new ChaCha7539Engine(), key = counting(32), nonce = counting(12)) {
  engine.init(true, new ParametersWithIV(new KeyParameter(key), nonce));
  return engine;
}

describe("ChaCha7539Engine", () => {
  itOnEachBackend("gives the block of RFC 8439, 2.3.2", (best) => {
    const engine = start(undefined, counting(32), hex("000000090000004a00000000"));
    assertEquals(
      engine.processBytes(new Uint8Array(128)).slice(64),
      hex(`
      10f1e7e4d13b5915500fdd1fa32071c4c7d1f4c733c068030422aa9ac3d46c4e
      d2826446079faa0914c2d705d98b02a2b5129cd1de164eb9cbd083e8a2503c4e`),
    );
    assertEquals(engine.getBackend(), best === "js" ? "js" : "wasm");
  });

  itOnEachBackend("gives one keystream in any pieces, in place, and from any position", () => {
    const plain = seededBytes(18000);
    const blockwise = start();
    const expected = withBackends(
      ["js"],
      () => join(split(plain, Array(281).fill(64)).map((block) => blockwise.processBytes(block))),
    );
    checkProperty(
      fc.property(fc.nat(700), fc.array(fc.nat(300), { maxLength: 4 }), (from, cuts) => {
        const engine = start();
        const data = unaligned(plain.subarray(from));
        engine.returnByte(0);
        assertEquals(engine.seekTo(from), from);
        for (const piece of split(data, cuts)) engine.processBytes(piece, 0, piece.length, piece);
        assertEquals(data.toHex(), expected.subarray(from).toHex());
        assertEquals(engine.skip(-70), -70);
        assertEquals(engine.getPosition(), plain.length - 70);
        assertEquals(engine.returnByte(plain.at(-70)), expected.at(-70));
      }),
      25,
    );
  });

  it("keeps its key for a new nonce, and starts again after reset", () => {
    const plain = seededBytes(10);
    const expected = start().processBytes(plain);
    const engine = start(undefined, counting(32), new Uint8Array(12));
    engine.processBytes(plain);
    engine.init(false, new ParametersWithIV(null, counting(12)));
    assertEquals(engine.processBytes(plain), expected);
    engine.reset();
    assertThrows(() => engine.processBytes(plain, 0, 10, new Uint8Array(9)), OutputLengthException);
    assertEquals(engine.processBytes(plain), expected);
  });

  it("stops at the ends of its counter, and writes nothing", () => {
    const engine = start();
    const data = new Uint8Array(65);
    assertThrows(() => engine.skip(-1), IllegalStateException, "starts at 0");
    engine.seekTo(2 ** 38 - 64);
    assertThrows(() => engine.processBytes(data, 0, 65, data), IllegalStateException, "limit");
    assertEquals(data, new Uint8Array(65));
    assertEquals(engine.processBytes(data, 1).length, 64);
    assertThrows(() => engine.skip(1), IllegalStateException, "limit");
  });

  it("refuses bad parameters, and use without a key", () => {
    const engine = new ChaCha7539Engine();
    const key = new KeyParameter(counting(32));
    assertThrows(() => engine.returnByte(0), IllegalStateException, "init");
    assertThrows(() => engine.init(true, key), IllegalArgumentException, "ParametersWithIV");
    assertThrows(() => start(engine, counting(16)), IllegalArgumentException, "16-byte key");
    assertThrows(
      () => start(engine, counting(32), counting(8)),
      IllegalArgumentException,
      "8-byte nonce",
    );
    start(engine).destroy();
    assertThrows(() => engine.returnByte(0), IllegalStateException, "init");
    assertThrows(
      () => engine.init(true, new ParametersWithIV(null, counting(12))),
      IllegalStateException,
      "no key",
    );
  });
});

// Recorded from Bouncy Castle 1.72, with key and nonce 00 01 02 …: rounds, key size, position, keystream.
const recorded = [
  [20, 32, 0, "f798a189f195e66982105ffb640bb7757f579da31602fc93ec01ac56f85ac3c1"],
  [20, 32, 2 ** 38 - 16, "5dabb2855761127a3946b50d649f9a4b2fcab2c09a960545c6f57e9269ebc22b"],
  [20, 16, 0, "a631414375e0c4d11d04ceade91f87043af121c2642ad8765ac87c7b67144929"],
  [20, 16, 2 ** 38 - 16, "a43743259d4220d7859054a7ef45459208530ac742a698fee83ee0cb1cf75305"],
  [12, 32, 0, "6898eb04f3d151985e28e882f35daf28d2a1689f79081ffb08cdc48edbbd3dcd"],
  [12, 32, 2 ** 38 - 16, "ba0a8f15da100e0cbb5510c6ec436051d815a5d3fe42466e1c534a1cf0d32863"],
  [8, 16, 0, "684eb789976929b43afe775599e99e6b2d47a1fd4d47392cd5b44109b2f7d630"],
  [8, 16, 2 ** 38 - 16, "1e59dc80b525a2f258616210b9ff67c20e4eac5076ec08c81aa6bd897ed8aed8"],
];

describe("ChaChaEngine", () => {
  itOnEachBackend("gives Java's keystream, also where the counter carries", () => {
    for (const [rounds, keySize, position, keystream] of recorded) {
      for (const margin of position > 0 ? [0, 500] : [0]) {
        const engine = start(new ChaChaEngine(rounds), counting(keySize), counting(8));
        engine.seekTo(position - margin);
        const output = engine.processBytes(new Uint8Array(32 + 2 * margin));
        assertEquals(output.slice(margin, margin + 32), hex(keystream));
      }
    }
  });

  it("is named after its rounds, which are even", () => {
    assertEquals(new ChaChaEngine().getAlgorithmName(), "ChaCha20");
    for (const rounds of [0, 7, -2, 1.5]) {
      assertThrows(() => new ChaChaEngine(rounds), IllegalArgumentException, "rounds");
    }
  });
});
