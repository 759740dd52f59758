import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { PaddedBufferedBlockCipher } from "@merlon/buffered";
import { InvalidCipherTextException, KeyParameter } from "@merlon/core";
import {
  ISO10126d2Padding,
  ISO7816d4Padding,
  PKCS7Padding,
  TBCPadding,
  X923Padding,
  ZeroBytePadding,
} from "@merlon/paddings";
import { RC6Engine } from "@merlon/rc6";
import { hex } from "../support/data.ts";
import { ecb, encipherWith } from "./definitions.ts";

const sevens = { nextBytes: (bytes: Uint8Array) => bytes.fill(7) };

describe("paddings", () => {
  it("fill a block as their standards say, and count it back", () => {
    const cases = [
      [new PKCS7Padding(), null, "aaab0404 0404"],
      [new ISO10126d2Padding(), sevens, "aaab0707 0704"],
      [new X923Padding(), null, "aaab0000 0004"],
      [new X923Padding(), sevens, "aaab0707 0704"],
      [new ISO7816d4Padding(), null, "aaab8000 0000"],
      [new TBCPadding(), null, "aaab0000 0000"],
      [new TBCPadding(), null, "aaaaffff ffff"],
      [new ZeroBytePadding(), null, "aaab0000 0000"],
    ];
    for (const [padding, random, padded] of cases) {
      const block = hex(padded).fill(0x55, 2);
      padding.init(random);
      assertEquals(padding.addPadding(block, 2), 4);
      assertEquals(block, hex(padded), padding.getPaddingName());
      assertEquals(padding.padCount(block), 4);
    }
  });

  it("accept exactly the well-padded blocks, and refuse the rest with one message", () => {
    const values = [0, 1, 2, 3, 4, 0x80, 0xff];
    const messages = new Set();
    const counts = new Map([
      [
        new PKCS7Padding(),
        (block) =>
          block.slice(-block[2]).filter((byte) => byte === block[2]).length === block[2] &&
          block[2],
      ],
      [new X923Padding(), (block) => block[2] <= 3 && block[2]],
      [new ISO10126d2Padding(), (block) => block[2] <= 3 && block[2]],
      [
        new ISO7816d4Padding(),
        (block) => block.findLast(Boolean) === 0x80 && 3 - block.lastIndexOf(0x80),
      ],
    ]);
    for (
      const block of values.flatMap((a) =>
        values.flatMap((b) => values.map((c) => Uint8Array.of(a, b, c)))
      )
    ) {
      for (const [padding, count] of counts) {
        if (count(block)) assertEquals(padding.padCount(block), count(block));
        else {messages.add(
            assertThrows(() => padding.padCount(block), InvalidCipherTextException).message,
          );}
      }
    }
    assertEquals(messages.size, 1);
  });

  it("complement the last bit of a message that fills its block", () => {
    const key = new Uint8Array(16);
    const cipher = new PaddedBufferedBlockCipher(new RC6Engine(), new TBCPadding());
    cipher.init(true, new KeyParameter(key));
    for (const [byte, filler] of [["01", "00"], ["02", "ff"]]) {
      const expected = ecb(
        encipherWith(new RC6Engine(), key),
        key,
        hex(byte.repeat(16) + filler.repeat(16)),
      );
      assertEquals(cipher.processPacket(hex(byte.repeat(16))), expected);
    }
  });
});
