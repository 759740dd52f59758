/**
 * Authenticated encryption of streams and files, in Tink's AES-GCM-HKDF format.
 *
 * @module
 */

export type { StreamingAeadOptions } from "./format.ts";
export type { RandomAccessSource } from "./range.ts";
export type { SegmentPool } from "./segment_cipher.ts";
export {
  type FileOptions,
  type RangeOptions,
  StreamingAead,
  type StreamOptions,
} from "./streaming_aead.ts";
