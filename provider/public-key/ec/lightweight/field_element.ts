import { checkBigInt } from "@merlon/asymmetric";
import { type Bytes, IllegalArgumentException } from "@merlon/core";
import { bitLength, toBytes } from "@merlon/encodings/der";

/** A coordinate of a point, or a coefficient of a curve. Compute with its `toBigInteger()`. */
export class ECFieldElement {
  readonly #value: bigint;
  readonly #fieldSize: number;

  /** Points and curves make these. */
  constructor(value: bigint, fieldSize: number) {
    this.#value = value;
    this.#fieldSize = fieldSize;
  }

  /** The constructor of older releases: the number `value` modulo the prime `q`. */
  static get Fp(): new (q: bigint, value: bigint) => ECFieldElement {
    return class extends ECFieldElement {
      constructor(q: bigint, value: bigint) {
        super(checkBigInt(value, "the element"), bitLength(checkBigInt(q, "the prime")));
        if (value >= 0n && value < q) return;
        throw new IllegalArgumentException("Cannot use that element: it must be from 0 to q − 1");
      }
    };
  }

  /** The number. */
  toBigInteger(): bigint {
    return this.#value;
  }

  /** The number in as many bytes as the field's elements take, with its leading zeros. */
  getEncoded(): Bytes {
    return toBytes(this.#value, (this.#fieldSize + 7) >> 3);
  }

  /** The size of the field in bits. */
  getFieldSize(): number {
    return this.#fieldSize;
  }

  /** Whether the number is odd. */
  testBitZero(): boolean {
    return this.#value % 2n === 1n;
  }

  /** Whether `other` is the same number. */
  equals(other: unknown): boolean {
    return other instanceof ECFieldElement && this.#value === other.#value;
  }

  /** The number in hex, without leading zeros. */
  toString(): string {
    return this.#value.toString(16);
  }
}
