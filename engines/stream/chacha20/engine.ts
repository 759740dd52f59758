import { IllegalArgumentException } from "@merlon/core";
import { checkInteger } from "@merlon/core/internal";
import { ChaChaCipher, RFC_8439 } from "./cipher.ts";

/**
 * ChaCha20 (RFC 8439): a 32-byte key, a 12-byte nonce, and up to 256 GiB from block 0 on. Grade:
 * **legacy**, because it does not authenticate; `ChaCha20Poly1305` does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ChaCha7539Engine } from "@merlon/chacha20";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 *
 * const engine = new ChaCha7539Engine();
 * engine.init(true, new ParametersWithIV(new KeyParameter(new Uint8Array(32)), new Uint8Array(12)));
 * engine.seekTo(64);
 * assertEquals(engine.processBytes(new Uint8Array(8)).toHex(), "9f07e7be5551387a");
 * ```
 */
export class ChaCha7539Engine extends ChaChaCipher {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(RFC_8439);
  }
}

/**
 * Bernstein's original ChaCha: a key of 16 or 32 bytes, an 8-byte nonce and a 64-bit counter. Grade:
 * **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ChaChaEngine } from "@merlon/chacha20";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 *
 * const engine = new ChaChaEngine(12);
 * const key = new KeyParameter(new Uint8Array(32));
 * engine.init(true, new ParametersWithIV(key, new Uint8Array(8)));
 * assertEquals(engine.processBytes(new Uint8Array(8)).toHex(), "9bf49a6a0755f953");
 * ```
 */
export class ChaChaEngine extends ChaChaCipher {
  /** Makes an engine with an even number of rounds. It needs `init` before use. */
  constructor(rounds: number = 20) {
    if (checkInteger(rounds, "the number of rounds", 2, 2 ** 31 - 2) % 2 !== 0) {
      throw new IllegalArgumentException(
        `Cannot run ChaCha with ${rounds} rounds: use an even number, such as 20`,
      );
    }
    super({
      name: `ChaCha${rounds}`,
      rounds,
      keySizes: [16, 32],
      nonceSize: 8,
      capacity: Number.MAX_SAFE_INTEGER,
    });
  }
}
