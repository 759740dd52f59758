import { blowfishTable } from "./blowfish.ts";
import { castTable } from "./cast.ts";
import { desTable } from "./des.ts";
import { ideaTable } from "./idea.ts";
import { type NameTable, sumOf } from "./name_table.ts";
import { rc2Table } from "./rc2.ts";
import { rc4Table } from "./rc4.ts";
import { rc5Table } from "./rc5.ts";
import { skipjackTable } from "./skipjack.ts";

export { BLOWFISH, SUN_BLOWFISH } from "./blowfish.ts";
export { CAST5, CAST6 } from "./cast.ts";
export { DES, DESEDE, SUN_DES, SUN_DESEDE } from "./des_rows.ts";
export { IDEA } from "./idea.ts";
export { RC2, SUN_RC2 } from "./rc2.ts";
export { RC4, SUN_RC4 } from "./rc4.ts";
export { RC5, RC5_64 } from "./rc5.ts";
export { SKIPJACK } from "./skipjack.ts";

/**
 * DES, triple DES, Blowfish, CAST5, CAST6, IDEA, RC2, RC4, RC5 and Skipjack.
 *
 * @deprecated Use the table of each cipher, such as `desTable`.
 */
export const ciphers64Table: NameTable = /* @__PURE__ */ sumOf(
  blowfishTable,
  castTable,
  desTable,
  ideaTable,
  rc2Table,
  rc4Table,
  rc5Table,
  skipjackTable,
);
