import {
  type Backend,
  type Bytes,
  InvalidAlgorithmParameterException,
  KeyParameter,
  type LightweightMac,
  ParametersWithIV,
} from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import {
  type AlgorithmParameterSpec,
  GCMParameterSpec,
  IvParameterSpec,
  type Key,
  type MacSpi,
  type ServiceOf,
} from "@merlon/jce";
import type { Keying } from "./construction.ts";
import { initError } from "./exceptions.ts";
import { keyBytes } from "./start.ts";

/** A MAC's row. */
export interface MacRow extends Pick<Keying, "grade" | "keySizes"> {
  /** The standard name, then the aliases. */
  readonly names: readonly string[];
  /** Whether it needs an IV or may take one. By default it takes none. */
  readonly iv?: "required" | "optional";
  /** Makes the lightweight MAC. `macBits` comes from a `GCMParameterSpec`, where an IV is required. */
  create(macBits?: number): LightweightMac;
}

class LightweightMacSpi implements MacSpi {
  readonly #row: MacRow;
  #mac: LightweightMac;
  #macBits: number | undefined;

  constructor(row: MacRow) {
    this.#row = row;
    this.#mac = row.create();
  }

  engineInit(key: Key, spec: AlgorithmParameterSpec | null): void {
    const { names: [name], keySizes } = this.#row;
    const bytes = keyBytes(key, { name, keySizes }), parameter = new KeyParameter(bytes);
    try {
      const iv = this.#ivOf(spec),
        macBits = spec instanceof GCMParameterSpec ? spec.getTLen() : undefined;
      if (macBits !== this.#macBits) {
        this.#mac.destroy?.();
        this.#mac = this.#row.create(macBits);
        this.#macBits = macBits;
      }
      this.#mac.init(iv ? new ParametersWithIV(parameter, iv) : parameter);
    } catch (error) {
      throw initError(error);
    } finally {
      bytes.fill(0);
      parameter.destroy();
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

  engineReset(): void {
    this.#mac.reset();
  }

  engineGetBackend(): Backend {
    return this.#mac.getBackend?.() ?? "js";
  }

  engineDestroy(): void {
    this.#mac.destroy?.();
  }

  #ivOf(spec: AlgorithmParameterSpec | null): Uint8Array | undefined {
    const { names: [name], iv } = this.#row;
    if (spec === null && iv !== "required") return undefined;
    if (iv && spec instanceof IvParameterSpec) return spec.getIV();
    if (iv === "required" && spec instanceof GCMParameterSpec) return spec.getIV();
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
