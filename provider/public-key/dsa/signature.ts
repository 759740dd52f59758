import {
  type DssPrivate,
  type DssPublic,
  dssSigner,
  type DssVariant,
  dssVerify,
  isInRange,
  malformedSignature,
  messageFor,
  type MessageInput,
  modPow,
  privateKeyFor,
  publicKeyFor,
  randomBits,
  type SignatureScheme,
  WholeMessage,
} from "@merlon/asymmetric";
import { InvalidKeyException } from "@merlon/core";
import { bitLength } from "@merlon/encodings/der";
import { DSA_KEYS } from "./codec.ts";
import type { DSAParams } from "./specs.ts";

/** The length of the only digest that SunJCE's "NONEwithDSA" takes. */
const SUN_RAW_SIZE = 20;

/** A private value, for `dssSign`. */
export function dsaPrivate(group: DSAParams, x: bigint): DssPrivate {
  const order = group.getQ();
  // A random multiple of the order changes no result, and hides the length and the bits of k.
  const commit = (k: bigint) =>
    modPow(group.getG(), k + (randomBits(64) + 1n) * order, group.getP());
  return { order, x, commit };
}

/** A public value that was validated, for `dssVerify`. */
export function dsaPublic(group: DSAParams, y: bigint): DssPublic {
  const p = group.getP();
  return {
    order: group.getQ(),
    combine: (u, v) => modPow(group.getG(), u, p) * modPow(y, v, p) % p,
  };
}

/** The scheme of one name. */
export function dsaScheme(variant: DssVariant): SignatureScheme {
  const { hash, encoding } = variant;
  const isSun = variant.provider === "SunJCE";
  const newMessage = (): MessageInput =>
    isSun && !hash ? new WholeMessage(SUN_RAW_SIZE) : messageFor(hash);
  return {
    signing(given, random) {
      const key = privateKeyFor(DSA_KEYS, given, "to sign with DSA");
      const bits = bitLength(key.getParams().getQ());
      if (isSun && hash && 8 * hash.size < bits) {
        throw new InvalidKeyException(
          `Cannot sign with ${hash.name} under a key whose q has ${bits} bits: use a digest at least as long`,
        );
      }
      const message = newMessage();
      const sign = dssSigner(variant, dsaPrivate(key.getParams(), key.getX()), message, random);
      return { message, sign, backend: () => "js" };
    },
    verifying(given) {
      const key = publicKeyFor(DSA_KEYS, given, "to verify with DSA");
      const numbers = dsaPublic(key.getParams(), key.getY());
      const message = newMessage();
      return {
        message,
        backend: () => "js",
        verify(signature) {
          const pair = encoding.read(signature, numbers.order);
          // Both providers throw for a number that is too large, and only SunJCE for a zero.
          const isTooLarge = pair.r >= numbers.order || pair.s >= numbers.order;
          if (isSun ? !isInRange(pair, numbers.order) : isTooLarge) {
            throw malformedSignature("a number in it is not from 1 to q − 1");
          }
          return dssVerify(numbers, message.finish(), pair);
        },
      };
    },
  };
}
