import {
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import { checkBitSize, randomBytes, systemRandom } from "@merlon/core/internal";
import { type KeyGeneratorSpi, SecretKeySpec, type ServiceOf } from "@merlon/jce";
import type { Keying } from "./construction.ts";

/** A key generator's row. `name` labels its keys. */
export interface KeyGeneratorRow extends Pick<Keying, "name" | "grade" | "keySizes"> {
  /** The size in bytes when none is asked for. */
  readonly defaultSize: number;
  /** Draws a key of `size` bytes, where that takes more than random bytes, as DES's parity does. */
  draw?(size: number, random: RandomSource): Uint8Array;
}

/** Plain random keys. Where a cipher takes keys of any length, they stop at RC4's 256 bytes. */
export function randomKeys(keying: Keying, defaultSize: number): KeyGeneratorRow {
  const sizes = keying.keySizes;
  const keySizes = "min" in sizes ? { min: sizes.min, max: Math.min(sizes.max, 256) } : sizes;
  return { ...keying, keySizes, defaultSize };
}

function createGenerator(
  { name, keySizes, defaultSize, draw = randomBytes }: KeyGeneratorRow,
): KeyGeneratorSpi {
  let size = defaultSize;
  let source = systemRandom;
  return {
    engineInit(request, random) {
      if (typeof request === "number") {
        size = checkBitSize(request, keySizes, "key", name, InvalidParameterException);
      } else if (request !== null) {
        throw new InvalidAlgorithmParameterException(
          `Cannot generate ${name} keys from parameters: pass a size in bits`,
        );
      }
      source = random;
    },
    engineGenerateKey() {
      const bytes = draw(size, source);
      const key = new SecretKeySpec(bytes, name);
      bytes.fill(0);
      return key;
    },
  };
}

/** The service that generates a row's keys, under a standard name and its aliases. */
export function keyGenerator(
  row: KeyGeneratorRow,
  names: readonly string[] = [row.name],
): ServiceOf<"KeyGenerator"> {
  const { grade, keySizes } = row;
  return {
    type: "KeyGenerator",
    algorithm: names[0],
    aliases: names.slice(1),
    grade,
    keySizes,
    create: () => createGenerator(row),
  };
}
