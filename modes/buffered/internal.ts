/**
 * PKCS #7 on a whole message. It may change in any release.
 *
 * @module
 */

export { pkcs7Whole } from "./whole.ts";
