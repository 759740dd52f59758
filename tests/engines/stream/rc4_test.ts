import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  OutputLengthException,
} from "@merlon/core";
import { RC4Engine } from "@merlon/rc4";
import { counting } from "../../support/counting.ts";
import { hex, join, seededBytes, split, unaligned } from "../../support/data.ts";

function start(key: Uint8Array) {
  const engine = new RC4Engine();
  engine.init(true, new KeyParameter(key));
  return engine;
}

describe("RC4Engine", () => {
  const key = hex("0102030405");

  it("gives the keystreams of RFC 6229", () => {
    const vectors = [
      [5, 0, "b2396305f03dc027ccc3524a0a1118a8"],
      [5, 4096, "ff25b58995996707e51fbdf08b34d875"],
      [16, 0, "9ac7cc9a609d1ef7b2932899cde41b97"],
      [32, 0, "eaa6bd25880bf93d3f5d1e4ca2611d91"],
    ] as const;
    for (const [length, offset, expected] of vectors) {
      const keystream = start(counting(length + 1).subarray(1)).processBytes(
        new Uint8Array(offset + 16),
      );
      assertEquals(keystream.slice(offset), hex(expected));
    }
  });

  it("gives the same bytes in pieces, byte by byte and with any overlap", () => {
    const message = seededBytes(700);
    const expected = start(key).processBytes(message);
    const engine = start(key);
    assertEquals(
      join(split(unaligned(message), [1, 0, 255, 300]).map((piece) => engine.processBytes(piece))),
      expected,
    );
    engine.reset();
    assertEquals(message.map((byte) => engine.returnByte(byte)), expected);
    for (const to of [0, 1, 2]) {
      const buffer = join([hex("00"), message, hex("00")]);
      start(key).processBytes(buffer, 1, message.length, buffer, to);
      assertEquals(buffer.slice(to, to + message.length), expected);
    }
  });

  it("reads only the first 256 bytes of a key", () => {
    const long = seededBytes(300);
    const zeros = new Uint8Array(32);
    assertEquals(start(long).processBytes(zeros), start(long.subarray(0, 256)).processBytes(zeros));
  });

  it("keeps its place after a refusal, and needs a key after destroy", () => {
    const engine = start(key);
    const zeros = new Uint8Array(4);
    engine.processBytes(zeros);
    assertThrows(
      () => engine.init(true, new KeyParameter(hex(""))),
      IllegalArgumentException,
      "0-byte key",
    );
    assertThrows(() => engine.processBytes(zeros, 0, 4, zeros, 1), OutputLengthException);
    assertEquals(engine.processBytes(zeros), hex("f03dc027"));
    engine.destroy();
    assertThrows(() => engine.processBytes(zeros), IllegalStateException, "init");
  });
});
