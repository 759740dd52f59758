import { blockCipher, fixedCipher } from "@merlon/symmetric";
import { BC, SUN } from "./modes.ts";
import type { NameTable } from "./name_table.ts";
import { DES, DESEDE, IDEA, RC2, RC4, SUN_DES, SUN_DESEDE, SUN_RC2, SUN_RC4 } from "./rows64.ts";

export * from "./rows64.ts";

/** The ciphers with 8-byte blocks, their wider relatives CAST6 and RC5-64, and RC4. */
export const ciphers64Table: NameTable = {
  sunJce: () => [
    blockCipher(SUN_DES, Object.values(SUN)),
    blockCipher(SUN_DESEDE, Object.values(SUN), ["DESede", "TripleDES"]),
    blockCipher(SUN_RC2, Object.values(SUN)),
    fixedCipher(["ARCFOUR", "RC4", "1.2.840.113549.3.4"], SUN_RC4),
  ],
  bc: () => [
    ...[DES, RC2, IDEA].map((row) => blockCipher(row, Object.values(BC))),
    blockCipher(DESEDE, Object.values(BC), ["DESede", "TDEA"]),
    fixedCipher(["ARC4", "ARCFOUR", "RC4", "1.2.840.113549.3.4"], RC4),
  ],
};
