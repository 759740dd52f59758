// Turns the JCE's key and specification into a lightweight cipher's parameters.

import {
  AEADParameters,
  type CipherParameters,
  InvalidAlgorithmParameterException,
  type KeyParameter,
  ParametersWithIV,
  ParametersWithRandom,
  type RandomSource,
} from "@merlon/core";
import { checkBitSize, checkSize, describeType, keyOf, randomBytes } from "@merlon/core/internal";
import {
  AEADParameterSpec,
  type AlgorithmParameterSpec,
  GCMParameterSpec,
  IvParameterSpec,
} from "@merlon/jce";
import { specIv } from "@merlon/jce/internal";
import type { Construction, OwnSpec } from "./construction.ts";

/** All that one `init` decided. */
export interface InitParameters {
  /** For the lightweight cipher's `init`. */
  readonly parameters: CipherParameters;
  /** The IV, given or drawn, or null. */
  readonly iv: Uint8Array | null;
  /** Present if the algorithm's own specification was given. Its key is the caller's to wipe. */
  readonly ownSpec?: OwnSpec;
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

/** Checks a specification against a construction, and draws an IV if it needs one. */
export function initParameters(
  construction: Construction,
  forEncryption: boolean,
  key: KeyParameter,
  spec: AlgorithmParameterSpec | null,
  random: RandomSource,
): InitParameters {
  const { keying, randomised } = construction;
  const ownSpec = keying.readOwnSpec?.(keyOf(key, keying.name), spec);
  try {
    // BC ignores the IV in an RC2 or RC5 specification in ECB.
    const ownIv = construction.iv || keying.rules === "SunJCE" ? ownSpec?.iv ?? null : null;
    const iv = chooseIv(
      construction,
      ownSpec ? ownIv : spec && givenIv(construction, spec),
      forEncryption,
      random,
    );
    const parameters = iv
      ? withIv(construction, ownSpec?.key ?? key, iv, spec)
      : ownSpec?.key ?? key;
    return {
      parameters: randomised ? new ParametersWithRandom(parameters, random) : parameters,
      iv,
      ownSpec,
    };
  } catch (error) {
    ownSpec?.key.destroy();
    throw error;
  }
}
