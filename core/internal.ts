/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export * from "./accumulator.ts";
export { isEnabled } from "./backends.ts";
export * from "./block_algorithm.ts";
export * from "./block_engine.ts";
export * from "./block_feeder.ts";
export { CHAIN, WINDOW } from "./block_layout.ts";
export * from "./block_transform.ts";
export * from "./byte_processor.ts";
export * from "./bytes.ts";
export * from "./checks.ts";
export * from "./copyable_accumulator.ts";
export { EngineKey } from "./engine_key.ts";
export * from "./host.ts";
export * from "./internal_access.ts";
export { defineKernel, type Kernel } from "./kernel.ts";
export * from "./kernel_window.ts";
export * from "./keyed_engine.ts";
export * from "./lazy.ts";
export * from "./message_buffer.ts";
export { ivOf, keyOf, splitRandom } from "./parameters.ts";
export * from "./private_bytes.ts";
export { randomBytes, systemRandom } from "./random.ts";
export * from "./short_kernel.ts";
export * from "./sizes.ts";
export * from "./text.ts";
export * from "./window_transform.ts";
