import type { KeyCodec, KeyInfo } from "@merlon/asymmetric";
import { malformed, readDer } from "@merlon/encodings/der";
import { DHPrivateKeySpec, DHPublicKeySpec } from "./dh/specs.ts";
import { checkGroup, ELGAMAL_OID, isElement, readGroup } from "./group.ts";
import { ElGamalPrivateKey, ElGamalPublicKey } from "./keys.ts";
import {
  type ElGamalKeySpec,
  ElGamalParameterSpec,
  ElGamalPrivateKeySpec,
  ElGamalPublicKeySpec,
} from "./specs.ts";

const PUBLIC = "the ElGamal public key";
const PRIVATE = "the ElGamal private key";

function publicKey(y: bigint, group: ElGamalParameterSpec): ElGamalPublicKey {
  if (isElement(y, group.getP())) return new ElGamalPublicKey(y, group);
  throw malformed(PUBLIC, "y must be from 2 to p − 2");
}

function privateKey(x: bigint, group: ElGamalParameterSpec): ElGamalPrivateKey {
  if (x > 0n && x < group.getP() - 1n) return new ElGamalPrivateKey(x, group);
  throw malformed(PRIVATE, "x must be from 1 to p − 2");
}

function read({ key, parameters }: KeyInfo, what: string): [bigint, ElGamalParameterSpec] {
  if (!parameters) throw malformed(what, "its group is missing");
  return [readDer(key, what).unsigned(), readGroup(parameters)];
}

function groupIn(spec: ElGamalKeySpec | DHPublicKeySpec | DHPrivateKeySpec): ElGamalParameterSpec {
  return checkGroup(
    "getParams" in spec ? spec.getParams() : new ElGamalParameterSpec(spec.getP(), spec.getG()),
  );
}

/** ElGamal keys in X.509, in PKCS #8 and as numbers. Like BC, it takes the keys of PKCS #3 too. */
export const ELGAMAL_KEYS: KeyCodec<ElGamalPublicKey, ElGamalPrivateKey> = {
  name: "ElGamal",
  oids: [ELGAMAL_OID, "1.2.840.113549.1.3.1"],
  public: {
    owns: (key) => key instanceof ElGamalPublicKey,
    decode: (info) => publicKey(...read(info, PUBLIC)),
    fromSpec: (spec) =>
      spec instanceof ElGamalPublicKeySpec || spec instanceof DHPublicKeySpec
        ? publicKey(spec.getY(), groupIn(spec))
        : undefined,
    toSpec: (key, type) =>
      type === ElGamalPublicKeySpec
        ? new ElGamalPublicKeySpec(key.getY(), key.getParams())
        : undefined,
  },
  private: {
    owns: (key) => key instanceof ElGamalPrivateKey,
    decode: (info) => privateKey(...read(info, PRIVATE)),
    fromSpec: (spec) =>
      spec instanceof ElGamalPrivateKeySpec || spec instanceof DHPrivateKeySpec
        ? privateKey(spec.getX(), groupIn(spec))
        : undefined,
    toSpec: (key, type) =>
      type === ElGamalPrivateKeySpec
        ? new ElGamalPrivateKeySpec(key.getX(), key.getParams())
        : undefined,
  },
};
