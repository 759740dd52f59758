import { type Agreeing, privateKeyFor, publicKeyFor } from "@merlon/asymmetric";
import { InvalidKeyException } from "@merlon/core";
import type { Key } from "@merlon/jce";
import { EC_KEYS } from "./codec.ts";
import { groupOf } from "./group.ts";
import { sameDomain } from "./named_curves.ts";

/** ECDH under a private key. A public key's point was validated when the key was made. */
export function bindEcdh(given: Key): Agreeing {
  const key = privateKeyFor(EC_KEYS, given, "to start ECDH");
  const group = groupOf(key.getParams());
  const multiplier = group.multiplier(key.getS());
  const { backend } = group;
  return {
    secretSize: group.coordinateSize,
    backend: () => backend,
    agree(other) {
      const peer = publicKeyFor(EC_KEYS, other, "as the other party's in ECDH");
      if (sameDomain(peer.getParams(), key.getParams()) && group.contains(peer.getW())) {
        return multiplier.sharedSecret(peer.getW());
      }
      throw new InvalidKeyException(`Cannot agree with an ${peer}: pass a key on our key's curve`);
    },
  };
}
