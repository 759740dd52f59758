import { assertEquals, assertThrows } from "@std/assert";
import { createCipheriv } from "node:crypto";
import { ChaCha20Poly1305 } from "@merlon/chacha20-poly1305";
import { AEADParameters, IllegalArgumentException, KeyParameter } from "@merlon/core";
import { loaded } from "@merlon/core/internal";
import { describeAead } from "../contracts/aead.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { join, seededBytes, unaligned } from "../support/data.ts";

const text =
  "Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.";

describeAead("ChaCha20Poly1305", {
  create: () => new ChaCha20Poly1305(),
  blockSize: 64,
  badNonceSizes: [0, 8, 24],
  badTagBits: [96, 120, 136],
  vectors: [{ // RFC 8439, 2.8.2.
    key: "808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f",
    nonce: "070000004041424344454647",
    aad: "50515253c0c1c2c3c4c5c6c7",
    plain: new TextEncoder().encode(text).toHex(),
    sealed: `d31a8d34648e60db7b86afbc53ef7ec2a4aded51296e08fea9e2b5a736ee62d6
      3dbea45e8ca9671282fafb69da92728b1a71de0a9e060b2905d6a5b67ecd3b36
      92ddbd7f2d778b8c9803aee328091b58fab324e4fad675945585808b4831d7bc
      3ff4def08e4b7a9de576d26586cec64b6116 1ae10b594f09e26a7e902ecbd0600691`,
  }],
});

itOnEachBackend(
  "ChaCha20Poly1305 agrees with node:crypto on short and long messages, in place",
  (best) => {
    const key = seededBytes(32);
    const nonce = seededBytes(12);
    const cipher = new ChaCha20Poly1305();
    const sizes = [[192, 3], [0, 0], [129, 0], [193, 17], [1, 0], [16384, 0], [16385, 16], [
      70001,
      20003,
    ]];
    for (const [length, aadLength] of sizes) {
      const plain = seededBytes(length);
      const aad = seededBytes(aadLength, ++nonce[0]);
      const peer = createCipheriv("chacha20-poly1305", key, nonce, { authTagLength: 16 }).setAAD(
        aad,
      );
      const sealed = join([peer.update(plain), peer.final(), peer.getAuthTag()]);
      const parameters = new AEADParameters(new KeyParameter(key), 128, nonce, aad);
      const buffer = unaligned(join([plain, new Uint8Array(16)]));
      cipher.init(true, parameters);
      cipher.processPacket(buffer, 0, length, buffer);
      assertEquals(buffer.toHex(), sealed.toHex());
      const short = loaded.openSsl ? aadLength + length < 512 : length < 4096;
      assertEquals(cipher.getBackend(), best === "native" && short ? "wasm" : best);
      cipher.init(false, parameters);
      assertEquals(cipher.processPacket(sealed), plain);
    }
    const short = new AEADParameters(new KeyParameter(key, 16), 128, nonce);
    assertThrows(() => cipher.init(true, short), IllegalArgumentException, "16-byte key");
  },
);
