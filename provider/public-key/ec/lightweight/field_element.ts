import type { Bytes } from "@merlon/core";
import { toBytes } from "@merlon/encodings/der";

/** A coordinate of a point, or a coefficient of a curve. Compute with its `toBigInteger()`. */
export class ECFieldElement {
  readonly #value: bigint;
  readonly #fieldSize: number;

  /** Points and curves make these. */
  constructor(value: bigint, fieldSize: number) {
    this.#value = value;
    this.#fieldSize = fieldSize;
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
