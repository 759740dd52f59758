import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  SignatureException,
} from "@merlon/core";
import { checkBytes, INTERNAL } from "@merlon/core/internal";
import type { DssPair } from "../dss.ts";
import { DSS_DER, DSS_PLAIN, type DssEncoding } from "../dss_encodings.ts";
import { checkBigInt } from "../numbers.ts";

function checked(pair: DssPair, order: bigint): DssPair {
  const fits = (value: bigint) => checkBigInt(value, "r or s") >= 0n && value < order;
  if (fits(pair.r) && fits(pair.s)) return pair;
  throw new IllegalArgumentException("Cannot use that r and s: both must be below the order");
}

/** A way to write the r and s of a signature. Use the `INSTANCE` of one of its subclasses. */
export abstract class DSAEncoding {
  /** @internal The form itself. */
  abstract [INTERNAL](): DssEncoding;

  /** Writes a signature in a group of this order. */
  encode(order: bigint, r: bigint, s: bigint): Bytes {
    return this[INTERNAL]().write(checked({ r, s }, checkBigInt(order, "the order")), order);
  }

  /** Reads r and s. Throws `IllegalArgumentException` for anything but their one encoding. */
  decode(order: bigint, signature: ByteArray): [bigint, bigint] {
    checkBigInt(order, "the order");
    try {
      const pair = this[INTERNAL]().read(checkBytes(signature, "the signature"), order);
      const { r, s } = checked(pair, order);
      return [r, s];
    } catch (error) {
      if (!(error instanceof SignatureException)) throw error;
      throw new IllegalArgumentException(error.message);
    }
  }
}

/** A SEQUENCE of two INTEGERs, in DER. */
export class StandardDSAEncoding extends DSAEncoding {
  /** The encoding. */
  static get INSTANCE(): StandardDSAEncoding {
    return new StandardDSAEncoding();
  }

  /** @internal The form itself. */
  [INTERNAL](): DssEncoding {
    return DSS_DER;
  }
}

/** r ‖ s, each as long as the order. */
export class PlainDSAEncoding extends DSAEncoding {
  /** The encoding. */
  static get INSTANCE(): PlainDSAEncoding {
    return new PlainDSAEncoding();
  }

  /** @internal The form itself. */
  [INTERNAL](): DssEncoding {
    return DSS_PLAIN;
  }
}
