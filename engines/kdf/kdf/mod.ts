/**
 * Key derivation and password hashing: Argon2, bcrypt, HKDF and scrypt.
 *
 * @module
 */

export * from "./argon2/mod.ts";
export * from "./bcrypt/mod.ts";
export * from "./hkdf/mod.ts";
export * from "./scrypt/mod.ts";
