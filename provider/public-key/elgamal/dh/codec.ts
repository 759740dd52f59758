import type { KeyCodec, KeyInfo } from "@merlon/asymmetric";
import { malformed, readDer } from "@merlon/encodings/der";
import { DHParameterSpec } from "../specs.ts";
import { checkDhGroup, DH_OID, isPublicValue, readDhGroup, X942_OID } from "./group.ts";
import { DHPrivateKey, DHPublicKey } from "./keys.ts";
import { DHPrivateKeySpec, DHPublicKeySpec } from "./specs.ts";

const PUBLIC = "the DH public key";
const PRIVATE = "the DH private key";

function publicKey(y: bigint, group: DHParameterSpec, encoded?: Uint8Array): DHPublicKey {
  if (isPublicValue(y, group)) return new DHPublicKey(y, group, encoded);
  throw malformed(PUBLIC, "y must be from 2 to p − 2, and in the generator's group");
}

function privateKey(x: bigint, group: DHParameterSpec, encoded?: Uint8Array): DHPrivateKey {
  if (x > 0n && x < group.getP() - 1n) return new DHPrivateKey(x, group, encoded);
  throw malformed(PRIVATE, "x must be from 1 to p − 2");
}

function read(info: KeyInfo, what: string): [bigint, DHParameterSpec, Uint8Array] {
  if (!info.parameters) throw malformed(what, "its group is missing");
  return [readDer(info.key, what).unsigned(), readDhGroup(info.parameters, info.oid), info.encoded];
}

function groupIn(spec: DHPublicKeySpec | DHPrivateKeySpec): DHParameterSpec {
  return checkDhGroup(new DHParameterSpec(spec.getP(), spec.getG()));
}

function numbersOf(group: DHParameterSpec): [bigint, bigint] {
  return [group.getP(), group.getG()];
}

/** Diffie–Hellman keys in X.509, in PKCS #8 and as numbers. */
export const DH_KEYS: KeyCodec<DHPublicKey, DHPrivateKey> = {
  name: "DH",
  oids: [DH_OID, X942_OID],
  public: {
    owns: (key) => key instanceof DHPublicKey,
    decode: (info) => publicKey(...read(info, PUBLIC)),
    fromSpec: (spec) =>
      spec instanceof DHPublicKeySpec ? publicKey(spec.getY(), groupIn(spec)) : undefined,
    toSpec: (key, type) =>
      type === DHPublicKeySpec
        ? new DHPublicKeySpec(key.getY(), ...numbersOf(key.getParams()))
        : undefined,
  },
  private: {
    owns: (key) => key instanceof DHPrivateKey,
    decode: (info) => privateKey(...read(info, PRIVATE)),
    fromSpec: (spec) =>
      spec instanceof DHPrivateKeySpec ? privateKey(spec.getX(), groupIn(spec)) : undefined,
    toSpec: (key, type) =>
      type === DHPrivateKeySpec
        ? new DHPrivateKeySpec(key.getX(), ...numbersOf(key.getParams()))
        : undefined,
  },
};
