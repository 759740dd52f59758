import { checkInteger } from "@merlon/core/internal";
import { type ASN1Encodable, checkObject } from "./object.ts";

/**
 * Gathers the elements of a `DERSequence`, which also takes an array.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ASN1EncodableVector, ASN1Integer, DERSequence } from "@merlon/merlon";
 *
 * const elements = new ASN1EncodableVector();
 * elements.add(new ASN1Integer(7));
 * assertEquals(new DERSequence(elements).getEncoded().toHex(), "3003020107");
 * ```
 */
export class ASN1EncodableVector implements Iterable<ASN1Encodable> {
  readonly #elements: ASN1Encodable[] = [];

  /** The vector grows as needed, whatever `capacity` is. */
  constructor(capacity = 0) {
    checkInteger(capacity, "the capacity");
  }

  /** Appends an element. */
  add(element: ASN1Encodable): void {
    this.#elements.push(checkObject(element));
  }

  /** The number of elements. */
  size(): number {
    return this.#elements.length;
  }

  /** The elements, in order. */
  [Symbol.iterator](): Iterator<ASN1Encodable> {
    return this.#elements.values();
  }
}
