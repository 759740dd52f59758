// One of libcrypto's ciphers. Each job has a context of its own, and freeing that wipes it: no key
// outlives a call there, and nothing waits for the garbage collector.

import { clearOf, copyInto, isShared, range, wipe } from "../bytes.ts";
import { ProviderException } from "../errors.ts";
import { HOST_CALL_LIMIT } from "../host.ts";
import { lazy } from "../lazy.ts";
import { checkHolds, failure, type Libcrypto, type Pointer } from "./libcrypto.ts";

/** The commands of `EVP_CIPHER_CTX_ctrl`, from `openssl/evp.h`. */
const SET_NONCE_SIZE = 0x9;
const GET_TAG = 0x10;
const SET_TAG = 0x11;

/** The sizes of nonce that every build takes. */
export const MIN_NONCE_SIZE = 12;
/** See {@linkcode MIN_NONCE_SIZE}. */
export const MAX_NONCE_SIZE = 64;
const MAX_TAG_SIZE = 16;

/** V8 keeps arrays up to this size on its heap, and moving one off costs more than a whole job. */
const ON_HEAP = 64;
const PIECE_SIZE = 32768;

/** What the library gets in place of small and of shared arrays. Each job wipes what it used. */
const staging = /* @__PURE__ */ lazy(() => {
  const small = new Uint8Array(32 + MAX_NONCE_SIZE + MAX_TAG_SIZE);
  const written = new Int32Array(new ArrayBuffer(4));
  return {
    small,
    key: range(small, 0, 32),
    iv: range(small, 32, 32 + MAX_NONCE_SIZE),
    tag: range(small, 32 + MAX_NONCE_SIZE),
    piece: new Uint8Array(PIECE_SIZE),
    written,
    writtenBytes: new Uint8Array(written.buffer),
  };
});

/** What libcrypto calls a cipher, and its sizes in bytes. */
export interface CipherRow {
  readonly name: string;
  readonly keySize: number;
  /** For an authenticated cipher, the size of nonce that it expects unless it is told another. */
  readonly ivSize: number;
  /** Input is a multiple of this. */
  readonly blockSize: number;
}

/** A cipher of the library. It checks every length, and may be given any arrays. */
export class EvpCipher {
  readonly #lib: Libcrypto;
  readonly #cipher: Pointer;
  readonly #row: CipherRow;

  private constructor(lib: Libcrypto, cipher: Pointer, row: CipherRow) {
    this.#lib = lib;
    this.#cipher = cipher;
    this.#row = row;
  }

  /** The cipher, or undefined if the library's configuration leaves it out. */
  static fetch(lib: Libcrypto, row: CipherRow): EvpCipher | undefined {
    const cipher = lib.EVP_CIPHER_fetch(null, new TextEncoder().encode(`${row.name}\0`), null);
    if (cipher) return new EvpCipher(lib, cipher, row);
    lib.ERR_clear_error();
    return undefined;
  }

  /** Gives the cipher back to the library. Nothing may use it afterwards. */
  free(): void {
    this.#lib.EVP_CIPHER_free(this.#cipher);
  }

  /**
   * Runs a mode without a tag or padding. `last` gets the last block of ciphertext, which it never
   * reads from a shared array, and may be `iv`. Without `output`, that is all there is.
   */
  crypt(
    forEncryption: boolean,
    key: Uint8Array,
    iv: Uint8Array,
    input: Uint8Array,
    output: Uint8Array | undefined,
    last?: Uint8Array,
  ): void {
    const { ivSize, blockSize } = this.#row;
    this.#check(iv.length === ivSize && input.length % blockSize === 0);
    const context = this.#newContext();
    try {
      this.#init(context, forEncryption, key, iv);
      if (!forEncryption && this.#lib.EVP_CIPHER_CTX_set_padding(context, 0) !== 1) {
        throw failure(this.#lib, "EVP_CIPHER_CTX_set_padding");
      }
      this.#feed(context, input, input.length, output, forEncryption ? "after" : "before", last);
    } finally {
      this.#end(context);
    }
  }

  /** Writes the ciphertext to `output`, and fills the rest of that with the tag. */
  seal(
    key: Uint8Array,
    nonce: Uint8Array,
    aad: Uint8Array,
    plaintext: Uint8Array,
    output: Uint8Array,
  ): void {
    const { length } = plaintext;
    const tagSize = output.length - length;
    const { tag } = staging();
    const context = this.#newContext();
    try {
      this.#start(context, true, key, nonce, aad, tagSize);
      this.#feed(context, plaintext, length, output);
      if (!this.#finish(context)) throw failure(this.#lib, "EVP_CipherFinal_ex");
      this.#control(context, GET_TAG, tagSize, tag);
      copyInto(tag, 0, output, length, tagSize);
    } finally {
      this.#end(context);
    }
  }

  /** Fills `output`, which must be private, with the plaintext; or with zeros, if the tag is bad. */
  open(
    key: Uint8Array,
    nonce: Uint8Array,
    aad: Uint8Array,
    sealed: Uint8Array,
    output: Uint8Array,
  ): boolean {
    const { length } = output;
    const tagSize = sealed.length - length;
    const { tag } = staging();
    const context = this.#newContext();
    let authentic = false;
    try {
      this.#start(context, false, key, nonce, aad, tagSize);
      copyInto(sealed, length, tag, 0, tagSize);
      this.#control(context, SET_TAG, tagSize, tag);
      this.#feed(context, sealed, length, output);
      authentic = this.#finish(context);
      return authentic;
    } finally {
      this.#end(context);
      if (!authentic) {
        wipe(output);
        this.#lib.ERR_clear_error();
      }
    }
  }

  #check(fits: boolean): void {
    if (!fits) throw new ProviderException(`Cannot give OpenSSL these sizes for ${this.#row.name}`);
  }

  #newContext(): Pointer {
    const context = this.#lib.EVP_CIPHER_CTX_new();
    if (!context) throw failure(this.#lib, "EVP_CIPHER_CTX_new");
    return context;
  }

  #end(context: Pointer): void {
    this.#lib.EVP_CIPHER_CTX_free(context);
    staging().small.fill(0);
  }

  #init(context: Pointer, forEncryption: boolean, key: Uint8Array, iv: Uint8Array): void {
    const staged = staging();
    const direction = forEncryption ? 1 : 0;
    const ivSize = iv.length;
    this.#check(key.length === this.#row.keySize && ivSize <= MAX_NONCE_SIZE);
    staged.key.set(key);
    staged.iv.set(iv);
    let cipher: Pointer | null = this.#cipher;
    if (ivSize !== this.#row.ivSize) {
      this.#initWith(context, cipher, null, null, direction);
      this.#control(context, SET_NONCE_SIZE, ivSize, null);
      cipher = null; // Naming it again would reset the size.
    }
    this.#initWith(context, cipher, staged.key, staged.iv, direction);
  }

  #initWith(
    context: Pointer,
    cipher: Pointer | null,
    key: Uint8Array | null,
    iv: Uint8Array | null,
    direction: number,
  ): void {
    if (this.#lib.EVP_CipherInit_ex2(context, cipher, key, iv, direction, null) === 1) return;
    throw failure(this.#lib, "EVP_CipherInit_ex2");
  }

  /** Takes an authenticated message as far as its text. */
  #start(
    context: Pointer,
    forEncryption: boolean,
    key: Uint8Array,
    nonce: Uint8Array,
    aad: Uint8Array,
    tagSize: number,
  ): void {
    this.#check(nonce.length >= MIN_NONCE_SIZE && tagSize > 0 && tagSize <= MAX_TAG_SIZE);
    this.#init(context, forEncryption, key, nonce);
    this.#feed(context, aad, aad.length, null);
  }

  #control(context: Pointer, command: number, size: number, bytes: Uint8Array | null): void {
    if (this.#lib.EVP_CIPHER_CTX_ctrl(context, command, size, bytes) === 1) return;
    throw failure(this.#lib, "EVP_CIPHER_CTX_ctrl");
  }

  /** Ends an authenticated message, which writes no more text. */
  #finish(context: Pointer): boolean {
    const { piece, writtenBytes } = staging();
    return this.#lib.EVP_CipherFinal_ex(context, piece, writtenBytes) === 1;
  }

  /**
   * Passes `length` bytes through, straight into `output` where no other thread can see either array.
   * An output of null marks associated data. `last` gets the last block as it is `when` that is done.
   */
  #feed(
    context: Pointer,
    given: Uint8Array,
    length: number,
    output: Uint8Array | null | undefined,
    when?: "before" | "after",
    last?: Uint8Array,
  ): void {
    const large = length > ON_HEAP;
    const input = large && output ? clearOf(given, output) : given;
    const direct = large && output !== undefined && !isShared(input) &&
      !(output && isShared(output));
    const { piece } = staging();
    const step = direct ? HOST_CALL_LIMIT : PIECE_SIZE;
    try {
      for (let at = 0; at < length; at += step) {
        const size = Math.min(step, length - at);
        const source = direct ? range(input, at) : piece;
        const target = output === null ? null : direct ? range(output!, at) : piece;
        if (!direct) copyInto(input, at, piece, 0, size);
        if (last && when === "before") copyInto(source, size - 16, last, 0, 16);
        this.#update(context, source, target, size);
        if (last && when === "after") copyInto(target!, size - 16, last, 0, 16);
        if (!direct && output) copyInto(piece, 0, output, at, size);
      }
    } finally {
      if (!direct && length > 0) piece.fill(0, 0, length);
    }
  }

  /** `size` is never 0: an empty array is a null pointer, which would end the message. */
  #update(context: Pointer, input: Uint8Array, output: Uint8Array | null, size: number): void {
    const { written, writtenBytes } = staging();
    checkHolds(input, size);
    if (output) checkHolds(output, size);
    const status = this.#lib.EVP_CipherUpdate(context, output, writtenBytes, input, size);
    if (status !== 1 || (output && written[0] !== size)) {
      throw failure(this.#lib, "EVP_CipherUpdate");
    }
  }
}
