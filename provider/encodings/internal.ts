/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { bytesFrom, checkSource, CHUNK_SIZE, isSource, readFrom } from "./io/input_stream.ts";
export { checkSink } from "./io/output_stream.ts";
export { type Charset, detectCharset } from "./text.ts";
