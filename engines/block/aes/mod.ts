/**
 * The AES block cipher. Bouncy Castle's three engines differ only in their tables; this has none.
 *
 * @module
 */

export { AESEngine, AESEngine as AESFastEngine, AESEngine as AESLightEngine } from "./engine.ts";
