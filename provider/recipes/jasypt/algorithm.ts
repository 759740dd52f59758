// Finds Jasypt's cipher and key without the registered providers, so that their tables stay out of
// a bundle. The policy on `Security` still applies.

import { NoSuchAlgorithmException } from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import { Cipher, Provider, type SecretKey } from "@merlon/jce";
import { closest } from "@merlon/jce/internal";
import { PBEKeySpec } from "@merlon/pbe";
import {
  bcSchemes,
  isSunPassword,
  laterSunKey,
  pbeCipher,
  type PbeScheme,
  sunSchemes,
} from "@merlon/pbe/internal";
import type { Settings } from "./options.ts";

/** An algorithm, ready for a salt. */
export interface Keyed {
  /** The standard name. */
  readonly name: string;
  /** The provider that has it. */
  readonly provider: string;
  /** The cipher. */
  readonly cipher: Cipher;
  /** The password's key. */
  readonly key: SecretKey;
  /** Whether Java 17 would have refused the password. */
  readonly needsLaterJava: boolean;
}

const schemes = /* @__PURE__ */ lazy((): [provider: string, scheme: PbeScheme][] => [
  ...sunSchemes().map((scheme): [string, PbeScheme] => ["SunJCE", scheme]),
  ...bcSchemes().map((scheme): [string, PbeScheme] => ["BC", scheme]),
]);

function find({ algorithm, provider }: Settings): [provider: string, scheme: PbeScheme] {
  const offered = schemes().filter(([owner]) => owner === (provider ?? owner));
  const wanted = algorithm.toUpperCase();
  const found = offered.find(([, { names }]) =>
    names.some((name) => name.toUpperCase() === wanted)
  );
  if (found) return found;
  const meant = closest(algorithm, offered.flatMap(([, { names }]) => names));
  throw new NoSuchAlgorithmException(
    `No password-based cipher "${algorithm}"${provider ? ` in ${provider}` : ""}: ${
      meant
        ? `did you mean "${meant}"?`
        : 'Merlon lacks it. Use one such as "PBEWithHmacSHA512AndAES_256"'
    }`,
  );
}

/** Makes the cipher and the key that the settings name. */
export function keyedAlgorithm(settings: Settings): Keyed {
  const [provider, scheme] = find(settings);
  const [name] = scheme.names;
  const { password } = settings;
  const needsLaterJava = provider === "SunJCE" && !isSunPassword(password);
  return {
    name,
    provider,
    cipher: Cipher.getInstance(name, new Provider(provider, "", "", () => [pbeCipher(scheme)])),
    key: needsLaterJava ? laterSunKey(name, password) : scheme.makeKey(new PBEKeySpec(password)),
    needsLaterJava,
  };
}
