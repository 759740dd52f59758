import {
  EC_OID,
  type KeyCodec,
  type KeyInfo,
  privateKeyFor,
  publicKeyFor,
} from "@merlon/asymmetric";
import { expectEnd, malformed, readDer, Tag, takeOptional, toBigInt } from "@merlon/encodings/der";
import { constantTimeEqual } from "@merlon/core/internal";
import type { Key } from "@merlon/jce";
import { readDomain } from "./domain.ts";
import { groupOf } from "./group.ts";
import { ECPrivateKey, ECPublicKey, writePrivateKey } from "./keys.ts";
import { preferName } from "./named_curves.ts";
import { ECParameterSpec, ECPrivateKeySpec, ECPublicKeySpec } from "./specs.ts";

const PUBLIC = "the EC public key";
const PRIVATE = "the EC private key";
const BAD_POINT = "its point is not on the curve, or not in the generator's group";

function domainOf({ parameters }: KeyInfo, what: string): ECParameterSpec {
  const domain = parameters && readDomain(readDer(parameters.encoded, what));
  if (domain instanceof ECParameterSpec) return domain;
  throw malformed(what, "it does not state its curve");
}

function decodePublic(info: KeyInfo): ECPublicKey {
  const domain = domainOf(info, PUBLIC);
  const point = groupOf(domain).decode(info.key);
  if (point) return new ECPublicKey(point, domain);
  throw malformed(PUBLIC, BAD_POINT);
}

function checkScalar(scalar: bigint, domain: ECParameterSpec): bigint {
  groupOf(domain);
  if (scalar > 0n && scalar < domain.getOrder()) return scalar;
  throw malformed(PRIVATE, "its private value is out of range");
}

/** Reads `ECPrivateKey` (RFC 5915). A public point in it must belong to the private value. */
function decodePrivate(info: KeyInfo): ECPrivateKey {
  const domain = domainOf(info, PRIVATE);
  const group = groupOf(domain);
  const [version, value, ...rest] = readDer(info.key, PRIVATE).sequence(2, 4);
  version.number("the version", 1, 1);
  takeOptional(rest, Tag.EXPLICIT);
  const stated = takeOptional(rest, Tag.EXPLICIT + 1)?.explicit(1).bits();
  expectEnd(rest);
  const scalar = checkScalar(toBigInt(value.octets()), domain);
  if (stated) {
    const point = group.decode(stated);
    const derived = group.derivePublic(scalar);
    if (!point || !constantTimeEqual(group.encode(point), derived)) {
      throw malformed(PRIVATE, "its public point and its private value do not agree");
    }
  }
  return new ECPrivateKey(scalar, domain, info.encoded);
}

/** EC keys in X.509, in PKCS #8 and as numbers, which each provider encodes in its own way. */
export function ecKeys(provider: "SunJCE" | "BC"): KeyCodec<ECPublicKey, ECPrivateKey> {
  const isBc = provider === "BC";
  const domainIn = (spec: ECPublicKeySpec | ECPrivateKeySpec) =>
    isBc ? spec.getParams() : preferName(spec.getParams());
  return {
    name: "EC",
    oids: [EC_OID],
    public: {
      owns: (key) => key instanceof ECPublicKey,
      decode: decodePublic,
      fromSpec(spec) {
        if (!(spec instanceof ECPublicKeySpec)) return undefined;
        if (!groupOf(spec.getParams()).contains(spec.getW())) throw malformed(PUBLIC, BAD_POINT);
        return new ECPublicKey(spec.getW(), domainIn(spec));
      },
      toSpec: (key, type) =>
        type === ECPublicKeySpec ? new ECPublicKeySpec(key.getW(), key.getParams()) : undefined,
    },
    private: {
      owns: (key) => key instanceof ECPrivateKey,
      decode: decodePrivate,
      fromSpec(spec) {
        if (!(spec instanceof ECPrivateKeySpec)) return undefined;
        const domain = domainIn(spec);
        const scalar = checkScalar(spec.getS(), domain);
        return new ECPrivateKey(
          scalar,
          domain,
          writePrivateKey(scalar, domain, { repeatsDomain: isBc }),
        );
      },
      toSpec: (key, type) =>
        type === ECPrivateKeySpec ? new ECPrivateKeySpec(key.getS(), key.getParams()) : undefined,
    },
  };
}

/** EC keys for a service that only takes them, and so has no encoding to choose. */
export const EC_KEYS: KeyCodec<ECPublicKey, ECPrivateKey> = /* @__PURE__ */ ecKeys("BC");

/** The size in bits of the field of a public or private EC key. `purpose` is as in `publicKeyFor`. */
export function fieldSizeOf(key: Key, purpose: string): number {
  const own = key.getFormat() === "PKCS#8"
    ? privateKeyFor(EC_KEYS, key, purpose)
    : publicKeyFor(EC_KEYS, key, purpose);
  return own.getParams().getCurve().getFieldSize();
}
