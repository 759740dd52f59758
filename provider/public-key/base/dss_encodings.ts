// The two ways to write the r and s of a signature.

import { type Bytes, SignatureException } from "@merlon/core";
import { concat, constantTimeEqual } from "@merlon/core/internal";
import { byteLength, der, readDer, refusingWith, toBigInt, toBytes } from "@merlon/encodings/der";
import type { DssPair } from "./dss.ts";
import { malformedSignature } from "./scheme_signature.ts";

/** A form of signature. It has one encoding of each pair, and refuses all others. */
export interface DssEncoding {
  /** Writes a pair. */
  write(pair: DssPair, order: bigint): Bytes;
  /** Reads a pair, without checking its range. Throws `SignatureException`. */
  read(signature: Uint8Array, order: bigint): DssPair;
}

function writeDer({ r, s }: DssPair): Bytes {
  return der.sequence(der.integer(r), der.integer(s));
}

/** A SEQUENCE of two INTEGERs: Java's default, and that of X.509. */
export const DSS_DER: DssEncoding = {
  write: writeDer,
  read(signature, order) {
    if (signature.length === 2 * byteLength(order) && signature[0] !== 0x30) {
      throw malformedSignature(
        'it is not DER. For r ‖ s, as in JWT and WebCrypto, use a name that ends in "inP1363Format"',
      );
    }
    const [r, s] = refusingWith(
      SignatureException,
      () =>
        readDer(signature, "the signature", { maxBytes: 1024 }).sequence(2).map((field) =>
          field.unsigned()
        ),
    );
    if (constantTimeEqual(writeDer({ r, s }), signature)) return { r, s };
    throw malformedSignature("a number in it is negative, or longer than it needs to be");
  },
};

/** r ‖ s, each as long as the order: the form of IEEE P1363, JWT and WebCrypto, and BC's "plain". */
export const DSS_PLAIN: DssEncoding = {
  write: ({ r, s }, order) => concat([r, s].map((value) => toBytes(value, byteLength(order)))),
  read(signature, order) {
    const size = byteLength(order);
    if (signature.length !== 2 * size) {
      throw malformedSignature(`it has ${signature.length} bytes, and this key's have ${2 * size}`);
    }
    return { r: toBigInt(signature.subarray(0, size)), s: toBigInt(signature.subarray(size)) };
  },
};
