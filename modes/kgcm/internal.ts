/**
 * The tag of KGCM, for Merlon's own KGMac. It may change in any release.
 *
 * @module
 */

export { Authenticator } from "./authenticator.ts";
