import {
  type KeyCodec,
  type KeyInfo,
  type PrivateForms,
  readForms,
  secretOf,
  setNamed,
  wipeForms,
} from "@merlon/asymmetric";
import { constantTimeEqual } from "@merlon/core/internal";
import { malformed, Tag } from "@merlon/encodings/der";
import { MLDSAPrivateKey, MLDSAPublicKey, setOf } from "./keys.ts";
import { keyHashIn, keyHashOf } from "./message.ts";
import { labelOf, type MlDsaFamily, type MlDsaSet } from "./sets.ts";
import { MLDSAPrivateKeySpec, MLDSAPublicKeySpec, SEED_SIZE } from "./specs.ts";

const WHAT = "the ML-DSA key";

function checkLength(bytes: Uint8Array, size: number | undefined, part: string): Uint8Array {
  if (bytes.length === size) return bytes;
  throw malformed(WHAT, `its ${part} has ${bytes.length} bytes, not ${size}`);
}

/** Whether the hash in an expanded key is that of the public key which its vectors give. */
function isConsistent({ library }: MlDsaSet, expanded: Uint8Array): boolean {
  try {
    return constantTimeEqual(keyHashOf(library.getPublicKey(expanded)), keyHashIn(expanded));
  } catch {
    return false; // The library throws for a coefficient that is out of range.
  }
}

/** The expanded key, after checking the forms by themselves and against each other. */
function expandedOf(set: MlDsaSet, { seed, expanded }: PrivateForms): Uint8Array {
  if (!seed) {
    if (isConsistent(set, checkLength(expanded!, set.library.lengths.secretKey, "expanded form"))) {
      return expanded!;
    }
    throw malformed(WHAT, "its secret vectors do not belong to its public key");
  }
  const { secretKey } = set.library.keygen(checkLength(seed, SEED_SIZE, "seed"));
  if (!expanded || constantTimeEqual(secretKey, expanded)) return secretKey;
  secretKey.fill(0);
  throw malformed(WHAT, "its seed and its expanded form are different keys");
}

/** The codec of a family. It refuses the keys of every other parameter set. */
export function mlDsaCodec(family: MlDsaFamily): KeyCodec<MLDSAPublicKey, MLDSAPrivateKey> {
  const { name, sets } = family;
  const publicKey = (set: MlDsaSet, bytes: Uint8Array) =>
    new MLDSAPublicKey(
      labelOf(family, set),
      set,
      checkLength(bytes, set.library.lengths.publicKey, "public key"),
    );

  /** Checks the forms, makes the key, and wipes them. */
  function privateKey(set: MlDsaSet, forms: PrivateForms): MLDSAPrivateKey {
    let expanded: Uint8Array | undefined;
    try {
      expanded = expandedOf(set, forms);
      return new MLDSAPrivateKey(labelOf(family, set), set, { seed: forms.seed, expanded }, forms);
    } finally {
      expanded?.fill(0);
      wipeForms(forms);
    }
  }

  function setIn({ oid, parameters }: KeyInfo): MlDsaSet {
    if (!parameters || parameters.tag === Tag.NULL) return sets.find((set) => set.oid === oid)!;
    throw malformed(WHAT, "its algorithm identifier must have no parameters");
  }

  function setFor(spec: MLDSAPublicKeySpec | MLDSAPrivateKeySpec): MlDsaSet {
    const set = setNamed(sets, spec.getParameterSpec());
    if (set) return set;
    throw malformed(
      `the ${name} key`,
      `the specification is for ${spec.getParameterSpec().getName()}`,
    );
  }

  return {
    name,
    oids: sets.map(({ oid }) => oid),
    public: {
      owns: (key) => key instanceof MLDSAPublicKey && sets.includes(setOf(key)!),
      decode: (info) => publicKey(setIn(info), info.key),
      fromSpec: (spec) =>
        spec instanceof MLDSAPublicKeySpec
          ? publicKey(setFor(spec), spec.getPublicData())
          : undefined,
      toSpec: (key, type) =>
        type === MLDSAPublicKeySpec
          ? new MLDSAPublicKeySpec(key.getParams(), key.getPublicData())
          : undefined,
    },
    private: {
      owns: (key) => key instanceof MLDSAPrivateKey && sets.includes(setOf(key)!),
      decode(info) {
        const set = setIn(info);
        const sizes = { seed: SEED_SIZE, expanded: set.library.lengths.secretKey! };
        const { seed, expanded } = readForms(info.key, sizes, WHAT);
        return privateKey(set, { seed: seed?.slice(), expanded: expanded?.slice() });
      },
      fromSpec(spec) {
        if (!(spec instanceof MLDSAPrivateKeySpec)) return undefined;
        if (spec.isSeed()) return privateKey(setFor(spec), { seed: spec.getSeed() });
        const key = privateKey(setFor(spec), { expanded: spec.getPrivateData() });
        const claimed = spec.getPublicData();
        if (!claimed || constantTimeEqual(keyHashOf(claimed), keyHashIn(secretOf(key).expanded))) {
          return key;
        }
        key.destroy();
        throw malformed(WHAT, "the public data belongs to another private key");
      },
      toSpec(key, type) {
        if (type !== MLDSAPrivateKeySpec) return undefined;
        const { seed, expanded } = secretOf(key);
        return seed
          ? new MLDSAPrivateKeySpec(key.getParams(), seed)
          : new MLDSAPrivateKeySpec(key.getParams(), expanded, key.getPublicKey().getPublicData());
      },
    },
  };
}
