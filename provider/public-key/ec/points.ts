// Points as bytes (SEC 1, 2.3.3 and 2.3.4), and how many of them a curve has.

import { toBigInt, toBytes } from "@merlon/encodings/der";
import { isProbablePrime } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { concat } from "@merlon/core/internal";
import { Field, FpSqrtEven, FpSqrtOdd } from "@noble/curves/abstract/modular.js";
import type { EllipticCurve } from "./curve.ts";
import { ECPoint } from "./point.ts";
import { ECFieldFp, elementSize } from "./fields.ts";

/** Writes a point with coordinates of `size` bytes. Compression is for prime fields. */
export function encodePoint(point: ECPoint, size: number, compressed = false): Bytes {
  const x = toBytes(point.getAffineX(), size);
  const y = toBytes(point.getAffineY(), size);
  return concat(compressed ? [Uint8Array.of(2 + (y[size - 1] & 1)), x] : [Uint8Array.of(4), x, y]);
}

function decompress(curve: EllipticCurve, x: bigint, isOdd: boolean): ECPoint | undefined {
  const field = curve.getField();
  if (!(field instanceof ECFieldFp) || !isProbablePrime(field.getP(), 8)) return undefined;
  const square = (x ** 3n + curve.getA() * x + curve.getB()) % field.getP();
  try {
    return new ECPoint(x, (isOdd ? FpSqrtOdd : FpSqrtEven)(Field(field.getP()), square));
  } catch {
    return undefined; // There is no square root.
  }
}

/** Reads a point without a group to check it, such as the generator of explicit parameters. */
export function decodeGenerator(curve: EllipticCurve, encoded: Uint8Array): ECPoint | undefined {
  const size = elementSize(curve.getField());
  const form = encoded[0];
  const x = toBigInt(encoded.subarray(1, 1 + size));
  if (encoded.length === 1 + size && (form === 2 || form === 3)) {
    return decompress(curve, x, form === 3);
  }
  // 6 and 7 mark the hybrid form of X9.62, which has both coordinates and the parity of y.
  if (encoded.length !== 1 + 2 * size || ![4, 6, 7].includes(form)) return undefined;
  const isPrime = curve.getField() instanceof ECFieldFp;
  if (isPrime && form !== 4 && (form ^ encoded.at(-1)!) & 1) return undefined;
  return new ECPoint(x, toBigInt(encoded.subarray(1 + size)));
}

/** The cofactor that Hasse's bound leaves for a large `order`, over a field of `count` elements. */
export function cofactorOf(count: bigint, order: bigint): bigint {
  return (count + 1n + order / 2n) / order;
}
