import { XChaCha20Engine } from "@merlon/chacha20";
import { XChaCha20Poly1305 } from "@merlon/chacha20-poly1305";
import { fixedCipher, keyGenerator, type Keying, StreamMessageCipher } from "@merlon/symmetric";
import type { NameTable } from "./name_table.ts";

const NONCE_SIZE = 24;
const STREAM: Keying = { name: "XChaCha20", grade: "legacy", keySizes: [32] };
const AEAD: Keying = { name: "XChaCha20-Poly1305", grade: "recommended", keySizes: [32] };

/** XChaCha20 and XChaCha20-Poly1305. One generator serves both, so it has the better grade. */
export const xchachaTable: NameTable = {
  bc: () => [
    fixedCipher([STREAM.name], {
      keying: STREAM,
      blockSize: 0,
      iv: { drawn: NONCE_SIZE },
      badIvIsKeyError: true,
      create: () => new StreamMessageCipher(new XChaCha20Engine()),
    }),
    fixedCipher([AEAD.name], {
      keying: AEAD,
      blockSize: 0,
      iv: { drawn: NONCE_SIZE, singleUse: true },
      aead: { parameters: AEAD.name, streams: true },
      create: () => new XChaCha20Poly1305(),
    }),
    keyGenerator({ ...STREAM, grade: AEAD.grade, defaultSize: 32 }, [STREAM.name, AEAD.name]),
  ],
};
