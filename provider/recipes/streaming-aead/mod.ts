/**
 * Authenticated encryption of streams, in Tink's AES-GCM-HKDF format.
 *
 * @module
 */

export type { StreamingAeadOptions } from "./format.ts";
export type { RandomAccessSource } from "./range.ts";
export type { SegmentPool } from "./segment_cipher.ts";
export { type RangeOptions, StreamingAead, type StreamOptions } from "./streaming_aead.ts";
