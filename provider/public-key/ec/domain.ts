// EcpkParameters (RFC 3279, 2.3.5): explicit parameters, the name of a curve, or implicitlyCA.

import { der, type DerValue, Tag, toBigInt, toBytes } from "@merlon/encodings/der";
import { type Bytes, IllegalArgumentException } from "@merlon/core";
import { EllipticCurve } from "./curve.ts";
import { type ECField, ECFieldF2m, ECFieldFp, elementCount, elementSize } from "./fields.ts";
import { findCurve, matchCurve } from "./named_curves.ts";
import { cofactorOf, decodeGenerator, encodePoint } from "./points.ts";
import { ECImplicitlyCASpec, ECNamedCurveSpec, ECParameterSpec } from "./specs.ts";

const PRIME_FIELD = "1.2.840.10045.1.1";
const BINARY_FIELD = "1.2.840.10045.1.2";
const NORMAL_BASIS = "1.2.840.10045.1.2.3.1";
const TRINOMIAL_BASIS = "1.2.840.10045.1.2.3.2";
const PENTANOMIAL_BASIS = "1.2.840.10045.1.2.3.3";

function readField(value: DerValue): ECField {
  const { oid, parameters } = value.algorithmWithParameters();
  if (oid === PRIME_FIELD) return new ECFieldFp(parameters.unsigned());
  if (oid !== BINARY_FIELD) throw value.refusal(`the type of field ${oid} is unknown`);
  const [degree, basis, terms] = parameters.sequence(3);
  const m = degree.number("the degree");
  const exponent = (term: DerValue) => term.number("an exponent");
  switch (basis.oid()) {
    case NORMAL_BASIS:
      return new ECFieldF2m(m);
    case TRINOMIAL_BASIS:
      return new ECFieldF2m(m, [exponent(terms)]);
    case PENTANOMIAL_BASIS:
      return new ECFieldF2m(m, terms.sequence(3).map(exponent));
  }
  throw value.refusal(`the basis ${basis.oid()} is unknown`);
}

function writeField(field: ECField): Bytes {
  if (field instanceof ECFieldFp) return der.algorithm(PRIME_FIELD, der.integer(field.getP()));
  const terms = field.getMidTermsOfReductionPolynomial()?.reverse().map(der.integer);
  let basis = [der.oid(NORMAL_BASIS), der.nothing()];
  if (terms?.length === 1) basis = [der.oid(TRINOMIAL_BASIS), terms[0]];
  if (terms?.length === 3) basis = [der.oid(PENTANOMIAL_BASIS), der.sequence(...terms)];
  return der.algorithm(BINARY_FIELD, der.sequence(der.integer(field.getM()), ...basis));
}

function readExplicit(value: DerValue): ECParameterSpec {
  const [version, fieldId, shape, base, order, cofactor] = value.sequence(5, 6);
  version.number("the version", 1, 1);
  const field = readField(fieldId);
  const [a, b, seed] = shape.sequence(2, 3);
  const coefficients = [a, b].map((element) => {
    if (element.octets().length <= elementSize(field) + 1) return toBigInt(element.octets());
    throw value.refusal("a coefficient is longer than an element of the field");
  });
  const curve = new EllipticCurve(field, coefficients[0], coefficients[1], seed?.bits());
  const generator = decodeGenerator(curve, base.octets());
  const n = order.unsigned();
  if (!generator) {
    throw value.refusal("the generator is no point, or is compressed in a binary field");
  }
  const h = cofactor?.number("the cofactor") ?? Number(n && cofactorOf(elementCount(field), n));
  return new ECParameterSpec(curve, generator, n, h);
}

function writeExplicit(domain: ECParameterSpec): Bytes {
  const curve = domain.getCurve();
  const size = elementSize(curve.getField());
  const seed = curve.getSeed();
  const [a, b] = [curve.getA(), curve.getB()].map((value) => der.octets(toBytes(value, size)));
  return der.sequence(
    der.integer(1),
    writeField(curve.getField()),
    der.sequence(a, b, seed ? der.bits(seed) : undefined),
    der.octets(encodePoint(domain.getGenerator(), size)),
    der.integer(domain.getOrder()),
    der.integer(domain.getCofactor()),
  );
}

/** Reads any of the three forms. */
export function readDomain(value: DerValue): ECParameterSpec | ECImplicitlyCASpec {
  if (value.tag === Tag.NULL) return new ECImplicitlyCASpec();
  if (value.tag === Tag.OID) {
    const named = findCurve(value.oid());
    if (named) return named.spec;
    throw value.refusal(`the curve ${value.oid()} is unknown`);
  }
  try {
    return readExplicit(value);
  } catch (error) {
    // The constructors check the ranges.
    throw error instanceof IllegalArgumentException ? value.refusal(error.message) : error;
  }
}

/** Writes the form that `domain`'s class stands for. */
export function writeDomain(domain: ECParameterSpec | ECImplicitlyCASpec): Bytes {
  if (!(domain instanceof ECParameterSpec)) return der.nothing();
  const named = domain instanceof ECNamedCurveSpec ? matchCurve(domain) : undefined;
  return named ? der.oid(named.oid) : writeExplicit(domain);
}
