/**
 * Bouncy Castle's ASN.1 classes, as far as programs use them on keys, signatures and ciphertexts.
 *
 * @module
 */

export { AlgorithmIdentifier } from "./algorithm_identifier.ts";
export * from "./identifiers.ts";
export { ASN1InputStream } from "./input_stream.ts";
export { type ASN1Encodable, ASN1Encoding, ASN1Object, type ASN1Source } from "./object.ts";
export { ASN1EncodableVector } from "./vector.ts";
export {
  ASN1Integer,
  ASN1ObjectIdentifier,
  ASN1OctetString,
  ASN1OctetString as DEROctetString,
  ASN1Primitive,
  ASN1Sequence,
  ASN1Sequence as DERSequence,
  ASN1Sequence as DLSequence,
  DERBitString,
  DERNull,
} from "./values.ts";
