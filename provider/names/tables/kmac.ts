import {
  type Backend,
  type Bytes,
  InvalidAlgorithmParameterException,
  KeyParameter,
} from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import type { AlgorithmParameterSpec, Key, MacSpi, Service } from "@merlon/jce";
import { rawKey } from "@merlon/jce/internal";
import { KMAC, KMACParameterSpec } from "@merlon/kmac";
import { keyGenerator } from "@merlon/symmetric";
import type { NameTable } from "./name_table.ts";

/** KMAC takes its length and its customisation string at `init`, as no other MAC does. */
class KmacSpi implements MacSpi {
  readonly #bits: number;
  #mac: KMAC;
  #length: number;

  constructor(bits: number) {
    this.#bits = bits;
    this.#mac = new KMAC(bits);
    this.#length = this.#mac.getMacSize();
  }

  engineInit(key: Key, spec: AlgorithmParameterSpec | null): void {
    const name = this.#mac.getAlgorithmName();
    if (spec !== null && !(spec instanceof KMACParameterSpec)) {
      throw new InvalidAlgorithmParameterException(
        `Cannot initialise ${name} with ${describeType(spec)}: pass a KMACParameterSpec`,
      );
    }
    const bytes = rawKey(key, name);
    const parameter = new KeyParameter(bytes);
    this.#mac.destroy();
    this.#mac = new KMAC(this.#bits, spec?.getCustomizationString());
    this.#mac.init(parameter);
    this.#length = spec ? spec.getMacSizeInBits() / 8 : this.#mac.getMacSize();
    bytes.fill(0);
    parameter.destroy();
  }

  engineGetMacLength(): number {
    return this.#length;
  }

  engineUpdate(input: Uint8Array): void {
    this.#mac.update(input);
  }

  engineDoFinal(): Bytes {
    const mac = new Uint8Array(this.#length);
    this.#mac.doFinal(mac, 0, mac.length);
    return mac;
  }

  engineReset(): void {
    this.#mac.reset();
  }

  engineGetBackend(): Backend {
    return this.#mac.getBackend();
  }

  engineDestroy(): void {
    this.#mac.destroy();
  }
}

/** `arcs` end the object identifiers under NIST's hash algorithms. */
function kmac(bits: number, arcs: number[]): Service[] {
  const name = `KMAC${bits}`;
  const aliases = arcs.map((arc) => `2.16.840.1.101.3.4.2.${arc}`);
  const row = { grade: "recommended", keySizes: { min: 1, max: Infinity } } as const;
  return [
    { type: "Mac", algorithm: name, aliases, ...row, create: () => new KmacSpi(bits) },
    keyGenerator({ name, ...row, defaultSize: bits / 4 }, [name, ...aliases]),
  ];
}

/** KMAC128 and KMAC256. */
export const kmacTable: NameTable = { bc: () => [...kmac(128, [19, 21]), ...kmac(256, [20, 22])] };
