// The ciphers under the password-based schemes. Each scheme fixes the size of its key.

import { AESEngine } from "@merlon/aes";
import type { BlockCipher, Grade, StreamCipher } from "@merlon/core";
import { DESEngine } from "@merlon/des";
import { DESedeEngine } from "@merlon/desede";
import { IDEAEngine } from "@merlon/idea";
import { RC2Engine } from "@merlon/rc2";
import { RC4Engine } from "@merlon/rc4";
import { TwofishEngine } from "@merlon/twofish";

/** A block cipher, which runs in CBC mode, or a stream cipher. */
export interface PbeEngine {
  /** The name in messages. */
  readonly name: string;
  /** How far it can be trusted in CBC mode, or as a stream. */
  readonly grade: Grade;
  /** The size of a block in bytes; 0 for a stream cipher. */
  readonly blockSize: number;
  /** Makes the engine. */
  create(): BlockCipher | StreamCipher;
}

/** The engines by name. RC2's effective key size is that of its key. */
export const ENGINES: Readonly<
  Record<"AES" | "DES" | "DESede" | "IDEA" | "RC2" | "RC4" | "Twofish", PbeEngine>
> = {
  AES: { name: "AES", grade: "legacy", blockSize: 16, create: () => new AESEngine() },
  DES: { name: "DES", grade: "broken", blockSize: 8, create: () => new DESEngine() },
  DESede: { name: "DESede", grade: "legacy", blockSize: 8, create: () => new DESedeEngine() },
  IDEA: { name: "IDEA", grade: "legacy", blockSize: 8, create: () => new IDEAEngine() },
  RC2: { name: "RC2", grade: "broken", blockSize: 8, create: () => new RC2Engine() },
  RC4: { name: "RC4", grade: "broken", blockSize: 0, create: () => new RC4Engine() },
  Twofish: { name: "Twofish", grade: "legacy", blockSize: 16, create: () => new TwofishEngine() },
};
