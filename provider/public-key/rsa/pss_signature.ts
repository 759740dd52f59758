// The names of PSS, and each provider's rules for its parameters.

import {
  HashedMessage,
  hasSize,
  type MessageInput,
  type ProviderName,
  type SignatureScheme,
  WholeMessage,
} from "@merlon/asymmetric";
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  SignatureException,
} from "@merlon/core";
import { enforcePolicy } from "@merlon/jce/internal";
import { type HashRow, SHA1 } from "@merlon/symmetric/digests";
import type { RSAPrivateKey, RSAPublicKey } from "./keys.ts";
import { pssFits, pssSign, pssVerify } from "./pss.ts";
import { type PssSettings, pssSettings, pssSpec } from "./pss_parameters.ts";
import { signerKey, verifierKey } from "./signing_keys.ts";
import { privateOperationOf, publicOperationOf, type RawRsa } from "./trapdoor.ts";

/** One name of PSS. */
export interface PssVariant {
  /** Whose rules apply. SunJCE has no default parameters, and BC's are SHA-1's. */
  readonly provider: ProviderName;
  /** The digest that the name states, if it states one. */
  readonly hash?: HashRow;
  /** Whether the caller passes a digest as the message. */
  readonly isRaw?: boolean;
}

function lacksParameters(): never {
  throw new SignatureException(
    "Cannot use RSASSA-PSS without parameters: pass a PSSParameterSpec to setParameter",
  );
}

/** SunJCE takes a key before the parameters, and refuses only a message without them. */
const NO_MESSAGE: MessageInput = { update: lacksParameters, finish: lacksParameters, reset() {} };

/** Refuses settings that the parameters in a key forbid (RFC 4055, 3.3). */
function checkRestriction(key: RSAPublicKey | RSAPrivateKey, settings: PssSettings): void {
  if (key.getParams() === null) return;
  const { hash, maskHash, saltLength } = pssSettings(key.getParams(), InvalidKeyException);
  const sameHashes = hash === settings.hash && maskHash === settings.maskHash;
  if (sameHashes && saltLength <= settings.saltLength) return;
  throw new InvalidKeyException(
    `Cannot use those PSS parameters with this key: it is for ${hash.name}, MGF1 with ${maskHash.name} and at least ${saltLength} bytes of salt`,
  );
}

/** The scheme of one name. */
export function pssScheme({ provider, hash, isRaw }: PssVariant): SignatureScheme<PssSettings> {
  const named = hash ?? SHA1;
  const defaults = provider === "BC"
    ? { hash: named, maskHash: named, saltLength: named.size }
    : undefined;

  function start(key: RSAPublicKey | RSAPrivateKey, rsa: RawRsa, settings?: PssSettings) {
    if (!settings) return NO_MESSAGE;
    enforcePolicy(`RSASSA-PSS with ${settings.hash.name}`, settings.hash.grade);
    if (provider === "SunJCE") checkRestriction(key, settings);
    const { size, name, create } = settings.hash;
    if (pssFits(rsa, settings)) return isRaw ? new WholeMessage(size) : new HashedMessage(create());
    throw new InvalidKeyException(
      `Cannot fit ${name} and ${settings.saltLength} bytes of salt in a ${rsa.bits}-bit modulus: use a longer key, or less salt`,
    );
  }

  return {
    accept(spec) {
      const settings = pssSettings(spec, InvalidAlgorithmParameterException);
      if (!hash || settings.hash === hash) return settings;
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${settings.hash.name} under a name with ${hash.name}: use "RSASSA-PSS"`,
      );
    },
    report: (settings = defaults) =>
      settings
        ? { algorithm: provider === "BC" ? "PSS" : "RSASSA-PSS", spec: pssSpec(settings) }
        : null,
    signing(given, random, settings = defaults) {
      const key = signerKey(given);
      const rsa = privateOperationOf(key);
      const message = start(key, rsa, settings);
      return {
        message,
        backend: () => rsa.backend(),
        sign: () => pssSign(rsa, settings!, message.finish(), random ?? undefined),
      };
    },
    verifying(given, settings = defaults) {
      const key = verifierKey(given);
      const rsa = publicOperationOf(key);
      const message = start(key, rsa, settings);
      return {
        message,
        backend: () => rsa.backend(),
        verify: (signature) =>
          hasSize(signature, rsa.blockSize, provider) &&
          pssVerify(rsa, settings!, message.finish(), signature),
      };
    },
  };
}
