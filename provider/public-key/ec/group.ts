// The arithmetic on a prime curve: @noble/curves, or the host's ECDH for a curve that it has.

import { bitLength, byteLength, toBytes } from "@merlon/encodings/der";
import { isProbablePrime, randomInRange } from "@merlon/asymmetric";
import { type Backend, type Bytes, IOException, type RandomSource } from "@merlon/core";
import {
  constantTimeEqual,
  copyOf,
  type HostCrypto,
  hostFeature,
  randomBytes,
} from "@merlon/core/internal";
import {
  weierstrass,
  type WeierstrassPoint,
  type WeierstrassPointCons,
} from "@noble/curves/abstract/weierstrass.js";
import { ECPoint } from "./point.ts";
import { ECFieldFp, elementSize } from "./fields.ts";
import { matchCurve } from "./named_curves.ts";
import { cofactorOf, encodePoint } from "./points.ts";
import type { ECParameterSpec } from "./specs.ts";

/** OpenSSL's names for the curves that hosts have. */
const HOST_NAMES = new Map([
  ["secp256r1", "prime256v1"],
  ["secp256k1", "secp256k1"],
  ["secp384r1", "secp384r1"],
  ["secp521r1", "secp521r1"],
]);

/** After this many uses of the generator, a table of wider windows has paid for itself. */
const BUSY_GENERATOR = { uses: 500, windowBits: 8 };

/** One private value, ready to multiply points by. */
export interface Multiplier {
  /** The multiple of the generator, uncompressed. */
  publicPoint(): Bytes;
  /** The x coordinate of the multiple of a point that was validated. */
  sharedSecret(point: ECPoint): Bytes;
}

/** The points of a prime curve that are multiples of its generator. */
export class Group {
  /** The length of a coordinate in bytes. */
  readonly coordinateSize: number;
  /** The order of the generator. */
  readonly order: bigint;
  /** OpenSSL's name for the curve, if hosts have it. */
  readonly hostName: string | undefined;
  readonly #domain: ECParameterSpec;
  readonly #Point: WeierstrassPointCons<bigint>;
  readonly #host = hostFeature((host) => this.#hostAgrees(host));
  /** Whether the library gets random bytes, to blind with. Making a group or reading a key draws none. */
  #blinds = false;
  #generatorUses = 0;

  /** Use {@linkcode groupOf}. */
  constructor(domain: ECParameterSpec, name?: string) {
    const curve = domain.getCurve();
    const generator = domain.getGenerator();
    this.coordinateSize = elementSize(curve.getField());
    this.order = domain.getOrder();
    this.#domain = domain;
    this.hostName = HOST_NAMES.get(name ?? "");
    this.#Point = weierstrass({
      p: (curve.getField() as ECFieldFp).getP(),
      a: curve.getA(),
      b: curve.getB(),
      Gx: generator.getAffineX(),
      Gy: generator.getAffineY(),
      n: domain.getOrder(),
      h: BigInt(domain.getCofactor()),
    }, {
      randomBytes: (length = 0) => this.#blinds ? randomBytes(length) : new Uint8Array(length),
    });
    const { BASE, ZERO } = this.#Point;
    if (!name && !BASE.multiplyUnsafe(domain.getOrder() - 1n).add(BASE).equals(ZERO)) {
      throw new RangeError("The generator has another order");
    }
  }

  /** The back end that multiplies. */
  get backend(): Backend {
    return this.hostName && this.#host() ? "native" : "js";
  }

  /** A point in SEC 1 form, compressed or not; undefined unless it is in the group and not zero. */
  decode(encoded: Uint8Array): ECPoint | undefined {
    try {
      const { x, y } = this.#Point.fromBytes(encoded).toAffine();
      return new ECPoint(x, y);
    } catch {
      return undefined; // The library throws for each kind of bad point.
    }
  }

  /** A point in SEC 1 form. */
  encode(point: ECPoint, compressed = false): Bytes {
    return encodePoint(point, this.coordinateSize, compressed);
  }

  /** Whether `point` is in the group and not zero. */
  contains(point: ECPoint): boolean {
    const fits = (c: bigint) => c >= 0n && byteLength(c) <= this.coordinateSize;
    return fits(point.getAffineX()) && fits(point.getAffineY()) &&
      !!this.decode(this.encode(point));
  }

  /** A uniform private value. */
  randomScalar(random: RandomSource): bigint {
    return randomInRange(1n, this.order - 1n, random);
  }

  /** Binds a private value from 1 to the order less 1. */
  multiplier(scalar: bigint): Multiplier {
    const host = this.hostName && this.#host();
    return host ? this.#onHost(host, scalar) : this.#onJs(scalar);
  }

  /** The public point of a private value, uncompressed. It draws no randomness. */
  derivePublic(scalar: bigint): Uint8Array {
    if (this.backend === "native") return this.multiplier(scalar).publicPoint();
    return this.#Point.BASE.multiply(scalar).toBytes(false);
  }

  /** A point that was validated, as the library's, to compute with. */
  pointOf(point: ECPoint): WeierstrassPoint<bigint> {
    if (point.isInfinity()) return this.#Point.ZERO;
    // The library keeps a table of the generator's multiples with this object.
    if (point.equals(this.#domain.getGenerator())) return this.#Point.BASE;
    return this.#Point.fromAffine({ x: point.getAffineX(), y: point.getAffineY() });
  }

  /** A point that was validated, times a private value from 1 to the order less 1. */
  multiply(point: ECPoint, scalar: bigint): ECPoint {
    const { x, y } = this.#blinded(this.pointOf(point), scalar).toAffine();
    return new ECPoint(x, y);
  }

  /** The x coordinate of u·G + v·`point`, for public u and v; undefined if that is zero. */
  combine(u: bigint, v: bigint, point: ECPoint): bigint | undefined {
    const sum = this.#Point.BASE.mulAddUnsafe(u, this.pointOf(point), v);
    return sum.is0() ? undefined : sum.x;
  }

  #blinded(point: WeierstrassPoint<bigint>, scalar: bigint): WeierstrassPoint<bigint> {
    if (point === this.#Point.BASE && ++this.#generatorUses === BUSY_GENERATOR.uses) {
      point.precompute(BUSY_GENERATOR.windowBits);
    }
    this.#blinds = true;
    try {
      return point.multiply(scalar);
    } finally {
      this.#blinds = false;
    }
  }

  #onJs(scalar: bigint): Multiplier {
    return {
      publicPoint: () => copyOf(this.#blinded(this.#Point.BASE, scalar).toBytes(false)),
      sharedSecret: (point) =>
        toBytes(this.#blinded(this.pointOf(point), scalar).x, this.coordinateSize),
    };
  }

  #onHost(host: HostCrypto, scalar: bigint): Multiplier {
    const ecdh = host.createECDH(this.hostName!);
    const bytes = toBytes(scalar, this.coordinateSize);
    ecdh.setPrivateKey(bytes);
    return {
      publicPoint: () => copyOf(ecdh.getPublicKey()),
      sharedSecret: (point) => {
        const secret = ecdh.computeSecret(this.encode(point));
        const copy = copyOf(secret);
        secret.fill(0);
        return copy;
      },
    };
  }

  /** The host's answers for the scalar 2, which has the most leading zeros that it could drop. */
  #hostAgrees(host: HostCrypto): boolean {
    const twice = this.#Point.BASE.double().toBytes(false);
    const theirs = this.#onHost(host, 2n);
    const x = twice.subarray(1, 1 + this.coordinateSize);
    return constantTimeEqual(theirs.publicPoint(), twice) &&
      constantTimeEqual(theirs.sharedSecret(this.#domain.getGenerator()), x);
  }
}

function unusable(reason: string, curve = "that curve"): IOException {
  return new IOException(`Cannot use ${curve} for a key: ${reason}`);
}

/** The checks of SEC 1 that decide whether the arithmetic is sound. */
function checkedGroup(domain: ECParameterSpec, p: bigint): Group {
  const order = domain.getOrder();
  const rounds = 32;
  if (bitLength(p) < 112 || !isProbablePrime(p, rounds) || !isProbablePrime(order, rounds)) {
    throw unusable("its modulus, of 112 bits or more, and its order must be prime");
  }
  if (order * order <= 16n * p || cofactorOf(p, order) !== BigInt(domain.getCofactor())) {
    throw unusable("its order and cofactor do not suit its field");
  }
  try {
    return new Group(domain);
  } catch {
    throw unusable("it is singular, or its generator is no point of that order");
  }
}

const groups = new WeakMap<ECParameterSpec, Group>();

/** The group of `domain`. Throws `IOException` for a binary field or an unsound curve. */
export function groupOf(domain: ECParameterSpec): Group {
  let group = groups.get(domain);
  if (group) return group;
  const field = domain.getCurve().getField();
  const named = matchCurve(domain)?.spec;
  if (!(field instanceof ECFieldFp)) {
    throw unusable("its field is binary. Use a prime curve, such as secp256r1", named?.getName());
  }
  if (named === domain) group = new Group(named, named.getName());
  else group = named ? groupOf(named) : checkedGroup(domain, field.getP());
  groups.set(domain, group);
  return group;
}
