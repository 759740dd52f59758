import { type ExceptionClass, listChoices } from "./checks.ts";
import { IllegalArgumentException } from "./errors.ts";

/** The sizes, in bytes, that a key, IV or tag may have: a list, or a range. */
export type Sizes = readonly number[] | { readonly min: number; readonly max: number };

/** Whether `size` is one of `sizes`. */
export function allowsSize(sizes: Sizes, size: number): boolean {
  return "min" in sizes
    ? Number.isInteger(size) && size >= sizes.min && size <= sizes.max
    : sizes.includes(size);
}

/** Words for `sizes`, each multiplied by `scale`: "16, 24 or 32", "7 to 13", "1 or more". */
export function describeSizes(sizes: Sizes, scale = 1): string {
  if (!("min" in sizes)) return listChoices(sizes.map((size) => size * scale));
  return sizes.max === Infinity
    ? `${sizes.min * scale} or more`
    : `${sizes.min * scale} to ${sizes.max * scale}`;
}

/** Refuses a wrong size: "Cannot use a 15-byte key with AES: use 16, 24 or 32 bytes". */
export function checkSize(
  size: number,
  sizes: Sizes,
  what: string,
  algorithm: string,
  Refusal: ExceptionClass = IllegalArgumentException,
): void {
  if (allowsSize(sizes, size)) return;
  throw new Refusal(
    `Cannot use a ${size}-byte ${what} with ${algorithm}: use ${describeSizes(sizes)} bytes`,
  );
}

/** Refuses a wrong size that the caller gave in bits, and returns a right one in bytes. */
export function checkBitSize(
  bits: number,
  sizes: Sizes,
  what: string,
  algorithm: string,
  Refusal: ExceptionClass = IllegalArgumentException,
): number {
  if (typeof bits === "number" && allowsSize(sizes, bits / 8)) return bits / 8;
  const step = "min" in sizes ? ", in steps of 8" : "";
  throw new Refusal(
    `Cannot use a ${Number(bits)}-bit ${what} with ${algorithm}: use ${
      describeSizes(sizes, 8)
    } bits${step}`,
  );
}
