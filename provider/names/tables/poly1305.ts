import { AES } from "./aes_rows.ts";
import { CAMELLIA } from "./camellia.ts";
import { CAST6 } from "./cast.ts";
import { bcPoly1305 } from "./chacha.ts";
import type { NameTable } from "./name_table.ts";
import { RC6 } from "./rc6.ts";
import { SERPENT } from "./serpent.ts";
import { SM4 } from "./sm4.ts";
import { TWOFISH } from "./twofish.ts";

/** Poly1305, alone and over each block cipher that BC has it for. */
export const poly1305Table: NameTable = {
  bc: () => [
    ...bcPoly1305(),
    ...[AES, CAMELLIA, CAST6, RC6, SERPENT, SM4, TWOFISH].flatMap((row) => bcPoly1305(row)),
  ],
};
