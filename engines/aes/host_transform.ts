// AES by the host's `node:crypto`, whose libraries use the processor's AES instructions.

import type { Backend } from "@merlon/core";
import {
  type BlockTransform,
  bytesOf,
  copyInto,
  copyOf,
  type CounterOrder,
  dataView,
  type HostCrypto,
  lazy,
  range,
  type WholeGcm,
  wipe,
  xor,
} from "@merlon/core/internal";

/** The host returns its output in new arrays. Pieces of this size are still cached when we copy. */
const PIECE = 2 ** 16;

const counterBlocks = /* @__PURE__ */ lazy(() => {
  const bytes = new Uint8Array(PIECE);
  return { bytes, view: dataView(bytes) };
});

/** A host's cipher or decipher. */
interface HostCipher {
  update(input: Uint8Array): Uint8Array;
  final(): unknown;
}

/** Runs `input` through `cipher`, and passes on each piece of the result; then wipes it if `secret`. */
function pump(
  cipher: HostCipher,
  input: Uint8Array,
  take: (piece: Uint8Array, at: number) => void,
  secret = true,
): void {
  for (let at = 0; at < input.length; at += PIECE) {
    const piece = cipher.update(range(input, at, Math.min(at + PIECE, input.length)));
    take(piece, at);
    if (secret) wipe(piece);
  }
}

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
  readonly #favoursEcb: boolean;

  /** With `favoursEcb`, CTR and CBC decryption are built on the host's ECB. */
  constructor(host: HostCrypto, key: Uint8Array, forEncryption: boolean, favoursEcb: boolean) {
    this.#host = host;
    this.#key = copyOf(key);
    this.#forEncryption = forEncryption;
    this.#favoursEcb = favoursEcb;
  }

  ecb(input: Uint8Array, output: Uint8Array): void {
    this.#with("ecb", null, (cipher) => pump(cipher, input, into(output)));
  }

  cbcEncrypt(chain: Uint8Array, input: Uint8Array, output?: Uint8Array): void {
    this.#with("cbc", chain, (cipher) =>
      pump(cipher, input, (piece, at) => {
        output?.set(piece, at);
        keepLast(piece, chain);
      }));
  }

  cbcDecrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    const byEcb = this.#favoursEcb;
    this.#with(
      byEcb ? "ecb" : "cbc",
      byEcb ? null : chain,
      (cipher) =>
        pump(cipher, input, (piece, at) => {
          const ciphertext = range(input, at, at + piece.length);
          if (byEcb) {
            const later = range(piece, 16);
            xor(chain, piece, piece);
            xor(later, ciphertext, later);
          }
          keepLast(ciphertext, chain);
          output.set(piece, at);
        }),
    );
  }

  ctr(counter: Uint8Array, order: CounterOrder, input: Uint8Array, output: Uint8Array): void {
    const littleEndian = order === "little-endian", low = littleEndian ? 0 : 12;
    const view = dataView(counter), first = view.getUint32(low, littleEndian);
    const next = first + Math.ceil(input.length / 16);
    // The host's CTR counts at the big end only, and carries out of the low word.
    if (this.#favoursEcb || littleEndian || next > 2 ** 32) {
      this.#with("ecb", null, (cipher) => ctrByEcb(cipher, view, littleEndian, input, output));
    } else {
      this.#with("ctr", counter, (cipher) => pump(cipher, input, into(output)));
    }
    view.setUint32(low, next, littleEndian);
  }

  seal(nonce: Uint8Array, aad: Uint8Array, plaintext: Uint8Array, output: Uint8Array): void {
    const cipher = this.#host.createCipheriv(this.#name("gcm"), this.#key, nonce);
    if (aad.length > 0) cipher.setAAD(aad);
    pump(cipher, plaintext, into(output), false);
    cipher.final();
    output.set(cipher.getAuthTag(), plaintext.length);
  }

  open(nonce: Uint8Array, aad: Uint8Array, sealed: Uint8Array, output: Uint8Array): boolean {
    const decipher = this.#host.createDecipheriv(this.#name("gcm"), this.#key, nonce);
    const length = sealed.length - 16;
    if (aad.length > 0) decipher.setAAD(aad);
    decipher.setAuthTag(range(sealed, length));
    pump(decipher, range(sealed, 0, length), into(output));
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

  #name<Mode extends string>(mode: Mode) {
    return `aes-${8 * this.#key.length}-${mode}` as `aes-256-${Mode}`;
  }

  #with(mode: string, iv: Uint8Array | null, use: (cipher: HostCipher) => void): void {
    const create = this.#forEncryption ? "createCipheriv" : "createDecipheriv";
    const cipher = this.#host[create](this.#name(mode), this.#key, iv).setAutoPadding(false);
    use(cipher);
    cipher.final(); // Lets the host free its key schedule now.
  }
}

/** Writes `first` and the numbers after it into the low words of `size` bytes of blocks. */
function numberBlocks(blocks: DataView, size: number, first: number, littleEndian: boolean): void {
  for (let at = 0, count = first | 0; at < size; at += 16, count = (count + 1) | 0) {
    if (littleEndian) blocks.setInt32(at, count, true);
    else blocks.setInt32(at + 12, count);
  }
}

/** CTR by enciphering counter blocks with `cipher`, which is in ECB mode. */
function ctrByEcb(
  cipher: HostCipher,
  counter: DataView,
  littleEndian: boolean,
  input: Uint8Array,
  output: Uint8Array,
): void {
  const { bytes, view } = counterBlocks();
  const used = Math.min(PIECE, input.length);
  const first = counter.getUint32(littleEndian ? 0 : 12, littleEndian);
  bytes.set(bytesOf(counter));
  for (let filled = 16; filled < used; filled *= 2) bytes.copyWithin(filled, 0, filled);
  for (let at = 0; at < input.length; at += PIECE) {
    const piece = range(input, at, Math.min(at + PIECE, input.length));
    const size = (piece.length + 15) & -16;
    numberBlocks(view, size, first + at / 16, littleEndian);
    const keystream = cipher.update(range(bytes, 0, size));
    xor(piece, keystream, range(output, at));
    wipe(keystream);
  }
  bytes.fill(0, 0, 2 * used + 16); // GCM's counter can derive from its hash subkey.
}
