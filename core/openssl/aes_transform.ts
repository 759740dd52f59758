// AES by libcrypto. CCM and the other modes are built from these, as on every back end.

import type { Backend } from "../backends.ts";
import type { BlockTransform, CounterOrder, WholeGcm } from "../block_transform.ts";
import { copyInto, copyOf, dataView, EMPTY, range, wipe, xor } from "../bytes.ts";
import { lazy } from "../lazy.ts";
import { type EvpCipher, MAX_NONCE_SIZE, MIN_NONCE_SIZE } from "./evp_cipher.ts";

/** The library's modes for one size of key. */
export type AesModes = Record<"ecb" | "cbc" | "ctr" | "gcm", EvpCipher>;

const counterBlocks = /* @__PURE__ */ lazy(() => new Uint8Array(16384));

/** Where a counter's low word has its byte of weight 256 to the `i`. */
function place(order: CounterOrder, i: number): number {
  return order === "big-endian" ? 15 - i : i;
}

function lowWord(counter: Uint8Array, order: CounterOrder): number {
  let word = 0;
  for (let i = 0; i < 4; i++) word |= counter[place(order, i)] << 8 * i;
  return word >>> 0;
}

/** AES under one key, which stays in JavaScript between jobs. */
export class AesTransform implements BlockTransform, WholeGcm {
  readonly backend: Backend = "native";
  readonly gcm: WholeGcm = this;
  readonly #modes: AesModes;
  readonly #key: Uint8Array;
  readonly #forEncryption: boolean;

  constructor(modes: AesModes, key: Uint8Array, forEncryption: boolean) {
    this.#modes = modes;
    this.#key = copyOf(key);
    this.#forEncryption = forEncryption;
  }

  ecb(input: Uint8Array, output: Uint8Array): void {
    this.#modes.ecb.crypt(this.#forEncryption, this.#key, EMPTY, input, output);
  }

  cbcEncrypt(chain: Uint8Array, input: Uint8Array, output?: Uint8Array): void {
    this.#modes.cbc.crypt(true, this.#key, chain, input, output, chain);
  }

  cbcDecrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    this.#modes.cbc.crypt(false, this.#key, chain, input, output, chain);
  }

  ctr(counter: Uint8Array, order: CounterOrder, input: Uint8Array, output: Uint8Array): void {
    const next = lowWord(counter, order) + Math.ceil(input.length / 16);
    // The library's CTR counts at the big end only, and carries out of the low word.
    if (order === "big-endian" && next <= 2 ** 32) {
      this.#modes.ctr.crypt(true, this.#key, counter, input, output);
    } else this.#ctrByEcb(counter, order, input, output);
    for (let i = 0; i < 4; i++) counter[place(order, i)] = next >>> 8 * i;
  }

  takes(nonceSize: number): boolean {
    return nonceSize >= MIN_NONCE_SIZE && nonceSize <= MAX_NONCE_SIZE;
  }

  seal(nonce: Uint8Array, aad: Uint8Array, plaintext: Uint8Array, output: Uint8Array): void {
    this.#modes.gcm.seal(this.#key, nonce, aad, plaintext, output);
  }

  open(nonce: Uint8Array, aad: Uint8Array, sealed: Uint8Array, output: Uint8Array): boolean {
    return this.#modes.gcm.open(this.#key, nonce, aad, sealed, output);
  }

  destroy(): void {
    wipe(this.#key);
  }

  #ctrByEcb(counter: Uint8Array, order: CounterOrder, input: Uint8Array, output: Uint8Array): void {
    const littleEndian = order === "little-endian";
    const room = counterBlocks();
    const view = dataView(room);
    let count = lowWord(counter, order);
    for (let at = 0; at < input.length; at += room.length) {
      const piece = range(input, at, at + room.length);
      const blocks = range(room, 0, 16 * Math.ceil(piece.length / 16));
      try {
        copyInto(counter, 0, blocks, 0, 16);
        for (let n = 16; n < blocks.length; n *= 2) blocks.copyWithin(n, 0, n);
        for (let i = littleEndian ? 0 : 12; i < blocks.length; i += 16) {
          view.setUint32(i, count++, littleEndian);
        }
        this.ecb(blocks, blocks);
        xor(piece, blocks, range(output, at));
      } finally {
        wipe(blocks);
      }
    }
  }
}
