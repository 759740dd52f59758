import { camelliaTable } from "./camellia.ts";
import { chachaTable } from "./chacha.ts";
import { type NameTable, sumOf } from "./name_table.ts";
import { poly1305Table } from "./poly1305.ts";
import { rc6Table } from "./rc6.ts";
import { rijndaelTable } from "./rijndael.ts";
import { serpentTable } from "./serpent.ts";
import { sm4Table } from "./sm4.ts";
import { twofishTable } from "./twofish.ts";

export { CAMELLIA } from "./camellia.ts";
export { RIJNDAEL } from "./rijndael.ts";
export { SERPENT, TNEPRES } from "./serpent.ts";
export { SM4 } from "./sm4.ts";
export { TWOFISH } from "./twofish.ts";

/**
 * Camellia, RC6, Rijndael, Serpent, SM4, Twofish, ChaCha and Poly1305.
 *
 * @deprecated Use the table of each cipher, such as `twofishTable`.
 */
export const ciphers128Table: NameTable = /* @__PURE__ */ sumOf(
  camelliaTable,
  chachaTable,
  poly1305Table,
  rc6Table,
  rijndaelTable,
  serpentTable,
  sm4Table,
  twofishTable,
);
