// The ciphers under the password-based schemes. Each scheme fixes the size of its key.

import { AESEngine } from "@merlon/aes";
import type { BlockCipher, Grade, StreamCipher } from "@merlon/core";
import type { Sizes } from "@merlon/core/internal";
import { DESEngine } from "@merlon/des";
import { DESedeEngine } from "@merlon/desede";
import { IDEAEngine } from "@merlon/idea";
import { RC2Engine } from "@merlon/rc2";
import { RC4Engine } from "@merlon/rc4";
import { engineRow } from "@merlon/symmetric";
import { TwofishEngine } from "@merlon/twofish";

/** A block cipher, which runs in CBC mode, or a stream cipher. */
export interface PbeEngine {
  /** The name in messages. */
  readonly name: string;
  /** How far it can be trusted in CBC mode, or as a stream. */
  readonly grade: Grade;
  /** The size of a block in bytes; 0 for a stream cipher. */
  readonly blockSize: number;
  /** The key sizes in bytes. A key of one BC scheme brings its own size to another. */
  readonly keySizes: Sizes;
  /** Makes the engine. */
  createEngine(): BlockCipher | StreamCipher;
}

/** The engines by name. RC2's effective key size is that of its key. */
export const ENGINES: Readonly<
  Record<"AES" | "DES" | "DESede" | "IDEA" | "RC2" | "RC4" | "Twofish", PbeEngine>
> = {
  AES: /* @__PURE__ */ engineRow("AES", "legacy", () => new AESEngine()),
  DES: /* @__PURE__ */ engineRow("DES", "broken", () => new DESEngine()),
  DESede: /* @__PURE__ */ engineRow("DESede", "legacy", () => new DESedeEngine()),
  IDEA: /* @__PURE__ */ engineRow("IDEA", "legacy", () => new IDEAEngine()),
  RC2: /* @__PURE__ */ engineRow("RC2", "broken", () => new RC2Engine()),
  RC4: {
    name: "RC4",
    grade: "broken",
    blockSize: 0,
    keySizes: RC4Engine.KEY_SIZES,
    createEngine: () => new RC4Engine(),
  },
  Twofish: /* @__PURE__ */ engineRow("Twofish", "legacy", () => new TwofishEngine()),
};
