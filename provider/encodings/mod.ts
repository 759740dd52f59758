/**
 * Hex, base64 and Java's byte lists, as people save them.
 *
 * @module
 */

export { decodeBase64, encodeBase64 } from "./base64.ts";
export { decodeBytes, type DecodeOptions, type TextEncoding } from "./detect.ts";
export { decodeHex, encodeHex } from "./hex.ts";
export { decodeJavaBytes } from "./java_bytes.ts";
export { decodeText } from "./text.ts";
