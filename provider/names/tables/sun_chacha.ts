// What SunJCE's ChaCha ciphers do beyond the other symmetric ones.

import { ChaCha7539Engine } from "@merlon/chacha20";
import {
  type Bytes,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  type RandomSource,
  type StreamCipher,
} from "@merlon/core";
import { constantTimeEqual, describeType, keyOf, privateCopyOf } from "@merlon/core/internal";
import {
  type AlgorithmParameterSpec,
  ChaCha20ParameterSpec,
  IvParameterSpec,
  type Key,
} from "@merlon/jce";
import { encrypts, specIv } from "@merlon/jce/internal";
import { repeatedNonce, spentNonce } from "@merlon/mode-base/aead";
import { type Construction, SymmetricSpi, withKey } from "@merlon/symmetric";

/** Refuses to encrypt under the key and nonce of the `init` before, and blames the key. */
export class SunChaChaSpi extends SymmetricSpi {
  #previous: { key: Uint8Array; nonce: Uint8Array } | undefined;

  /** See {@linkcode SymmetricSpi.engineInit}. */
  override engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    const { keying } = this.construction;
    const previous = this.#previous;
    const bytes = withKey(key, keying, (checked) => privateCopyOf(keyOf(checked, keying.name)));
    try {
      if (
        previous && encrypts(opmode) && spec instanceof IvParameterSpec &&
        constantTimeEqual(specIv(spec), previous.nonce) && constantTimeEqual(bytes, previous.key)
      ) throw repeatedNonce(keying.name, InvalidKeyException);
      super.engineInit(opmode, key, spec, random);
    } catch (error) {
      bytes.fill(0);
      throw error;
    }
    previous?.key.fill(0);
    const nonce = spec instanceof IvParameterSpec ? specIv(spec) : this.engineGetIV()!;
    this.#previous = { key: bytes, nonce };
  }

  /** See {@linkcode SymmetricSpi.engineDestroy}. */
  override engineDestroy(): void {
    super.engineDestroy();
    this.#previous?.key.fill(0);
    this.#previous = undefined;
  }
}

/** Starts at any block. As in SunJCE, the counter then wraps around, short of repeating a block. */
class OffsetEngine extends ChaCha7539Engine {
  counter = 0;

  protected override get firstBlock(): number {
    return this.counter >>> 0;
  }
}

/** ChaCha20 that takes a `ChaCha20ParameterSpec`, and encrypts one message for each `init`. */
export class SunChaCha20Spi extends SunChaChaSpi {
  readonly #engine: OffsetEngine;
  #forEncryption = true;
  #nonceSpent = false;

  /** `construct` describes the cipher around this object's own engine. */
  constructor(construct: (engine: StreamCipher) => Construction) {
    const engine = new OffsetEngine();
    super(construct(engine));
    this.#engine = engine;
  }

  /** Without parameters, it draws a nonce and starts at block 1. */
  override engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    const forEncryption = encrypts(opmode);
    const own = spec instanceof ChaCha20ParameterSpec ? spec : null;
    if (!own && (spec !== null || !forEncryption)) {
      const received = spec === null ? "no parameters to decrypt" : describeType(spec);
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${received} with SunJCE's ChaCha20: pass a ChaCha20ParameterSpec`,
      );
    }
    super.engineInit(opmode, key, own && new IvParameterSpec(own.getNonce()), random);
    this.#engine.counter = own?.getCounter() ?? 1;
    this.#forEncryption = forEncryption;
    this.#nonceSpent = false;
  }

  /** See {@linkcode SymmetricSpi.engineUpdate}. */
  override engineUpdate(input: Uint8Array): Bytes {
    return this.#once(false, () => super.engineUpdate(input));
  }

  /** See {@linkcode SymmetricSpi.engineUpdateInto}. */
  override engineUpdateInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.#once(false, () => super.engineUpdateInto(input, output, offset));
  }

  /** See {@linkcode SymmetricSpi.engineDoFinal}. */
  override engineDoFinal(input: Uint8Array): Bytes {
    return this.#once(true, () => super.engineDoFinal(input));
  }

  /** See {@linkcode SymmetricSpi.engineDoFinalInto}. */
  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.#once(true, () => super.engineDoFinalInto(input, output, offset));
  }

  override engineUpdateAAD(): void {
    throw new IllegalStateException(
      "Cannot add associated data to ChaCha20: use ChaCha20-Poly1305",
    );
  }

  /** Always null: a nonce and a counter have no standard encoding. */
  override engineGetParameters(): null {
    return null;
  }

  #once<T>(endsMessage: boolean, action: () => T): T {
    if (this.#nonceSpent) {
      throw spentNonce("ChaCha20");
    }
    const result = action();
    this.#nonceSpent = endsMessage && this.#forEncryption;
    return result;
  }
}
