// The `SecretKeyFactory` of DES and triple DES. SunJCE cuts a key to size and sets its parity; BC
// keeps the bytes as they are.

import { InvalidKeyException, InvalidKeySpecException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { DESedeKeySpec, DESKeySpec } from "@merlon/des-keys";
import { setOddParity } from "@merlon/des-keys/internal";
import {
  type Key,
  type KeySpec,
  type SecretKeyFactorySpi,
  SecretKeySpec,
  type ServiceOf,
} from "@merlon/jce";
import { keyBytes, type Keying } from "@merlon/symmetric";
import { twoKeyTriple } from "./des_generators.ts";

/** Passes `bytes` to `use`, and then wipes them. */
function consume<T>(bytes: Uint8Array, use: (bytes: Uint8Array) => T): T {
  try {
    return use(bytes);
  } finally {
    bytes.fill(0);
  }
}

/** Runs `action` for a method whose refusals are all about specifications. */
function refusingSpecs<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof InvalidKeyException ? new InvalidKeySpecException(error.message) : error;
  }
}

function createFactory(name: string, provider: "SunJCE" | "BC"): SecretKeyFactorySpi {
  const Spec = name === "DES" ? DESKeySpec : DESedeKeySpec;
  const strict = provider === "SunJCE";
  const bytesOf = (key: Key, labelled: boolean) =>
    keyBytes(key, {
      name,
      keySizes: { min: 1, max: Infinity },
      keyNames: labelled ? [name] : undefined,
    });

  function makeKey(bytes: Uint8Array): SecretKeySpec {
    if (!strict) return new SecretKeySpec(bytes, name);
    const spec = new Spec(bytes);
    const key = setOddParity(spec.getKey());
    spec.destroy();
    return consume(key, () => new SecretKeySpec(key, name));
  }

  function makeSpec(bytes: Uint8Array): KeySpec {
    const twoKeys = !strict && Spec === DESedeKeySpec && bytes.length === 16;
    return consume(twoKeys ? twoKeyTriple(bytes) : bytes, (key) => new Spec(key));
  }

  return {
    engineGenerateSecret: (spec) =>
      refusingSpecs(() => {
        if (spec instanceof Spec) return consume(spec.getKey(), makeKey);
        if (spec instanceof SecretKeySpec) return consume(spec.getEncoded(), makeKey);
        throw new InvalidKeySpecException(
          `Cannot make a ${name} key from ${
            describeType(spec)
          }: pass a ${name}KeySpec or a SecretKeySpec`,
        );
      }),
    engineGetKeySpec: (key, type) =>
      refusingSpecs(() => {
        if (type === Spec) return consume(bytesOf(key, strict), makeSpec);
        if (type === SecretKeySpec && !strict) return consume(bytesOf(key, false), makeKey);
        throw new InvalidKeySpecException(
          `Cannot give a ${name} key in that form: ask for ${name}KeySpec`,
        );
      }),
    engineTranslateKey: (key) => consume(bytesOf(key, true), makeKey),
  };
}

/** The factory of DES or triple DES keys as `provider` has it. */
export function desKeyFactory(
  { name, grade }: Keying,
  provider: "SunJCE" | "BC",
  aliases: readonly string[] = [],
): ServiceOf<"SecretKeyFactory"> {
  return {
    type: "SecretKeyFactory",
    algorithm: name,
    aliases,
    grade,
    create: () => createFactory(name, provider),
  };
}
