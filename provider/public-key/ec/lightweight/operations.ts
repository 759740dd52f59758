// Bouncy Castle's arithmetic on points, in terms of a `Group`.

import { checkInstance } from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import { INTERNAL } from "@merlon/core/internal";
import { refusingWith } from "@merlon/encodings/der";
import type { WeierstrassPoint } from "@noble/curves/abstract/weierstrass.js";
import type { CurveOperations, EllipticCurve } from "../curve.ts";
import { elementCount, elementSize } from "../fields.ts";
import { type Group, groupOf } from "../group.ts";
import { type CurveMethods, ECPoint } from "../point.ts";
import { encodePoint } from "../points.ts";
import type { ECParameterSpec } from "../specs.ts";
import { ECFieldElement } from "./field_element.ts";

/** The error for a point that is not in the group. */
export function invalidPoint(): IllegalArgumentException {
  return new IllegalArgumentException(
    "Cannot use that point: it is not on the curve, or not in the generator's group",
  );
}

/** The operations on the points of `curve`, whose group is that of `domain()` once it is known. */
export function operationsOn(
  curve: CurveMethods,
  plain: EllipticCurve,
  domain: () => ECParameterSpec | undefined,
): CurveOperations {
  const field = plain.getField();
  const p = elementCount(field);

  function group(): Group {
    const known = domain();
    if (known) return refusingWith(IllegalArgumentException, () => groupOf(known));
    throw new IllegalArgumentException(
      "Cannot compute on a curve without its generator and order: make its ECDomainParameters first",
    );
  }
  function isValid(point: ECPoint): boolean {
    if (domain()) return group().contains(point);
    const x = point.getAffineX();
    const y = point.getAffineY();
    return x < p && y < p && (x ** 3n + plain.getA() * x + plain.getB() - y ** 2n) % p === 0n;
  }
  function checked(point: ECPoint): ECPoint {
    if (checkInstance(point, ECPoint, "an ECPoint").isInfinity() || isValid(point)) return point;
    throw invalidPoint();
  }
  function result(point: WeierstrassPoint<bigint>): ECPoint {
    const { x, y } = point.toAffine();
    return new ECPoint(x, y)[INTERNAL](operations, point.is0());
  }
  const operand = (point: ECPoint) => group().pointOf(checked(point));

  const operations: CurveOperations = {
    curve,
    plain,
    isValid,
    element: (value) => new ECFieldElement(value, field.getFieldSize()),
    encode: (point, compressed) => encodePoint(point, elementSize(field), compressed),
    add: (a, b) => result(operand(a).add(operand(b))),
    negate: (point) => result(operand(point).negate()),
    multiply(point, scalar) {
      const { order } = group();
      const reduced = (scalar % order + order) % order;
      if (checked(point).isInfinity() || reduced === 0n) return curve.getInfinity();
      return group().multiply(point, reduced)[INTERNAL](operations);
    },
  };
  return operations;
}
