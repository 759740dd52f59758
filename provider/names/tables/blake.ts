import { Blake2bDigest, Blake2sDigest, Blake3Digest } from "@merlon/digests";
import type { MessageDigestSpi, Service } from "@merlon/jce";
import type { NameTable } from "./name_table.ts";

/** The identifier ends in the family's number and the size of the result in 32-bit words. */
function digest(
  family: string,
  arc: number,
  bits: number,
  Digest: new (bits: number) => MessageDigestSpi,
): Service {
  return {
    type: "MessageDigest",
    algorithm: `${family}-${bits}`,
    aliases: [`1.3.6.1.4.1.1722.12.2.${arc}.${bits / 32}`],
    // A collision takes 2 to the power of half the size.
    grade: bits < 224 ? "legacy" : "recommended",
    create: () => new Digest(bits),
  };
}

/** The digests BLAKE2b, BLAKE2s and BLAKE3. */
export const blakeTable: NameTable = {
  bc: () => [
    ...[160, 256, 384, 512].map((bits) => digest("BLAKE2B", 1, bits, Blake2bDigest)),
    ...[128, 160, 224, 256].map((bits) => digest("BLAKE2S", 2, bits, Blake2sDigest)),
    digest("BLAKE3", 3, 256, Blake3Digest),
  ],
};
