/**
 * The ChaCha stream ciphers.
 *
 * @module
 */

export { ChaCha7539Engine, ChaChaEngine } from "./engine.ts";
export { XChaCha20Engine } from "./xchacha.ts";
