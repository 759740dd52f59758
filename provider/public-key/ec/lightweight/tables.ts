import { checkString } from "@merlon/core/internal";
import { ECFieldFp } from "../fields.ts";
import { allCurves, findCurve } from "../named_curves.ts";
import type { ECNamedCurveSpec } from "../specs.ts";
import { primeCurveOf } from "./curves.ts";
import { ECDomainParameters } from "./domain.ts";

/** A table of curves. Names ignore case, and a curve over a binary field is refused. */
export interface NamedCurves {
  /** The parameters with this name, or null. */
  getByName(name: string): ECDomainParameters | null;
  /** The parameters with this object identifier, or null. */
  getByOID(oid: string | { getId(): string }): ECDomainParameters | null;
  /** The name of each curve. */
  getNames(): string[];
}

/** The table of the curves that have a name of this form. */
function tableOf(form: RegExp): NamedCurves {
  const nameAmong = (names: readonly string[]) => names.find((name) => form.test(name));
  function lookUp(name: string): ECDomainParameters | null {
    const found = findCurve(checkString(name, "the curve's name"));
    return found && nameAmong(found.names) ? new ECDomainParameters(found.spec) : null;
  }
  return {
    getByName: lookUp,
    getByOID: (oid) => lookUp(typeof oid === "string" ? oid : oid?.getId?.()),
    getNames: () => allCurves().flatMap(({ names }) => nameAmong(names) ?? []),
  };
}

/** The curves of SEC 2, such as "secp256k1". */
export const SECNamedCurves: NamedCurves = /* @__PURE__ */ tableOf(/^sec/);

/** The curves of FIPS 186, such as "P-256". */
export const NISTNamedCurves: NamedCurves = /* @__PURE__ */ tableOf(/^[PKB]-/);

/** The curve of GB/T 32918, "sm2p256v1". */
export const GMNamedCurves: NamedCurves = /* @__PURE__ */ tableOf(/^sm2/);

/** The curves of SEC 2 and GB/T 32918, for which Bouncy Castle has code of their own. */
export const CustomNamedCurves: NamedCurves = /* @__PURE__ */ tableOf(/^(sec|sm2)/);

/** All the curves that are known by name. It stands for both of Bouncy Castle's classes of this name. */
export const ECNamedCurveTable: NamedCurves & {
  /** The domain parameters with this name or object identifier, or null. Names ignore case. */
  getParameterSpec(name: string): ECNamedCurveSpec | null;
} = /* @__PURE__ */ Object.assign(/* @__PURE__ */ tableOf(/^/), {
  getParameterSpec(name: string): ECNamedCurveSpec | null {
    const spec = findCurve(checkString(name, "the curve's name"))?.spec ?? null;
    if (spec?.getCurve().getField() instanceof ECFieldFp) primeCurveOf(spec);
    return spec;
  },
});
