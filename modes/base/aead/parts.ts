// One authenticated message in parts, which threads that have the same key can work on side by side.

import type { Bytes } from "@merlon/core";
import { copyOf, xor } from "@merlon/core/internal";

/** What all modes have. A state is as secret as the key, and its holder wipes it. */
export interface CounterParts {
  /** Parts start at multiples of this many bytes, and only the last may end off one. */
  readonly unit: number;
  /** Applies the keystream from byte `offset` of the text on. `output` may be `input`. */
  crypt(offset: number, input: Uint8Array, output: Uint8Array): void;
  /** The state of the authentication before any of the text. */
  start(): Bytes;
  /** The tag, given the state after all of the text, which it may change. */
  tag(state: Uint8Array): Bytes;
}

/** A mode whose MAC takes the plaintext in order, beside the counter: CCM and KCCM. */
export interface ChainedParts extends CounterParts {
  /** Takes the next of the plaintext into `state`. */
  chain(state: Uint8Array, plaintext: Uint8Array): void;
}

/** A mode that hashes its ciphertext as a polynomial, so that parts hash alone: GCM and KGCM. */
export interface HashedParts extends CounterParts {
  /** The hash of one part, which is as secret as a state. */
  hash(ciphertext: Uint8Array): Bytes;
  /** Takes the hash of the next `length` bytes into `state`. */
  append(state: Uint8Array, hash: Uint8Array, length: number): void;
  /** Wipes what it derived from the key. */
  destroy(): void;
}

/** The parts of either kind of mode. */
export type MessageParts = ChainedParts | HashedParts;

/** Multiplies `element` by `factor`, in constant time. */
export type Multiply = (element: Uint8Array, factor: Uint8Array) => void;

/** Joins polynomial hashes: that of A ‖ B is that of A times Hⁿ, for the n blocks of B, plus B's. */
export class HashJoiner {
  /** H, H², H⁴ and so on. */
  readonly #squares: Uint8Array[];
  readonly #multiply: Multiply;

  /** Takes ownership of `hashKey`, which is H. */
  constructor(hashKey: Uint8Array, multiply: Multiply) {
    this.#squares = [hashKey];
    this.#multiply = multiply;
  }

  /** See {@linkcode HashedParts.append}. */
  append(state: Uint8Array, hash: Uint8Array, length: number): void {
    const squares = this.#squares;
    for (let bit = 0, n = Math.ceil(length / state.length); n > 0; bit++, n = Math.floor(n / 2)) {
      if (bit === squares.length) {
        squares.push(copyOf(squares[bit - 1]));
        this.#multiply(squares[bit], squares[bit - 1]);
      }
      if (n % 2 === 1) this.#multiply(state, squares[bit]);
    }
    xor(state, hash, state);
  }

  /** Wipes the powers of H. */
  destroy(): void {
    for (const square of this.#squares) square.fill(0);
  }
}
