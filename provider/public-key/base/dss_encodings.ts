// The two ways to write the r and s of a signature.

import type { Bytes } from "@merlon/core";
import { concat, constantTimeEqual } from "@merlon/core/internal";
import { byteLength, der, toBigInt, toBytes } from "@merlon/encodings/der";
import type { DssPair } from "./dss.ts";
import { malformedSignature } from "./scheme_signature.ts";

/** A form of signature. It has one encoding of each pair, and refuses all others. */
export interface DssEncoding {
  /** Writes a pair. */
  write(pair: DssPair, order: bigint): Bytes;
  /** Reads a pair, without checking its range. Throws `SignatureException`. */
  read(signature: Uint8Array, order: bigint): DssPair;
}

/** Enough for the largest curve. The length of a number then fits in one byte. */
const MAX_DER_SIZE = 272;

/** Where the contents of the element at `offset` start, if it is an element. */
function contentsAt(bytes: Uint8Array, offset: number): number {
  return offset + 2 + Math.max(0, bytes[offset + 1] - 0x80);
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
    // It takes the numbers from where DER has them, and keeps them if they give the input back.
    const rStart = contentsAt(signature, contentsAt(signature, 0));
    const rEnd = rStart + signature[rStart - 1];
    if (signature.length <= MAX_DER_SIZE && rEnd < signature.length) {
      const r = toBigInt(signature.subarray(rStart, rEnd));
      const s = toBigInt(signature.subarray(contentsAt(signature, rEnd)));
      if (constantTimeEqual(writeDer({ r, s }), signature)) return { r, s };
    }
    throw malformedSignature(
      `its ${signature.length} bytes are not two numbers in strict DER, neither negative nor padded`,
    );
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
