import {
  AEADParameters,
  type Backend,
  type Bytes,
  type CipherParameters,
  InvalidAlgorithmParameterException,
  type KeyParameter,
  type LightweightMac,
  ParametersWithIV,
} from "@merlon/core";
import { describeType, finishWith, keyOf } from "@merlon/core/internal";
import {
  AEADParameterSpec,
  type AlgorithmParameterSpec,
  GCMParameterSpec,
  IvParameterSpec,
  type Key,
  type MacSpi,
  type ServiceOf,
} from "@merlon/jce";
import type { Keying, OwnSpec } from "./construction.ts";
import { initError } from "./exceptions.ts";
import { withKey } from "./keys.ts";
import { derives, INIT_SERVICE } from "./password_keys.ts";

/** A MAC's row. */
export interface MacRow extends Pick<Keying, "grade" | "keySizes" | "rules" | "readOwnSpec"> {
  /** The standard name, then the aliases. */
  readonly names: readonly string[];
  /**
   * Whether it needs an IV or may take one. By default it takes none. A "nonce" is required, and
   * may come with the MAC's size and associated data, as for an authenticated mode.
   */
  readonly iv?: "required" | "optional" | "nonce";
  /** Makes the lightweight MAC. */
  create(): LightweightMac;
}

class LightweightMacSpi implements MacSpi {
  readonly #row: MacRow;
  #mac: LightweightMac;
  #resized = false;

  constructor(row: MacRow) {
    this.#row = row;
    this.#mac = row.create();
  }

  engineInit(key: Key, spec: AlgorithmParameterSpec | null): void {
    const { names: [name], keySizes } = this.#row;
    if (derives(key, this.#row)) {
      key[INIT_SERVICE]({ name, kind: "mac" }, spec, this.engineInit.bind(this));
      return;
    }
    let ownSpec: OwnSpec | undefined;
    try {
      withKey(key, { name, keySizes }, (checked) => {
        ownSpec = this.#row.readOwnSpec?.(keyOf(checked, name), spec);
        const general = ownSpec ? ownSpec.iv && new IvParameterSpec(ownSpec.iv) : spec;
        const parameters = this.#parameters(ownSpec?.key ?? checked, general);
        // A size from the parameters holds for this `init` alone.
        if (this.#resized) {
          this.#mac.destroy?.();
          this.#mac = this.#row.create();
        }
        this.#resized = parameters instanceof AEADParameters;
        this.#mac.init(parameters);
      });
    } catch (error) {
      throw initError(error);
    } finally {
      ownSpec?.key.destroy();
    }
  }

  engineGetMacLength(): number {
    return this.#mac.getMacSize();
  }

  engineUpdate(input: Uint8Array): void {
    this.#mac.update(input);
  }

  engineDoFinal(): Bytes {
    return this.#mac.doFinal();
  }

  engineDoFinalWith(input: Uint8Array): Bytes {
    return finishWith(this.#mac, input);
  }

  engineReset(): void {
    this.#mac.reset();
  }

  engineGetBackend(): Backend {
    return this.#mac.getBackend?.() ?? "js";
  }

  engineDestroy(): void {
    this.#mac.destroy?.();
  }

  #parameters(key: KeyParameter, spec: AlgorithmParameterSpec | null): CipherParameters {
    const { names: [name], iv } = this.#row;
    if (spec === null && (!iv || iv === "optional")) return key;
    if (spec instanceof AEADParameterSpec) {
      if (iv === "nonce") {
        return new AEADParameters(
          key,
          spec.getMacSizeInBits(),
          spec.getIV(),
          spec.getAssociatedData(),
        );
      }
    } else if (spec instanceof GCMParameterSpec) {
      if (iv === "nonce") return new AEADParameters(key, spec.getTLen(), spec.getIV());
    } else if (iv && spec instanceof IvParameterSpec) {
      return new ParametersWithIV(key, spec.getIV());
    }
    const received = spec === null ? "no parameters" : describeType(spec);
    throw new InvalidAlgorithmParameterException(
      `Cannot initialise ${name} with ${received}: pass ${
        iv ? "an IvParameterSpec" : "only a key"
      }`,
    );
  }
}

/** The service for a lightweight MAC. */
export function mac(row: MacRow): ServiceOf<"Mac"> {
  const { names: [algorithm, ...aliases], grade, keySizes } = row;
  return {
    type: "Mac",
    algorithm,
    aliases,
    grade,
    keySizes,
    create: () => new LightweightMacSpi(row),
  };
}
