/**
 * The Poly1305 authenticator.
 *
 * @module
 */

export { Poly1305 } from "./mac.ts";
