/**
 * The rows of modes and paddings, for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { BC, BC_OID_CBC, SUN } from "./modes.ts";
export { BC_PADDINGS } from "./paddings.ts";
