import { checkBigInt, NamedParameterSpec } from "@merlon/asymmetric";
import { type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, copyOf, describeType } from "@merlon/core/internal";

/** A point on an Edwards curve, as RFC 8032 encodes it: y, and whether x is odd. */
export class EdECPoint {
  readonly #xOdd: boolean;
  readonly #y: bigint;

  /** Takes the last bit of x, and y. */
  constructor(xOdd: boolean, y: bigint) {
    if (typeof xOdd !== "boolean") {
      throw new IllegalArgumentException(`Cannot use ${describeType(xOdd)} as xOdd: pass true or false`);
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

/** What the specifications of these keys share: a curve by name. */
export abstract class CurveKeySpec {
  readonly #curve: NamedParameterSpec;

  /** The key factory checks the name. */
  constructor(curve: NamedParameterSpec) {
    if (!(curve instanceof NamedParameterSpec)) {
      throw new IllegalArgumentException(`Cannot use ${describeType(curve)} as a curve: pass a NamedParameterSpec`);
    }
    this.#curve = curve;
  }

  /** The curve. */
  getParams(): NamedParameterSpec {
    return this.#curve;
  }
}

/** An Ed25519 or Ed448 public key as a point. */
export class EdECPublicKeySpec extends CurveKeySpec {
  readonly #point: EdECPoint;

  /** Takes the curve and the point. */
  constructor(curve: NamedParameterSpec, point: EdECPoint) {
    super(curve);
    if (!(point instanceof EdECPoint)) {
      throw new IllegalArgumentException(`Cannot use ${describeType(point)} as a point: pass an EdECPoint`);
    }
    this.#point = point;
  }

  /** The point. */
  getPoint(): EdECPoint {
    return this.#point;
  }
}

/** An Ed25519 or Ed448 private key as its 32 or 57 bytes. */
export class EdECPrivateKeySpec extends CurveKeySpec {
  readonly #bytes: Uint8Array;

  /** Copies `bytes`. */
  constructor(curve: NamedParameterSpec, bytes: Uint8Array) {
    super(curve);
    this.#bytes = copyOf(checkBytes(bytes, "the private key"));
  }

  /** A copy of the key's bytes. */
  getBytes(): Bytes {
    return copyOf(this.#bytes);
  }
}

/** An X25519 or X448 public key as a number. */
export class XECPublicKeySpec extends CurveKeySpec {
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

/** An X25519 or X448 private key as its 32 or 56 bytes. */
export class XECPrivateKeySpec extends CurveKeySpec {
  readonly #scalar: Uint8Array;

  /** Copies `scalar`. */
  constructor(curve: NamedParameterSpec, scalar: Uint8Array) {
    super(curve);
    this.#scalar = copyOf(checkBytes(scalar, "the private key"));
  }

  /** A copy of the key's bytes. */
  getScalar(): Bytes {
    return copyOf(this.#scalar);
  }
}
