import type { Service } from "@merlon/jce";
import { HOST_RANDOM } from "@merlon/jce/internal";
import type { NameTable } from "./name_table.ts";

function hostRandom(algorithm: string, aliases: string[]): Service[] {
  return [{
    type: "SecureRandom",
    algorithm,
    aliases,
    grade: "recommended",
    create: () => HOST_RANDOM,
  }];
}

/** The host's generator, under the names that Java's providers give theirs. */
export const randomTable: NameTable = {
  sunJce: () => hostRandom("NativePRNG", ["NativePRNGBlocking", "NativePRNGNonBlocking", "DRBG"]),
  bc: () => hostRandom("DEFAULT", ["NONCEANDIV"]),
};
