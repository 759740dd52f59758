/**
 * bcrypt, as raw bytes and as OpenBSD's strings.
 *
 * @module
 */

export { BCrypt } from "./bcrypt.ts";
export { OpenBSDBCrypt } from "./openbsd.ts";
