import { EncodedKeyFactory, type ProviderName, SchemeAgreement } from "@merlon/asymmetric";
import {
  type Curve,
  curveCodec,
  type CurveFamily,
  curveGenerator,
  ED25519,
  ED448,
  EDDSA,
  eddsaScheme,
  X25519,
  X448,
  XDH,
  xdhBinder,
} from "@merlon/edwards/internal";
import type { Service } from "@merlon/jce";
import type { NameTable } from "./name_table.ts";
import { signature } from "./signature_names.ts";

const grade = "recommended";

/** A name for all of these curves, and then one for each. */
function names(
  name: string,
  curves: Curve[],
): { name: string; aliases: string[]; curves: Curve[] }[] {
  return [
    { name, aliases: [], curves },
    ...curves.map((curve) => ({ name: curve.name, aliases: [curve.oid], curves: [curve] })),
  ];
}

function keyServices(family: CurveFamily, aliases: string[]): Service[] {
  const row = { algorithm: family.name, aliases, grade } as const;
  const codec = curveCodec(family);
  return [
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(codec) },
    { type: "KeyPairGenerator", ...row, create: () => curveGenerator(family) },
  ];
}

function services(provider: ProviderName): Service[] {
  return [
    ...names("EdDSA", [ED25519, ED448]).flatMap(({ name, aliases, curves }) => {
      const family = { name, curves, provider, kind: EDDSA };
      return [
        signature([name, ...aliases], eddsaScheme(family), grade),
        ...keyServices(family, aliases),
      ];
    }),
    ...names("XDH", [X25519, X448]).flatMap(({ name, aliases, curves }): Service[] => {
      const family = { name, curves, provider, kind: XDH };
      const bind = xdhBinder(family);
      const create = () => new SchemeAgreement(name, provider, bind);
      return [
        { type: "KeyAgreement", algorithm: name, aliases, grade, create },
        ...keyServices(family, aliases),
      ];
    }),
  ];
}

/** Ed25519, Ed448, X25519 and X448. */
export const edwardsTable: NameTable = {
  sunJce: () => services("SunJCE"),
  bc: () => services("BC"),
};
