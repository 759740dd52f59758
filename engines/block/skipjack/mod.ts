/**
 * The Skipjack block cipher.
 *
 * @module
 */

export { SkipjackEngine } from "./engine.ts";
