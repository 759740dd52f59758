/**
 * Bytes to and from text and numbers: as people save them, and as Java's own library converts them.
 *
 * @module
 */

export { decodeBase64, encodeBase64 } from "./base64.ts";
export { decodeBytes, type DecodeOptions, type TextEncoding } from "./detect.ts";
export { decodeHex, encodeHex } from "./hex.ts";
export { decodeJavaBytes } from "./java_bytes.ts";
export { decodeText } from "./text.ts";

export { bigIntegerOf, toByteArray } from "./big_integer.ts";
export { Charset, getBytes, newString } from "./charsets/charset.ts";
export { StandardCharsets } from "./charsets/standard.ts";
export { Base64 } from "./coders/base64.ts";
export type { Base64Decoder, Base64Encoder } from "./coders/base64_coders.ts";
export { Hex } from "./coders/hex.ts";
export * from "./errors.ts";
export { ByteArrayInputStream, ByteArrayOutputStream } from "./io/byte_array_streams.ts";
export { type ByteSource, InputStream } from "./io/input_stream.ts";
export { type ByteSink, OutputStream } from "./io/output_stream.ts";
export { arraycopy, Arrays } from "./util/arrays.ts";
export { BigIntegers, ByteUtils, Strings } from "./util/conversions.ts";
