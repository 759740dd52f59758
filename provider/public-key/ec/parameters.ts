import { readDer } from "@merlon/encodings/der";
import { InvalidParameterSpecException } from "@merlon/core";
import type { AlgorithmParametersSpi } from "@merlon/jce";
import { expectSpec } from "@merlon/parameters/internal";
import { readDomain, writeDomain } from "./domain.ts";
import { type ECField, ECFieldFp } from "./fields.ts";
import { curveNamed, matchCurve, type NamedCurve, preferName } from "./named_curves.ts";
import {
  ECGenParameterSpec,
  ECImplicitlyCASpec,
  ECNamedCurveSpec,
  ECParameterSpec,
} from "./specs.ts";

/** As the JDK prints it: "secp384r1 [NIST P-384] (1.3.132.0.34)". */
function describeNamed({ names: [name, ...others], oid }: NamedCurve): string {
  const aliases = others.map((alias) => `${alias.includes("-") ? "NIST" : "X9.62"} ${alias}`);
  return `${name}${aliases.length > 0 ? ` [${aliases.join()}]` : ""} (${oid})`;
}

function describeField(field: ECField): string {
  if (field instanceof ECFieldFp) return `prime, p = ${field.getP().toString(16)}`;
  const terms = field.getMidTermsOfReductionPolynomial();
  const m = field.getM();
  return terms
    ? `binary, ${[m, ...terms].map((k) => `x^${k}`).join(" + ")} + 1`
    : "binary, normal basis";
}

function describe(domain: object): string {
  if (!(domain instanceof ECParameterSpec)) return "EC parameters: implicitlyCA";
  const named = matchCurve(domain);
  const curve = domain.getCurve();
  const generator = domain.getGenerator();
  if (named && domain instanceof ECNamedCurveSpec) return describeNamed(named);
  return [
    `EC parameters: explicit${named ? `, equal to ${named.names[0]}` : ""}`,
    `field: ${curve.getField().getFieldSize()} bits, ${describeField(curve.getField())}`,
    `a: ${curve.getA().toString(16)}`,
    `b: ${curve.getB().toString(16)}`,
    `generator x: ${generator.getAffineX().toString(16)}`,
    `generator y: ${generator.getAffineY().toString(16)}`,
    `order: ${domain.getOrder().toString(16)}`,
    `cofactor: ${domain.getCofactor()}`,
  ].join("\n  ");
}

/** EC domain parameters. SunJCE encodes a known curve by name even if it was given as numbers. */
export function ecParameters(provider: "SunJCE" | "BC"): AlgorithmParametersSpi {
  return {
    engineAccept(spec) {
      if (spec instanceof ECImplicitlyCASpec) return spec;
      if (spec instanceof ECGenParameterSpec) {
        return curveNamed(spec.getName(), InvalidParameterSpecException).spec;
      }
      const domain = expectSpec(
        spec,
        ECParameterSpec,
        "an ECGenParameterSpec or an ECParameterSpec",
      );
      return provider === "SunJCE" ? preferName(domain) : domain;
    },
    engineDecode: (encoded) => readDomain(readDer(encoded, "the EC parameters")),
    engineEncode: writeDomain,
    engineConvert(spec, type) {
      if (!(spec instanceof ECParameterSpec)) {
        throw new InvalidParameterSpecException(
          "Cannot give implicitlyCA parameters as a curve: take the curve from the authority's certificate",
        );
      }
      const named = matchCurve(spec);
      return named && type === ECGenParameterSpec ? new ECGenParameterSpec(named.oid) : undefined;
    },
    engineToString: describe,
  };
}
