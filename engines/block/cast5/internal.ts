/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { f1, f2, f3 } from "./functions.ts";
export { roundBoxes } from "./round_boxes.ts";
