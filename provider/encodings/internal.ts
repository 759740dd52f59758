/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { encodingOf } from "./asn1/object.ts";
export { bytesFrom, checkSource, CHUNK_SIZE, isSource, readFrom } from "./io/input_stream.ts";
export { checkSink } from "./io/output_stream.ts";
export { type Charset, detectCharset } from "./text.ts";
