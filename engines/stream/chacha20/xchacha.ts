import { type CipherParameters, ParametersWithIV } from "@merlon/core";
import { checkSize, keyOf } from "@merlon/core/internal";
import { ChaChaCipher, RFC_8439 } from "./cipher.ts";
import { EXTENDED_NONCE_SIZE, shortenNonce } from "./extended_nonce.ts";

const NAME = "XChaCha20";

/**
 * XChaCha20: ChaCha20 with a 24-byte nonce, which is long enough to draw at random. Grade:
 * **legacy**, because it does not authenticate; `XChaCha20Poly1305` does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { XChaCha20Engine } from "@merlon/chacha20";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 *
 * const engine = new XChaCha20Engine();
 * engine.init(true, new ParametersWithIV(new KeyParameter(new Uint8Array(32)), new Uint8Array(24)));
 * assertEquals(engine.processBytes(new Uint8Array(8)).toHex(), "bcd02a18bf3f01d1");
 * ```
 */
export class XChaCha20Engine extends ChaChaCipher {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super({ ...RFC_8439, name: NAME });
  }

  /** Takes a `ParametersWithIV`. It needs the key each time, since it keeps only a derived one. */
  override init(forEncryption: boolean, parameters: CipherParameters): void {
    if (!(parameters instanceof ParametersWithIV)) return super.init(forEncryption, parameters);
    const extended = parameters.getIV();
    checkSize(extended.length, [EXTENDED_NONCE_SIZE], "nonce", NAME);
    const given = keyOf(parameters.getParameters(), NAME);
    checkSize(given.length, RFC_8439.keySizes, "key", NAME);
    const { key, nonce } = shortenNonce(given, extended);
    super.init(forEncryption, new ParametersWithIV(key, nonce));
    key.destroy();
  }
}
