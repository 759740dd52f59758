/**
 * The name tables of SunJCE and BC, one for each family of algorithms. The providers are the sum of
 * these. Each also has a subpath of its own in `deno.json`, for `@merlon/slim`. The tables that no
 * cipher needs, of signatures, key agreement and stores, have only that.
 *
 * @module
 */

export type { NameTable } from "./name_table.ts";
export { aesTable } from "./aes.ts";
export { ariaTable } from "./aria.ts";
export { blakeTable } from "./blake.ts";
export { blowfishTable } from "./blowfish.ts";
export { camelliaTable } from "./camellia.ts";
export { castTable } from "./cast.ts";
export { chachaTable } from "./chacha.ts";
export { ciphers128Table } from "./ciphers128.ts";
export { ciphers64Table } from "./ciphers64.ts";
export { desTable } from "./des.ts";
export { digestsTable } from "./digests.ts";
export { ideaTable } from "./idea.ts";
export { kalynaTable } from "./kalyna.ts";
export { kdfTable } from "./kdf.ts";
export { keyWrapTable } from "./key_wrap.ts";
export { kmacTable } from "./kmac.ts";
export { kupynaTable } from "./kupyna.ts";
export { mcElieceTable } from "./mceliece.ts";
export { mlKemTable } from "./ml_kem.ts";
export { parametersTable } from "./parameters.ts";
export { passwordsTable } from "./passwords.ts";
export { poly1305Table } from "./poly1305.ts";
export { publicKeyTable } from "./public_key.ts";
export { randomTable } from "./random.ts";
export { rc2Table } from "./rc2.ts";
export { rc4Table } from "./rc4.ts";
export { rc5Table } from "./rc5.ts";
export { rc6Table } from "./rc6.ts";
export { rijndaelTable } from "./rijndael.ts";
export { seedTable } from "./seed.ts";
export { serpentTable } from "./serpent.ts";
export { skipjackTable } from "./skipjack.ts";
export { sm4Table } from "./sm4.ts";
export { teaTable } from "./tea.ts";
export { twofishTable } from "./twofish.ts";
export { xchachaTable } from "./xchacha.ts";
