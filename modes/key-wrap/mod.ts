/**
 * Key wrap over any suitable block cipher.
 *
 * @module
 */

export { RFC3211WrapEngine } from "./rfc3211.ts";
export { RFC3394WrapEngine } from "./rfc3394.ts";
export { RFC5649WrapEngine } from "./rfc5649.ts";
