/**
 * Poly1305 for Merlon's own packages. It may change in any release.
 *
 * @module
 */

export { Authenticator, clamp } from "./authenticator.ts";
