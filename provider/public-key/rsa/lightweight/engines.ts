import {
  checkDigest,
  checkInstance,
  noPadding,
  oaepPadding,
  type Padding,
  pkcs1Padding,
} from "@merlon/asymmetric";
import { type ByteArray, type Digest, IllegalArgumentException } from "@merlon/core";
import { checkAbsent, checkBytes, EMPTY } from "@merlon/core/internal";
import { SHA1 } from "@merlon/symmetric/digests";
import { RsaBlockCipher } from "./block_cipher.ts";

/**
 * RSA without padding, whose decryption drops leading zeros. A private key is blinded as in the JCE,
 * so it is also exported as `RSABlindedEngine`. Grade: **broken** without an encoding around it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RSAEngine, RSAKeyParameters } from "@merlon/merlon";
 *
 * const engine = new RSAEngine();
 * engine.init(true, new RSAKeyParameters(false, 2n ** 512n - 1n, 3n));
 * assertEquals(engine.processBlock(Uint8Array.of(5), 0, 1).at(-1), 125);
 * ```
 */
export class RSAEngine extends RsaBlockCipher {
  /** None. */
  protected padding(): Padding {
    return noPadding(true);
  }
}

/** A padding around an {@linkcode RSAEngine}. It keeps its own key, and leaves the engine alone. */
export abstract class RsaEncoding extends RsaBlockCipher {
  readonly #engine: RSAEngine;

  /** See {@linkcode RsaBlockCipher} for `TooLong`. */
  constructor(engine: RSAEngine, TooLong?: typeof IllegalArgumentException) {
    super(TooLong);
    this.#engine = checkInstance(engine, RSAEngine, "an RSAEngine");
  }

  /** The engine. */
  getUnderlyingCipher(): RSAEngine {
    return this.#engine;
  }
}

/**
 * The padding of PKCS #1 v1.5. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PKCS1Encoding, RSAEngine, RSAKeyParameters } from "@merlon/merlon";
 *
 * const cipher = new PKCS1Encoding(new RSAEngine());
 * cipher.init(true, new RSAKeyParameters(false, 2n ** 2048n - 1n, 65537n));
 * assertEquals([cipher.getInputBlockSize(), cipher.getOutputBlockSize()], [245, 256]);
 * ```
 */
export class PKCS1Encoding extends RsaEncoding {
  /** Bouncy Castle's second argument, for TLS, is refused. */
  constructor(engine: RSAEngine, fallback?: never) {
    super(engine, IllegalArgumentException);
    checkAbsent(fallback, "the fallback", "PKCS1Encoding");
  }

  /** Block type 1 under a private key, and 2 under a public one. */
  protected padding(signs: boolean): Padding {
    return pkcs1Padding(signs ? 1 : 2);
  }
}

/**
 * OAEP with MGF1. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { OAEPEncoding, RSAEngine, RSAKeyParameters, SHA256Digest } from "@merlon/merlon";
 *
 * const cipher = new OAEPEncoding(new RSAEngine(), new SHA256Digest());
 * cipher.init(true, new RSAKeyParameters(false, 2n ** 2048n - 1n, 65537n));
 * assertEquals(cipher.processBlock(new Uint8Array(190), 0, 190).length, 256);
 * ```
 */
export class OAEPEncoding extends RsaEncoding {
  readonly #padding: Padding;

  /** The digest, by default SHA-1, makes the mask too. */
  constructor(engine: RSAEngine, digest?: Digest, label?: ByteArray | null);
  /** Takes another digest for the mask. */
  constructor(engine: RSAEngine, digest: Digest, maskDigest: Digest, label: ByteArray | null);
  constructor(
    engine: RSAEngine,
    digest: Digest = SHA1.create(),
    ...rest: (Digest | ByteArray | null | undefined)[]
  ) {
    super(engine);
    const [mask, label] = rest.length > 1 ? rest : [digest, rest[0]];
    const labelBytes = checkBytes(label ?? EMPTY, "the label");
    this.#padding = oaepPadding(checkDigest(digest), checkDigest(mask), labelBytes);
  }

  /** The same in both directions. */
  protected padding(): Padding {
    return this.#padding;
  }
}
