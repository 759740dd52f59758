/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { DESedeEngine } from "./engine.ts";
