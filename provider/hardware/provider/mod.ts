/**
 * The provider of a simulated cryptographic coprocessor.
 *
 * @module
 */

export { type HardwareOptions, HardwareProvider } from "./provider.ts";
