/**
 * The name tables of SunJCE and BC, one for each family of algorithms. The providers are the sum of
 * these. Each also has a subpath of its own in `deno.json`, for `@merlon/slim`.
 *
 * @module
 */

export type { NameTable } from "./name_table.ts";
export { aesTable } from "./aes.ts";
export { kalynaTable } from "./kalyna.ts";
export { kmacTable } from "./kmac.ts";
export { keyWrapTable } from "./key_wrap.ts";
export { ciphers64Table } from "./ciphers64.ts";
export { ciphers128Table } from "./ciphers128.ts";
export { digestsTable } from "./digests.ts";
export { passwordsTable } from "./passwords.ts";
export { parametersTable } from "./parameters.ts";
export { publicKeyTable } from "./public_key.ts";
export { mlKemTable } from "./ml_kem.ts";
export { mcElieceTable } from "./mceliece.ts";
export { randomTable } from "./random.ts";
export { rc6Table } from "./rc6.ts";
