/**
 * The retail MAC of ISO/IEC 9797-1.
 *
 * @module
 */

export { ISO9797Alg3Mac } from "./retail_mac.ts";
