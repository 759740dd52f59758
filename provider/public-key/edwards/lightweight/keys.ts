import { AsymmetricKeyParameter } from "@merlon/asymmetric";
import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  type RandomSource,
} from "@merlon/core";
import {
  checkBytes,
  copyOf,
  inputRange,
  INTERNAL,
  outputRange,
  randomBytes,
} from "@merlon/core/internal";
import { ED25519 } from "../curves.ts";
import { type EdPublic, edPublic } from "../eddsa.ts";
import { derivePublic } from "../host.ts";

const KEY_SIZE = 32;

/** A key of Ed25519 as plain bytes. */
export abstract class Ed25519Key extends AsymmetricKeyParameter {
  /** The length of a key in bytes. */
  static readonly KEY_SIZE: number = KEY_SIZE;
  readonly #bytes: Uint8Array;

  /** Copies the 32 bytes at `offset`. Without an offset, there must be no others. */
  constructor(isPrivate: boolean, source: ByteArray, offset?: number) {
    super(isPrivate);
    const bytes = checkBytes(source, "the key");
    if (offset === undefined && bytes.length !== KEY_SIZE) {
      throw new IllegalArgumentException(
        `Cannot use ${bytes.length} bytes as a key of Ed25519: pass ${KEY_SIZE}. PublicKeyFactory and PrivateKeyFactory read DER`,
      );
    }
    this.#bytes = copyOf(inputRange(bytes, offset, KEY_SIZE, IllegalArgumentException));
  }

  /** @internal The bytes, not copied. */
  [INTERNAL](): Uint8Array {
    return this.#bytes;
  }

  /** A copy of the 32 bytes. */
  getEncoded(): Bytes {
    return copyOf(this.#bytes);
  }

  /** Writes the 32 bytes. */
  encode(output: ByteArray, outputOffset?: number): void {
    outputRange(output, outputOffset, KEY_SIZE).set(this.#bytes);
  }
}

const points = new WeakMap<Ed25519PublicKeyParameters, EdPublic>();

/** The point of a public key, which its constructor validated. */
export function pointOf(key: Ed25519PublicKeyParameters): EdPublic {
  return points.get(key)!;
}

/**
 * An Ed25519 public key of the lightweight API.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { Ed25519PublicKeyParameters } from "@merlon/merlon";
 *
 * assertThrows(() => new Ed25519PublicKeyParameters(new Uint8Array(32))); // Of small order.
 * ```
 */
export class Ed25519PublicKeyParameters extends Ed25519Key {
  /** Takes 32 bytes, which must be a point that is not of small order. */
  constructor(bytes: ByteArray, offset?: number) {
    super(false, bytes, offset);
    const point = edPublic(ED25519, this[INTERNAL]());
    if (!point) {
      throw new IllegalArgumentException(
        "Cannot use that Ed25519 key: it is no point of the curve, or one of small order",
      );
    }
    points.set(this, point);
  }
}

/**
 * An Ed25519 private key of the lightweight API.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ed25519PrivateKeyParameters, SecureRandom } from "@merlon/merlon";
 *
 * const key = new Ed25519PrivateKeyParameters(new SecureRandom());
 * assertEquals(key.generatePublicKey().getEncoded().length, 32);
 * ```
 */
export class Ed25519PrivateKeyParameters extends Ed25519Key {
  /** The length of a signature in bytes. */
  static readonly SIGNATURE_SIZE: number = 64;

  /** Takes 32 bytes, or draws them. */
  constructor(source: ByteArray | RandomSource, offset?: number) {
    const draws = typeof (source as RandomSource | null)?.nextBytes === "function";
    const bytes = draws ? randomBytes(KEY_SIZE, source as RandomSource) : source as ByteArray;
    super(true, bytes, offset);
    if (draws) bytes.fill(0);
  }

  /** The public key that belongs to it. */
  generatePublicKey(): Ed25519PublicKeyParameters {
    return new Ed25519PublicKeyParameters(derivePublic(ED25519, this[INTERNAL]()));
  }
}
