import { type Agreeing, modPow, privateKeyFor, publicKeyFor } from "@merlon/asymmetric";
import { InvalidKeyException } from "@merlon/core";
import { byteLength, toBigInt, toBytes } from "@merlon/encodings/der";
import type { Key } from "@merlon/jce";
import { isElement } from "../group.ts";
import { DHParameterSpec } from "../specs.ts";
import { DH_KEYS } from "./codec.ts";
import { isPublicValue } from "./group.ts";
import { DHPublicKey } from "./keys.ts";

/** Diffie–Hellman under a private key. */
export function bindDh(given: Key): Agreeing {
  const key = privateKeyFor(DH_KEYS, given, "to start DH");
  const group = key.getParams();
  const p = group.getP();
  const x = key.getX();
  const secretSize = byteLength(p);
  const matches = (spec: object) =>
    spec instanceof DHParameterSpec && spec.getP() === p && spec.getG() === group.getG();
  return {
    secretSize,
    matches,
    trimsForTls: true,
    backend: () => "js",
    intermediate: (secret) =>
      new DHPublicKey(toBigInt(secret), new DHParameterSpec(p, group.getG())),
    agree(other) {
      const peer = publicKeyFor(DH_KEYS, other, "as the other party's in DH");
      if (!matches(peer.getParams())) {
        throw new InvalidKeyException(
          "Cannot agree with a key of another group: make both keys with the same p and g",
        );
      }
      // Our group decides, because the other party's key may leave q out.
      const secret = isPublicValue(peer.getY(), group) ? modPow(peer.getY(), x, p) : 0n;
      if (isElement(secret, p)) return toBytes(secret, secretSize);
      throw new InvalidKeyException(
        "Cannot agree with a value outside the generator's group: pass an undamaged key",
      );
    },
  };
}
