/**
 * Reads encoded keys into the classes of Bouncy Castle's lightweight API.
 *
 * @module
 */

import { type AsymmetricKeyParameter, describeEntry, withKeyFile } from "@merlon/asymmetric";
import type { ByteArray } from "@merlon/core";
import { checkAbsent } from "@merlon/core/internal";
import { ECUtil } from "@merlon/ec";
import { EC_KEYS } from "@merlon/ec/internal";
import { Ed25519PrivateKeyParameters, Ed25519PublicKeyParameters } from "@merlon/edwards";
import { curveCodec, ED25519, EDDSA } from "@merlon/edwards/internal";
import { malformed } from "@merlon/encodings/der";
import { ANY_RSA_KEYS, rsaParametersOf } from "@merlon/rsa/internal";

/** Makes RSA, EC and Ed25519 keys for the lightweight API. */
export interface LightweightKeyFactory {
  /** Reads a key from its encoding, or from its `…KeyInfo`. Anything else is an `IOException`. */
  createKey(source: ByteArray | { getEncoded(): Uint8Array }): AsymmetricKeyParameter;
}

function factoryOf(half: "public" | "private"): LightweightKeyFactory {
  const what = `the ${half} key`;
  const isPublic = half === "public";
  return {
    createKey(source, defaults?: unknown) {
      checkAbsent(defaults, "the default parameters", "createKey");
      const encoded = (source as { getEncoded?(): Uint8Array })?.getEncoded?.();
      return withKeyFile(encoded ?? source as ByteArray, { what, kinds: [half] }, (entry) => {
        const { info } = entry;
        if (ANY_RSA_KEYS.oids.includes(info.oid)) {
          return rsaParametersOf(ANY_RSA_KEYS[half].decode(info));
        }
        if (EC_KEYS.oids.includes(info.oid)) {
          const key = EC_KEYS[half].decode(info);
          return isPublic
            ? ECUtil.generatePublicKeyParameter(key)
            : ECUtil.generatePrivateKeyParameter(key);
        }
        if (info.oid !== ED25519.oid) {
          throw malformed(what, `it is ${describeEntry(entry)}, not one of RSA, EC or Ed25519`);
        }
        const codec = curveCodec({
          kind: EDDSA,
          name: "Ed25519",
          provider: "BC",
          curves: [ED25519],
        });
        return isPublic
          ? new Ed25519PublicKeyParameters(codec.public.decode(info).getPointEncoding())
          : new Ed25519PrivateKeyParameters(codec.private.decode(info).getBytes());
      });
    },
  };
}

/** Reads a private key in PKCS #8. */
export const PrivateKeyFactory: LightweightKeyFactory = /* @__PURE__ */ factoryOf("private");

/** Reads a public key in X.509. */
export const PublicKeyFactory: LightweightKeyFactory = /* @__PURE__ */ factoryOf("public");
