import { assertEquals, assertThrows } from "@std/assert";
import { createCipheriv } from "node:crypto";
import { AESEngine } from "@merlon/aes";
import { PaddedBufferedBlockCipher } from "@merlon/buffered";
import { CBCBlockCipher } from "@merlon/cbc";
import { InvalidCipherTextException, KeyParameter, ParametersWithIV } from "@merlon/core";
import { itOnEachBackend } from "../support/backends.ts";
import { flipBit, join, seededBytes } from "../support/data.ts";

itOnEachBackend("padded CBC decrypts a long message into an array of the exact size", () => {
  const key = seededBytes(16);
  const iv = seededBytes(16, 2);
  const cipher = new PaddedBufferedBlockCipher(new CBCBlockCipher(new AESEngine()));
  cipher.init(false, new ParametersWithIV(new KeyParameter(key), iv));
  for (const length of [9008, 9009, 9023]) {
    const plain = seededBytes(length);
    const peer = createCipheriv("aes-128-cbc", key, iv);
    const sealed = join([peer.update(plain), peer.final()]);
    for (const cut of [0, 5, 16, 37]) {
      const first = cipher.processBytes(sealed, 0, cut);
      const rest = cipher.processPacket(sealed, cut);
      assertEquals(join([first, rest]), plain);
      assertEquals(rest.buffer.byteLength, rest.length);
    }
    const changed = flipBit(sealed, sealed.length - 17);
    if (length % 16 === 0) {
      assertThrows(() => cipher.processPacket(changed), InvalidCipherTextException);
    }
  }
});
