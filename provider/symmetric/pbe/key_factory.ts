import { InvalidKeyException, InvalidKeySpecException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import type { SecretKeyFactorySpi, ServiceOf } from "@merlon/jce";
import { checkIterations } from "@merlon/pbkdf/internal";
import { hasPassword, notAPassword, type PBEKey } from "./key.ts";
import { PBEKeySpec } from "./key_spec.ts";
import type { KeyFactoryRow } from "./scheme.ts";

/** BC's name for the keys of all its PBKDF2 factories, and for the factory with SHA-1. */
const ANY_PBKDF2 = "PBKDF2";

/** What made a key of that name, and so what that factory must do with the key's specification. */
const makers = /* @__PURE__ */ new WeakMap<PBEKey | PBEKeySpec, KeyFactoryRow["makeKey"]>();

function specOf(key: PBEKey): PBEKeySpec {
  const salt = key.getSalt();
  if (!salt) return new PBEKeySpec(key.getPassword());
  const encoded = key.getEncoded().fill(0);
  const spec = new PBEKeySpec(key.getPassword(), salt, key.getIterationCount(), 8 * encoded.length);
  if (makers.has(key)) makers.set(spec, makers.get(key)!);
  return spec;
}

function createFactory({ names: [name], makeKey }: KeyFactoryRow): SecretKeyFactorySpi {
  function engineGenerateSecret(spec: unknown): PBEKey {
    if (!(spec instanceof PBEKeySpec)) {
      throw new InvalidKeySpecException(
        `Cannot make a ${name} key from ${describeType(spec)}: pass a PBEKeySpec`,
      );
    }
    checkIterations(spec.getIterationCount(), InvalidKeySpecException);
    const make = (name === ANY_PBKDF2 && makers.get(spec)) || makeKey;
    const key = make(spec);
    if (key.getAlgorithm() === ANY_PBKDF2) makers.set(key, make);
    return key;
  }

  return {
    engineGenerateSecret,
    engineGetKeySpec(key, type) {
      if (hasPassword(key) && type === PBEKeySpec) return specOf(key);
      throw new InvalidKeySpecException(
        `Cannot describe a key for ${key.getAlgorithm()} that way: ${name} gives a password's key as a PBEKeySpec`,
      );
    },
    engineTranslateKey(key) {
      if (!hasPassword(key)) throw notAPassword(key, name);
      try {
        return engineGenerateSecret(specOf(key));
      } catch (error) {
        throw error instanceof InvalidKeySpecException
          ? new InvalidKeyException(error.message)
          : error;
      }
    },
  };
}

/** The service that makes a row's keys from passwords. */
export function pbeKeyFactory(row: KeyFactoryRow): ServiceOf<"SecretKeyFactory"> {
  const { names: [algorithm, ...aliases], grade } = row;
  return { type: "SecretKeyFactory", algorithm, aliases, grade, create: () => createFactory(row) };
}
