// AES by the host's `node:crypto`, whose libraries use the processor's AES instructions.

import type { Backend } from "@merlon/core";
import {
  type BlockTransform,
  byName,
  bytesOf,
  copyInto,
  type CounterOrder,
  dataView,
  type HostCrypto,
  privateCopyOf,
  range,
  unshared,
  type WholeGcm,
  wipe,
  xor,
} from "@merlon/core/internal";
import { ctrByEcb, free, xorBulk } from "./host_ecb.ts";
import { PIECE } from "./host_layout.ts";

/** A host's cipher or decipher. */
interface HostCipher {
  update(input: Uint8Array): Uint8Array;
  final(): unknown;
}

/** How to get the most out of one host. */
export interface HostTuning {
  /** Whether its ECB is so far ahead of its other modes that they are best built on it. */
  readonly favoursEcb?: boolean;
  /** Whether it does best with large pieces that are freed at once, so that it reuses their memory. */
  readonly freesPieces?: boolean;
}

const LARGE_PIECE = 2 ** 20;

/** By key size, the host's names for a mode. It is slow to read one that was just put together. */
const namesOf = /* @__PURE__ */ byName((mode): Record<number, string> => ({
  16: `aes-128-${mode}`,
  24: `aes-192-${mode}`,
  32: `aes-256-${mode}`,
}));

function into(output: Uint8Array): (piece: Uint8Array, at: number) => void {
  return (piece, at) => output.set(piece, at);
}

/** Copies the last block of `blocks` to `chain`. */
function keepLast(blocks: Uint8Array, chain: Uint8Array): void {
  copyInto(blocks, blocks.length - 16, chain, 0, 16);
}

/** AES under one key. Use it only for work that has passed its known-answer check on this host. */
export class HostTransform implements BlockTransform, WholeGcm {
  readonly backend: Backend = "native";
  readonly gcm: WholeGcm = this;
  readonly #host: HostCrypto;
  readonly #key: Uint8Array;
  readonly #forEncryption: boolean;
  readonly #tuning: HostTuning;

  constructor(host: HostCrypto, key: Uint8Array, forEncryption: boolean, tuning: HostTuning) {
    this.#host = host;
    this.#key = privateCopyOf(key);
    this.#forEncryption = forEncryption;
    this.#tuning = tuning;
  }

  ecb(input: Uint8Array, output: Uint8Array): void {
    this.#withCipher("ecb", null, (cipher) => this.#updateInPieces(cipher, input, into(output)));
  }

  cbcEncrypt(chain: Uint8Array, input: Uint8Array, output?: Uint8Array): void {
    this.#withCipher("cbc", chain, (cipher) =>
      this.#updateInPieces(cipher, input, (piece, at) => {
        output?.set(piece, at);
        keepLast(piece, chain);
      }));
  }

  cbcDecrypt(chain: Uint8Array, given: Uint8Array, output: Uint8Array): void {
    const input = unshared(given);
    const byEcb = this.#tuning.favoursEcb;
    this.#withCipher(
      byEcb ? "ecb" : "cbc",
      byEcb ? null : chain,
      (cipher) =>
        this.#updateInPieces(cipher, input, (piece, at) => {
          const ciphertext = range(input, at, at + piece.length);
          if (byEcb) {
            const later = range(piece, 16);
            xor(chain, piece, piece);
            xorBulk(later, ciphertext, later);
          }
          keepLast(ciphertext, chain);
          output.set(piece, at);
        }),
    );
  }

  ctr(counter: Uint8Array, order: CounterOrder, input: Uint8Array, output: Uint8Array): void {
    const littleEndian = order === "little-endian";
    const low = littleEndian ? 0 : 12;
    const view = dataView(counter);
    const first = view.getUint32(low, littleEndian);
    const next = first + Math.ceil(input.length / 16);
    // The host's CTR counts at the big end only, and carries out of the low word.
    if (this.#tuning.favoursEcb || littleEndian || next > 2 ** 32) {
      this.#withCipher(
        "ecb",
        null,
        (cipher) => ctrByEcb(cipher, view, littleEndian, input, output),
      );
    } else {
      this.#withCipher(
        "ctr",
        counter,
        (cipher) => this.#updateInPieces(cipher, input, into(output)),
      );
    }
    view.setUint32(low, next, littleEndian);
  }

  seal(nonce: Uint8Array, aad: Uint8Array, plaintext: Uint8Array, output: Uint8Array): void {
    const cipher = this.#host.createCipheriv(this.#name("gcm"), this.#key, nonce);
    if (aad.length > 0) cipher.setAAD(aad);
    this.#updateInPieces(cipher, plaintext, into(output), false);
    cipher.final();
    output.set(cipher.getAuthTag(), plaintext.length);
  }

  open(nonce: Uint8Array, aad: Uint8Array, sealed: Uint8Array, output: Uint8Array): boolean {
    const decipher = this.#host.createDecipheriv(this.#name("gcm"), this.#key, nonce);
    const length = sealed.length - 16;
    if (aad.length > 0) decipher.setAAD(aad);
    decipher.setAuthTag(range(sealed, length));
    this.#updateInPieces(decipher, range(sealed, 0, length), into(output));
    try {
      decipher.final();
      return true;
    } catch {
      return false; // This is how the host reports a bad tag.
    }
  }

  destroy(): void {
    this.#key.fill(0);
  }

  /** Runs `input` through `cipher`, and passes on each piece of the result; then wipes it if `secret`. */
  #updateInPieces(
    cipher: HostCipher,
    input: Uint8Array,
    take: (piece: Uint8Array, at: number) => void,
    secret = true,
  ): void {
    const { freesPieces } = this.#tuning;
    const step = freesPieces ? LARGE_PIECE : PIECE;
    for (let at = 0; at < input.length; at += step) {
      // A `Buffer` would slow down, from then on, all the shared code that it passed through.
      const piece = bytesOf(cipher.update(range(input, at, at + step)));
      take(piece, at);
      if (secret) wipe(piece);
      if (freesPieces) free(piece);
    }
  }

  #name<Mode extends string>(mode: Mode) {
    return namesOf(mode)[this.#key.length] as `aes-256-${Mode}`;
  }

  #withCipher(mode: string, iv: Uint8Array | null, use: (cipher: HostCipher) => void): void {
    const create = this.#forEncryption ? "createCipheriv" : "createDecipheriv";
    const cipher = this.#host[create](this.#name(mode), this.#key, iv).setAutoPadding(false);
    use(cipher);
    cipher.final(); // Lets the host free its key schedule now.
  }
}
