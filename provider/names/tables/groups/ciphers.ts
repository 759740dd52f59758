/**
 * The tables that every service brings: the ciphers, and all that a cipher may look up.
 *
 * @module
 */

export { aesTable } from "../aes.ts";
export { ariaTable } from "../aria.ts";
export { blowfishTable } from "../blowfish.ts";
export { camelliaTable } from "../camellia.ts";
export { castTable } from "../cast.ts";
export { chachaTable } from "../chacha.ts";
export { desTable } from "../des.ts";
export { digestsTable } from "../digests.ts";
export { ideaTable } from "../idea.ts";
export { kalynaTable } from "../kalyna.ts";
export { keyWrapTable } from "../key_wrap.ts";
export { kmacTable } from "../kmac.ts";
export { mcElieceTable } from "../mceliece.ts";
export { mlKemTable } from "../ml_kem.ts";
export { parametersTable } from "../parameters.ts";
export { passwordsTable } from "../passwords.ts";
export { poly1305Table } from "../poly1305.ts";
export { publicKeyTable } from "../public_key.ts";
export { randomTable } from "../random.ts";
export { rc2Table } from "../rc2.ts";
export { rc4Table } from "../rc4.ts";
export { rc5Table } from "../rc5.ts";
export { rc6Table } from "../rc6.ts";
export { rijndaelTable } from "../rijndael.ts";
export { seedTable } from "../seed.ts";
export { serpentTable } from "../serpent.ts";
export { skipjackTable } from "../skipjack.ts";
export { sm2Table } from "../sm2.ts";
export { sm4Table } from "../sm4.ts";
export { teaTable } from "../tea.ts";
export { twofishTable } from "../twofish.ts";
export { xchachaTable } from "../xchacha.ts";
