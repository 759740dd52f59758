import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, constantTimeEqual, copyOf, describeType } from "@merlon/core/internal";

/** The formats of `getEncoded`. */
export const ASN1Encoding = { BER: "BER", DER: "DER", DL: "DL" } as const;

/** A structure in DER. */
export class ASN1Object {
  readonly #encoded: Uint8Array;

  /** Copies `encoded`. */
  protected constructor(encoded: Uint8Array) {
    this.#encoded = copyOf(encoded);
  }

  /** A copy of its DER, which is also BER and DL, the other formats that Java can ask for. */
  getEncoded(format = "DER"): Bytes {
    if (Object.hasOwn(ASN1Encoding, format)) return copyOf(this.#encoded);
    throw new IllegalArgumentException(`No encoding "${format}": use "DER"`);
  }

  /** The object itself. */
  toASN1Primitive(): this {
    return this;
  }

  /** Whether `other` has the same DER. */
  equals(other: unknown): boolean {
    return other instanceof ASN1Object && constantTimeEqual(this.#encoded, other.#encoded);
  }
}

/** Any ASN.1 value. */
export type ASN1Encodable = ASN1Object;

/** What `getInstance` takes: DER, or an object that gives it. */
export type ASN1Source = ByteArray | { getEncoded(): Uint8Array };

/** A copy of the DER in `source`. `what` names it in the error. */
export function encodingOf(source: ASN1Source, what: string): Bytes {
  return copyOf(checkBytes((source as ASN1Object)?.getEncoded?.() ?? source, what));
}

/** Returns `value` if it can be part of a structure. */
export function checkObject(value: unknown): ASN1Object {
  if (value instanceof ASN1Object) return value;
  throw new IllegalArgumentException(
    `Cannot put ${describeType(value)} in ASN.1: pass an object such as an ASN1Integer`,
  );
}
