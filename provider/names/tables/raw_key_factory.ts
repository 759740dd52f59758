// BC's plainest `SecretKeyFactory`: its keys are bytes under its own name.

import { type Grade, InvalidKeySpecException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { type Key, type KeySpec, SecretKeySpec, type ServiceOf } from "@merlon/jce";
import { keyBytes } from "@merlon/symmetric";

/** A factory's row. */
export interface RawKeyRow<Spec> {
  /** The standard name, which labels the keys, and then the aliases. */
  readonly names: readonly string[];
  /** How far the algorithm can be trusted. */
  readonly grade: Grade;
  /** The class of the specifications that it takes. */
  readonly Spec: abstract new (...args: never[]) => Spec;
  /** That class in a message: "a ScryptKeySpec". */
  readonly specName: string;
  /** The bytes of the key, in a new array. */
  bytesOf(spec: Spec): Uint8Array;
}

/** The service that makes a row's keys. */
export function rawKeyFactory<Spec extends KeySpec>(
  row: RawKeyRow<Spec>,
): ServiceOf<"SecretKeyFactory"> {
  const { names: [name, ...aliases], grade } = row;
  function keyFrom(bytes: Uint8Array): SecretKeySpec {
    const key = new SecretKeySpec(bytes, name);
    bytes.fill(0);
    return key;
  }
  function relabel(key: Key, keyNames?: string[]): SecretKeySpec {
    return keyFrom(keyBytes(key, { name, keySizes: { min: 1, max: Infinity }, keyNames }));
  }
  return {
    type: "SecretKeyFactory",
    algorithm: name,
    aliases,
    grade,
    create: () => ({
      engineGenerateSecret(spec) {
        if (spec instanceof row.Spec) return keyFrom(row.bytesOf(spec));
        throw new InvalidKeySpecException(
          `Cannot make a key for ${name} from ${describeType(spec)}: pass ${row.specName}`,
        );
      },
      engineGetKeySpec(key, type) {
        if (type === SecretKeySpec) return relabel(key);
        throw new InvalidKeySpecException(
          `Cannot give a key for ${name} in that form: ask for SecretKeySpec`,
        );
      },
      engineTranslateKey: (key) => relabel(key, [name]),
    }),
  };
}

/** The factory of a cipher whose keys are any bytes. */
export function plainKeyFactory(
  names: readonly string[],
  grade: Grade,
): ServiceOf<"SecretKeyFactory"> {
  return rawKeyFactory({
    names,
    grade,
    Spec: SecretKeySpec,
    specName: "a SecretKeySpec",
    bytesOf: (spec) => spec.getEncoded(),
  });
}
