import {
  type KeyCodec,
  type KeyInfo,
  type PrivateForms,
  secretOf,
  setNamed,
  wipeForms,
} from "@merlon/asymmetric";
import { malformed, Tag } from "@merlon/encodings/der";
import { constantTimeEqual } from "@merlon/core/internal";
import { MLKEMPrivateKeySpec, MLKEMPublicKeySpec } from "./key_specs.ts";
import { soundPrivate, soundPublic } from "./key_material.ts";
import { LatticePrivateKey, LatticePublicKey, variantOf } from "./keys.ts";
import type { KeyFamily, Variant } from "./variants.ts";

/** What reads and checks a family's keys. */
export type LatticeCodec = KeyCodec<LatticePublicKey, LatticePrivateKey>;

/** Checks the forms of a private key, makes the key, and wipes them. */
function privateKeyOf(
  { label }: KeyFamily,
  variant: Variant,
  forms: PrivateForms,
): LatticePrivateKey {
  try {
    const material = soundPrivate(variant.kem, forms);
    return new LatticePrivateKey(label ?? variant.kem.name, variant, material, forms);
  } finally {
    wipeForms(forms);
  }
}

/** The codec of a family. It refuses the keys of every other parameter set. */
export function codecOf(family: KeyFamily): LatticeCodec {
  const { name, variants, label } = family;
  const what = `the ${name} key`;
  const inFamily = (key: object) => variants.includes(variantOf(key)!);
  const publicKeyOf = (variant: Variant, bytes: Uint8Array) =>
    new LatticePublicKey(label ?? variant.kem.name, variant, soundPublic(variant.kem, bytes));

  function variantIn({ oid, parameters }: KeyInfo): Variant {
    if (parameters && parameters.tag !== Tag.NULL) {
      throw malformed(what, "its algorithm identifier must have no parameters");
    }
    return variants.find((variant) => variant.oid === oid)!;
  }

  function variantFor(spec: MLKEMPublicKeySpec | MLKEMPrivateKeySpec): Variant {
    const parameters = spec.getParameterSpec();
    const variant = setNamed(variants, parameters);
    if (variant) return variant;
    throw malformed(what, `the specification is for ${parameters.getName()}`);
  }

  return {
    name,
    oids: variants.map(({ oid }) => oid),
    public: {
      owns: (key) => key instanceof LatticePublicKey && inFamily(key),
      decode(info) {
        const variant = variantIn(info);
        return publicKeyOf(variant, variant.encoding.readPublic(variant.kem, info.key));
      },
      fromSpec(spec) {
        if (!(spec instanceof MLKEMPublicKeySpec)) return undefined;
        return publicKeyOf(variantFor(spec), spec.getPublicData());
      },
      toSpec(key, type) {
        if (type !== MLKEMPublicKeySpec) return undefined;
        return new MLKEMPublicKeySpec(key.getParameterSpec(), key.getPublicData());
      },
    },
    private: {
      owns: (key) => key instanceof LatticePrivateKey && inFamily(key),
      decode(info) {
        const variant = variantIn(info);
        const { kem, encoding } = variant;
        return privateKeyOf(family, variant, encoding.readPrivate(kem, info.key, info.encoded));
      },
      fromSpec(spec) {
        if (!(spec instanceof MLKEMPrivateKeySpec)) return undefined;
        const variant = variantFor(spec);
        if (spec.isSeed()) return privateKeyOf(family, variant, { seed: spec.getSeed() });
        const key = privateKeyOf(family, variant, { expanded: spec.getPrivateData() });
        const claimed = spec.getPublicData();
        if (!claimed || constantTimeEqual(claimed, key.getPublicKey().getPublicData())) return key;
        key.destroy();
        throw malformed(what, "the public data belongs to another private key");
      },
      toSpec(key, type) {
        if (type !== MLKEMPrivateKeySpec) return undefined;
        const parameters = key.getParameterSpec();
        const { seed, expanded } = secretOf(key);
        return seed
          ? new MLKEMPrivateKeySpec(parameters, seed)
          : new MLKEMPrivateKeySpec(parameters, expanded, key.getPublicKey().getPublicData());
      },
    },
  };
}
