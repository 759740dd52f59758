// Turns the JCE's key and specification into a lightweight cipher's parameters.

import {
  AEADParameters,
  type CipherParameters,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  KeyParameter,
  ParametersWithIV,
  ParametersWithRandom,
  type RandomSource,
} from "@merlon/core";
import {
  adopting,
  checkBitSize,
  checkSize,
  describeType,
  listChoices,
  randomBytes,
} from "@merlon/core/internal";
import {
  AEADParameterSpec,
  type AlgorithmParameterSpec,
  GCMParameterSpec,
  IvParameterSpec,
  type Key,
} from "@merlon/jce";
import { rawKey, specIv, transientKey } from "@merlon/jce/internal";
import type { Construction, Keying, Tuned } from "./construction.ts";

/** All that one `init` decided. */
export interface Start {
  /** For the lightweight cipher's `init`. */
  readonly parameters: CipherParameters;
  /** The key inside them, to wipe once the cipher has its copy. */
  readonly key: KeyParameter;
  /** The IV, given or drawn, or null. */
  readonly iv: Uint8Array | null;
  /** Present if the algorithm's own specification was given. */
  readonly tuned?: Tuned;
}

/** A checked copy of a key's bytes, for the caller to wipe. */
export function keyBytes(
  key: Key,
  { name, keySizes, keyNames }: Pick<Keying, "name" | "keySizes" | "keyNames">,
  read: typeof rawKey = rawKey,
): Uint8Array {
  const label = key.getAlgorithm();
  if (
    keyNames &&
    !keyNames.some((allowed) => allowed === label || allowed.toUpperCase() === label.toUpperCase())
  ) {
    throw new InvalidKeyException(
      `Cannot use a key for ${label} with ${name}: use a key for ${listChoices(keyNames)}`,
    );
  }
  const bytes = read(key, name);
  try {
    checkSize(bytes.length, keySizes, "key", name, InvalidKeyException);
    return bytes;
  } catch (error) {
    bytes.fill(0);
    throw error;
  }
}

function nameOf({ keying, mode }: Construction): string {
  return mode ? `${keying.name}/${mode.name}` : keying.name;
}

/** The specification that a construction takes, for messages. */
function expectedSpec({ aead, iv }: Construction): string {
  if (!iv) return "no parameters";
  return aead && aead.only !== "IvParameterSpec" ? "a GCMParameterSpec" : "an IvParameterSpec";
}

/** The IV in one of the general specifications. */
function givenIv(construction: Construction, spec: AlgorithmParameterSpec): Uint8Array {
  const { aead } = construction;
  if (spec instanceof GCMParameterSpec) {
    if (aead && aead.only !== "IvParameterSpec") return specIv(spec);
  } else if (spec instanceof AEADParameterSpec) {
    if (aead && !aead.only) return specIv(spec);
  } else if (spec instanceof IvParameterSpec && aead?.only !== "GCMParameterSpec") {
    return specIv(spec);
  }
  throw new InvalidAlgorithmParameterException(
    `Cannot use ${describeType(spec)} with ${nameOf(construction)}: pass ${
      expectedSpec(construction)
    }`,
  );
}

function chooseIv(
  construction: Construction,
  given: Uint8Array | null,
  forEncryption: boolean,
  random: RandomSource,
): Uint8Array | null {
  const rules = construction.iv;
  if (!rules) {
    if (!given || construction.ignoresIv) return null;
    throw new InvalidAlgorithmParameterException(
      `Cannot use an IV with ${
        nameOf(construction)
      }: pass no parameters, or name a mode such as CBC`,
    );
  }
  if (given) {
    if (rules.sizes) {
      checkSize(
        given.length,
        rules.sizes,
        "IV",
        nameOf(construction),
        InvalidAlgorithmParameterException,
      );
    }
    return given;
  }
  if (forEncryption) return randomBytes(rules.drawn, random);
  throw new InvalidAlgorithmParameterException(
    `Cannot decrypt with ${nameOf(construction)} without the IV that encrypted: pass ${
      expectedSpec(construction)
    }`,
  );
}

function withIv(
  construction: Construction,
  key: KeyParameter,
  iv: Uint8Array,
  spec: AlgorithmParameterSpec | null,
): CipherParameters {
  if (spec instanceof AEADParameterSpec) {
    return new AEADParameters(key, spec.getMacSizeInBits(), iv, spec.getAssociatedData());
  }
  if (!(spec instanceof GCMParameterSpec)) return new ParametersWithIV(key, iv);
  const tagSizes = construction.aead?.tagSizes;
  if (tagSizes) {
    checkBitSize(
      spec.getTLen(),
      tagSizes,
      "tag",
      nameOf(construction),
      InvalidAlgorithmParameterException,
    );
  }
  return new AEADParameters(key, spec.getTLen(), iv);
}

/** Checks a key and a specification against a construction, and draws an IV if it needs one. */
export function prepareStart(
  construction: Construction,
  forEncryption: boolean,
  secret: Key,
  spec: AlgorithmParameterSpec | null,
  random: RandomSource,
): Start {
  const bytes = keyBytes(secret, construction.keying, transientKey);
  try {
    const tuned = construction.keying.tune?.(bytes, spec);
    // BC, which checks no key labels either, ignores the IV in an RC2 or RC5 specification in ECB.
    const ownIv = construction.iv || construction.keying.keyNames ? tuned?.iv ?? null : null;
    const iv = chooseIv(
      construction,
      tuned ? ownIv : spec && givenIv(construction, spec),
      forEncryption,
      random,
    );
    const key = tuned?.key ?? adopting(bytes, () => new KeyParameter(bytes));
    const parameters = iv ? adopting(iv, () => withIv(construction, key, iv, spec)) : key;
    if (tuned) bytes.fill(0);
    return {
      parameters: construction.randomised
        ? new ParametersWithRandom(parameters, random)
        : parameters,
      key,
      iv,
      tuned,
    };
  } catch (error) {
    bytes.fill(0);
    throw error;
  }
}
