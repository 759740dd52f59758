import type { KeyCodec, KeyInfo } from "@merlon/asymmetric";
import { malformed, readDer, Tag } from "@merlon/encodings/der";
import { checkGroup, DSA_OID, isInSubgroup, readGroup } from "./group.ts";
import { DSAPrivateKey, DSAPublicKey } from "./keys.ts";
import { type DSAParameterSpec, DSAPrivateKeySpec, DSAPublicKeySpec } from "./specs.ts";

const PUBLIC = "the DSA public key";
const PRIVATE = "the DSA private key";

function publicKey(y: bigint, group: DSAParameterSpec): DSAPublicKey {
  if (isInSubgroup(y, group)) return new DSAPublicKey(y, group);
  throw malformed(PUBLIC, "y is not in the generator's group");
}

function privateKey(x: bigint, group: DSAParameterSpec): DSAPrivateKey {
  if (x > 0n && x < group.getQ()) return new DSAPrivateKey(x, group);
  throw malformed(PRIVATE, "x must be from 1 to q − 1");
}

function read({ key, parameters }: KeyInfo, what: string): [bigint, DSAParameterSpec] {
  if (parameters?.tag !== Tag.SEQUENCE) throw malformed(what, "its group is missing");
  return [readDer(key, what).unsigned(), readGroup(parameters)];
}

function numbersOf(group: DSAParameterSpec): [bigint, bigint, bigint] {
  return [group.getP(), group.getQ(), group.getG()];
}

/** DSA keys in X.509, in PKCS #8 and as numbers. The second identifier is the OIW's older one. */
export const DSA_KEYS: KeyCodec<DSAPublicKey, DSAPrivateKey> = {
  name: "DSA",
  oids: [DSA_OID, "1.3.14.3.2.12"],
  public: {
    owns: (key) => key instanceof DSAPublicKey,
    decode: (info) => publicKey(...read(info, PUBLIC)),
    fromSpec: (spec) =>
      spec instanceof DSAPublicKeySpec ? publicKey(spec.getY(), checkGroup(spec)) : undefined,
    toSpec: (key, type) =>
      type === DSAPublicKeySpec
        ? new DSAPublicKeySpec(key.getY(), ...numbersOf(key.getParams()))
        : undefined,
  },
  private: {
    owns: (key) => key instanceof DSAPrivateKey,
    decode: (info) => privateKey(...read(info, PRIVATE)),
    fromSpec: (spec) =>
      spec instanceof DSAPrivateKeySpec ? privateKey(spec.getX(), checkGroup(spec)) : undefined,
    toSpec: (key, type) =>
      type === DSAPrivateKeySpec
        ? new DSAPrivateKeySpec(key.getX(), ...numbersOf(key.getParams()))
        : undefined,
  },
};
