/**
 * Argon2, the memory-hard password hash.
 *
 * @module
 */

export { Argon2BytesGenerator } from "./generator.ts";
export { Argon2KeySpec } from "./key_spec.ts";
export { Argon2Parameters, type Argon2ParametersBuilder } from "./parameters.ts";
export { type CharToByteConverter, PasswordConverter } from "./password_converter.ts";
