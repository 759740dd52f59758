import {
  AEADParameters,
  type CipherParameters,
  IllegalArgumentException,
  ParametersWithIV,
} from "@merlon/core";
import { checkBitSize, checkSize, describeType, EMPTY, ivOf } from "@merlon/core/internal";
import type { AeadScheme, Packet } from "./scheme.ts";

/** What `init` was given. `aad` starts the associated data of every message. */
export interface Settings extends Packet {
  /** The key, or null to keep the present one. */
  readonly key: CipherParameters | null;
}

/** Reads `AEADParameters` or `ParametersWithIV`, and checks their sizes against `scheme`. */
export function readSettings(scheme: AeadScheme, parameters: CipherParameters): Settings {
  let settings: Settings;
  if (parameters instanceof AEADParameters) {
    settings = {
      key: parameters.getKey(),
      nonce: ivOf(parameters),
      aad: parameters.getAssociatedText() ?? EMPTY,
      tagSize: checkBitSize(parameters.getMacSize(), scheme.tagSizes, "tag", scheme.name),
    };
  } else if (parameters instanceof ParametersWithIV) {
    settings = {
      key: parameters.getParameters(),
      nonce: ivOf(parameters),
      aad: EMPTY,
      tagSize: scheme.defaultTagSize,
    };
  } else {
    throw new IllegalArgumentException(
      `Cannot initialise ${scheme.name} with ${
        describeType(parameters)
      }: pass AEADParameters or a ParametersWithIV`,
    );
  }
  checkSize(settings.nonce.length, scheme.nonceSizes, "nonce", scheme.name);
  return scheme.fullNonce ? { ...settings, nonce: scheme.fullNonce(settings.nonce) } : settings;
}
