import {
  DSS_PLAIN,
  type DssPair,
  type DssPrivate,
  type DssPublic,
  dssSigner,
  type DssVariant,
  dssVerify,
  isInRange,
  KeptMessage,
  malformedSignature,
  messageFor,
  privateKeyFor,
  publicKeyFor,
  type SignatureScheme,
} from "@merlon/asymmetric";
import { byteLength, toBigInt } from "@merlon/encodings/der";
import { EC_KEYS } from "./codec.ts";
import type { ECPoint } from "./point.ts";
import { type Group, groupOf } from "./group.ts";
import { hostVerifier } from "./host_ecdsa.ts";

/** A private value, for `dssSign`. */
export function ecdsaPrivate(group: Group, x: bigint): DssPrivate {
  const commit = (k: bigint) =>
    toBigInt(group.multiplier(k).publicPoint().subarray(1, 1 + group.coordinateSize));
  return { order: group.order, x, commit };
}

/** A point that was validated, for `dssVerify`. */
export function ecdsaPublic(group: Group, point: ECPoint): DssPublic {
  return { order: group.order, combine: (u, v) => group.combine(u, v, point) };
}

/** Reads a signature; undefined where the provider answers false and does not throw. */
function readPair(variant: DssVariant, signature: Uint8Array, order: bigint): DssPair | undefined {
  const { provider, encoding } = variant;
  const isBc = provider === "BC";
  if (!isBc && encoding === DSS_PLAIN && signature.length !== 2 * byteLength(order)) {
    return undefined;
  }
  const pair = encoding.read(signature, order);
  if (isBc && (pair.r >= order || pair.s >= order)) {
    throw malformedSignature("a number in it is not below the order of the curve");
  }
  return isInRange(pair, order) ? pair : undefined;
}

/** The scheme of one name. */
export function ecdsaScheme(variant: DssVariant): SignatureScheme {
  return {
    signing(given, random) {
      const key = privateKeyFor(EC_KEYS, given, "to sign with ECDSA");
      const group = groupOf(key.getParams());
      const message = messageFor(variant.hash);
      const sign = dssSigner(variant, ecdsaPrivate(group, key.getS()), message, random);
      return { message, sign, backend: () => group.backend };
    },
    verifying(given) {
      const key = publicKeyFor(EC_KEYS, given, "to verify with ECDSA");
      const group = groupOf(key.getParams());
      const { hash } = variant;
      const host = hash && hostVerifier(key, hash);
      const kept = host && new KeptMessage(hash);
      const message = kept ?? messageFor(hash);
      return {
        message,
        backend: () => host ? "native" : "js",
        verify(signature) {
          const pair = readPair(variant, signature, group.order);
          if (!pair) return false;
          if (kept?.bytes) return host!(kept.bytes, pair);
          return dssVerify(ecdsaPublic(group, key.getW()), message.finish(), pair);
        },
      };
    },
  };
}
