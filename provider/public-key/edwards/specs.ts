import { checkBigInt, NamedKeySpec, type NamedParameterSpec } from "@merlon/asymmetric";
import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, copyOf, describeType } from "@merlon/core/internal";

/**
 * A point on an Edwards curve, as RFC 8032 encodes it: y, and whether x is odd.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { EdECPoint } from "@merlon/merlon";
 *
 * assertEquals(new EdECPoint(true, 9n).isXOdd(), true);
 * ```
 */
export class EdECPoint {
  readonly #xOdd: boolean;
  readonly #y: bigint;

  /** Takes the last bit of x, and y. */
  constructor(xOdd: boolean, y: bigint) {
    if (typeof xOdd !== "boolean") {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(xOdd)} as xOdd: pass true or false`,
      );
    }
    this.#xOdd = xOdd;
    this.#y = checkBigInt(y, "the y coordinate");
  }

  /** Whether x is odd. */
  isXOdd(): boolean {
    return this.#xOdd;
  }

  /** The y coordinate. */
  getY(): bigint {
    return this.#y;
  }
}

/**
 * An Ed25519 or Ed448 public key as a point.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { EdECPublicKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPublic();
 * const factory = KeyFactory.getInstance("Ed25519");
 * const spec = factory.getKeySpec(key, EdECPublicKeySpec);
 * assertEquals(factory.generatePublic(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class EdECPublicKeySpec extends NamedKeySpec {
  readonly #point: EdECPoint;

  /** Takes the curve and the point. */
  constructor(curve: NamedParameterSpec, point: EdECPoint) {
    super(curve);
    if (!(point instanceof EdECPoint)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(point)} as a point: pass an EdECPoint`,
      );
    }
    this.#point = point;
  }

  /** The point. */
  getPoint(): EdECPoint {
    return this.#point;
  }
}

/**
 * An Ed25519 or Ed448 private key as its 32 or 57 bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { EdECPrivateKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPrivate();
 * const factory = KeyFactory.getInstance("Ed25519");
 * const spec = factory.getKeySpec(key, EdECPrivateKeySpec);
 * assertEquals(factory.generatePrivate(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class EdECPrivateKeySpec extends NamedKeySpec {
  readonly #bytes: Uint8Array;

  /** Copies `bytes`. */
  constructor(curve: NamedParameterSpec, bytes: ByteArray) {
    super(curve);
    this.#bytes = copyOf(checkBytes(bytes, "the private key"));
  }

  /** A copy of the key's bytes. */
  getBytes(): Bytes {
    return copyOf(this.#bytes);
  }
}

/**
 * An X25519 or X448 public key as a number.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, KeyPairGenerator, XECPublicKeySpec } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("X25519").generateKeyPair().getPublic();
 * const factory = KeyFactory.getInstance("X25519");
 * const spec = factory.getKeySpec(key, XECPublicKeySpec);
 * assertEquals(factory.generatePublic(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class XECPublicKeySpec extends NamedKeySpec {
  readonly #u: bigint;

  /** Takes the curve and the u coordinate. */
  constructor(curve: NamedParameterSpec, u: bigint) {
    super(curve);
    this.#u = checkBigInt(u, "the u coordinate");
  }

  /** The u coordinate. */
  getU(): bigint {
    return this.#u;
  }
}

/**
 * An X25519 or X448 private key as its 32 or 56 bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, KeyPairGenerator, XECPrivateKeySpec } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("X25519").generateKeyPair().getPrivate();
 * const factory = KeyFactory.getInstance("X25519");
 * const spec = factory.getKeySpec(key, XECPrivateKeySpec);
 * assertEquals(factory.generatePrivate(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class XECPrivateKeySpec extends NamedKeySpec {
  readonly #scalar: Uint8Array;

  /** Copies `scalar`. */
  constructor(curve: NamedParameterSpec, scalar: ByteArray) {
    super(curve);
    this.#scalar = copyOf(checkBytes(scalar, "the private key"));
  }

  /** A copy of the key's bytes. */
  getScalar(): Bytes {
    return copyOf(this.#scalar);
  }
}
