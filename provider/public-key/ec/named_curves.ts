import { type ExceptionClass, lazy } from "@merlon/core/internal";
import { closest } from "@merlon/jce/internal";
import { BINARY_CURVES } from "./binary_curves.ts";
import { EllipticCurve } from "./curve.ts";
import { ECPoint } from "./point.ts";
import { type ECField, ECFieldF2m, ECFieldFp, elementCount } from "./fields.ts";
import { PRIME_CURVES } from "./prime_curves.ts";
import { ECNamedCurveSpec, type ECParameterSpec } from "./specs.ts";

/** A row of the table. */
export interface NamedCurve {
  /** The standard name, then the others. */
  readonly names: readonly string[];
  /** The object identifier. */
  readonly oid: string;
  /** The domain parameters. */
  readonly spec: ECNamedCurveSpec;
}

function parse(table: string, fieldOf: (text: string) => ECField): NamedCurve[] {
  return table.trim().split(/\n(?! )/).map((entry) => {
    const [list, oid, cofactor, fieldText, ...numbers] = entry.split(/\s+/);
    const names = list.split(",");
    const field = fieldOf(fieldText);
    const [a, b, x, y, order] = numbers.map((text) =>
      text === "-3" ? elementCount(field) - 3n : BigInt(`0x${text}`)
    );
    const curve = new EllipticCurve(field, a, b);
    const spec = new ECNamedCurveSpec(names[0], curve, new ECPoint(x, y), order, Number(cofactor));
    return { names, oid, spec };
  });
}

/** Every named curve. */
export const allCurves: () => readonly NamedCurve[] = /* @__PURE__ */ lazy(() => [
  ...parse(PRIME_CURVES, (p) => new ECFieldFp(BigInt(`0x${p}`))),
  ...parse(BINARY_CURVES, (exponents) => {
    const [m, ...terms] = exponents.split(",").map(Number);
    return new ECFieldF2m(m, terms);
  }),
]);

/** The curve with this name or identifier. The JDK's prefixes, as in "NIST P-256", may be there. */
export function findCurve(name: string): NamedCurve | undefined {
  const wanted = name.trim().toLowerCase().replace(/^(nist|x9\.62) /, "");
  return allCurves().find(({ names, oid }) =>
    oid === wanted || names.some((known) => known.toLowerCase() === wanted)
  );
}

/** Like {@linkcode findCurve}, but an unknown name is refused. */
export function curveNamed(name: string, Refusal: ExceptionClass): NamedCurve {
  const found = findCurve(name);
  if (found) return found;
  const meant = closest(name, allCurves().flatMap(({ names }) => names));
  throw new Refusal(
    `No curve "${name}": ${
      meant
        ? `did you mean "${meant}"?`
        : "Merlon lacks it; ECNamedCurveTable.getNames() lists the names"
    }`,
  );
}

/** Whether two sets of domain parameters have the same numbers. */
export function sameDomain(a: ECParameterSpec, b: ECParameterSpec): boolean {
  return a.getOrder() === b.getOrder() && a.getCofactor() === b.getCofactor() &&
    a.getCurve().equals(b.getCurve()) && a.getGenerator().equals(b.getGenerator());
}

/** The named curve that has the same numbers as `domain`, if there is one. */
export function matchCurve(domain: ECParameterSpec): NamedCurve | undefined {
  return allCurves().find(({ spec }) => sameDomain(spec, domain));
}

/** `domain` by name if it has one, which is how SunJCE encodes it. */
export function preferName(domain: ECParameterSpec): ECParameterSpec {
  return matchCurve(domain)?.spec ?? domain;
}

/** The named curve that has the same field and coefficients as `curve`, if there is one. */
export function matchEquation(curve: EllipticCurve): NamedCurve | undefined {
  return allCurves().find(({ spec }) => spec.getCurve().equals(curve));
}
