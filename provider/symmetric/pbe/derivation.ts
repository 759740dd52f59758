import { type Bytes, InvalidAlgorithmParameterException, type KeyParameter } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import {
  type AlgorithmParameterSpec,
  type Key,
  PBEParameterSpec,
  SecretKeySpec,
} from "@merlon/jce";
import type { PBEParametersGenerator } from "@merlon/pbkdf";
import { checkIterations } from "@merlon/pbkdf/internal";

/** A way from an encoded password to a key and an IV of fixed sizes. */
export interface Derivation {
  /** The size of the key in bytes. */
  readonly keySize: number;
  /** The size in bytes of the IV that is derived with it; 0 if there is none. */
  readonly ivSize: number;
  /** Makes the generator. */
  generator(): PBEParametersGenerator;
}

/** A derived key and IV, for the receiver to wipe. */
export interface Derived {
  /** The key. */
  readonly key: Bytes;
  /** The IV, or null. */
  readonly iv: Bytes | null;
}

function run<T>(
  derivation: Derivation,
  password: Uint8Array,
  spec: PBEParameterSpec,
  generate: (generator: PBEParametersGenerator) => T,
): T {
  const generator = derivation.generator();
  try {
    const count = checkIterations(spec.getIterationCount(), InvalidAlgorithmParameterException);
    generator.init(password, spec.getSalt(), count);
    return generate(generator);
  } finally {
    password.fill(0);
    generator.destroy();
  }
}

function takeKey(parameter: KeyParameter): Bytes {
  const key = parameter.getKey();
  parameter.destroy();
  return key;
}

/** Derives a cipher's key and IV, and wipes `password`. */
export function derive(
  derivation: Derivation,
  password: Uint8Array,
  spec: PBEParameterSpec,
): Derived {
  const { keySize, ivSize } = derivation;
  return run(derivation, password, spec, (generator) => {
    const both = generator.generateDerivedParameters(8 * keySize, 8 * ivSize);
    return { key: takeKey(both.getParameters() as KeyParameter), iv: ivSize ? both.getIV() : null };
  });
}

/** Derives a MAC's key, and wipes `password`. */
export function deriveMacKey(
  derivation: Derivation,
  password: Uint8Array,
  spec: PBEParameterSpec,
): Bytes {
  const bits = 8 * derivation.keySize;
  return takeKey(run(derivation, password, spec, (it) => it.generateDerivedMacParameters(bits)));
}

/** Lends `use` derived bytes as a key for `algorithm`, and wipes both. */
export function withDerivedKey(
  bytes: Uint8Array,
  algorithm: string,
  use: (key: Key) => void,
): void {
  const key = new SecretKeySpec(bytes, algorithm);
  bytes.fill(0);
  try {
    use(key);
  } finally {
    key.destroy();
  }
}

/** Returns `spec` if it has a salt and an iteration count. `user` names who wants them. */
export function checkPbeSpec(spec: AlgorithmParameterSpec | null, user: string): PBEParameterSpec {
  if (spec instanceof PBEParameterSpec) return spec;
  throw new InvalidAlgorithmParameterException(
    `Cannot initialise ${user} with ${
      spec === null ? "no parameters" : describeType(spec)
    }: pass a PBEParameterSpec with the salt and the iteration count`,
  );
}
