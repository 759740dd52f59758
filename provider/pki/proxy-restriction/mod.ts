/**
 * The address restrictions of grid proxy certificates.
 *
 * @module
 */

export { ProxyAddressRestrictionData } from "./restriction.ts";
