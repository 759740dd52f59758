// Java code makes a new `Cipher` for each message, and to build the lightweight classes costs more
// than a short message does. So a plain first `init` only keeps its arguments, and a first
// `doFinal` goes straight to the algorithm. Any other call catches up, and takes the general way.

import {
  type Backend,
  type Bytes,
  getLimits,
  type MessageCipher,
  type RandomSource,
} from "@merlon/core";
import {
  allowsSize,
  copyOf,
  EMPTY,
  INTERNAL,
  keyOf,
  privateCopyOf,
  randomBytes,
  SHORT_TEXT,
} from "@merlon/core/internal";
import {
  type AlgorithmParameters,
  type AlgorithmParameterSpec,
  Cipher,
  CipherSpi,
  GCMParameterSpec,
  IvParameterSpec,
  type Key,
  type Pieces,
  SecretKeySpec,
  type ServiceOf,
} from "@merlon/jce";
import { lentKey, specIv } from "@merlon/jce/internal";
import type { Construction } from "./construction.ts";
import { processingError } from "./exceptions.ts";
import type { SymmetricSpi } from "./symmetric_spi.ts";

/** The size in bytes of the tag of every short call. */
export const SHORT_TAG = 16;

/** What a first `init` was given. All sizes are right, and the IV has the size that is drawn. */
export interface ShortSettings {
  /** The direction. */
  readonly forEncryption: boolean;
  /** The key, only to read. */
  readonly key: Uint8Array;
  /** The IV or nonce, only to read; empty for a mode that has none. */
  readonly iv: Uint8Array;
  /** The associated data. */
  aad: Uint8Array;
  /** For the short call to set: where it ran. */
  backend?: Backend;
}

/**
 * Does a whole message of up to `SHORT_TEXT` bytes exactly as the lightweight cipher would, with its
 * exceptions. It may return undefined, to leave the message to that cipher.
 */
export type ShortCall = (settings: ShortSettings, input: Uint8Array) => Bytes | undefined;

/** A first `init` that the general way has not seen yet. */
interface Deferred extends ShortSettings {
  readonly call: ShortCall;
  readonly label: string;
  readonly spec: IvParameterSpec | GCMParameterSpec | null;
  readonly random: RandomSource;
  /** Whether its one message has ended. */
  ended: boolean;
}

type PlainSpec = Deferred["spec"];

/** Whether `spec` is one that the construction is sure to take, with the usual sizes. */
function isPlain({ iv, aead }: Construction, spec: object): spec is NonNullable<PlainSpec> {
  const fits = spec.constructor === GCMParameterSpec
    ? aead && aead.only !== "IvParameterSpec" &&
      (spec as GCMParameterSpec).getTLen() === 8 * SHORT_TAG
    : spec.constructor === IvParameterSpec && aead?.only !== "GCMParameterSpec";
  return !!fits && specIv(spec as IvParameterSpec).length === iv?.drawn;
}

function drawnSpec({ iv, aead }: Construction, random: RandomSource): PlainSpec {
  const drawn = randomBytes(iv!.drawn, random);
  return aead?.only === "GCMParameterSpec"
    ? new GCMParameterSpec(8 * SHORT_TAG, drawn)
    : new IvParameterSpec(drawn);
}

/** A {@linkcode SymmetricSpi} with a quick way for its first message. */
export class ShortCallSpi extends CipherSpi {
  readonly #spi: SymmetricSpi;
  readonly #choose: (construction: Construction) => ShortCall | undefined;
  #fresh = true;
  #deferred: Deferred | undefined;
  /** Where the short call ran, until other work follows. */
  #backend: Backend | undefined;

  /** `choose` gives the short call for a mode and padding, if there is one. */
  constructor(spi: SymmetricSpi, choose: (construction: Construction) => ShortCall | undefined) {
    super();
    this.#spi = spi;
    this.#choose = choose;
  }

  /** See {@linkcode CipherSpi.engineInit}. */
  engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    const deferred = this.#fresh ? this.#defer(opmode, key, spec, random) : undefined;
    this.#fresh = false;
    if (deferred) this.#deferred = deferred;
    else this.#working().engineInit(opmode, key, spec, random);
  }

  /** See {@linkcode CipherSpi.engineUpdateAAD}. */
  override engineUpdateAAD(input: Uint8Array): void {
    const deferred = this.#deferred;
    const first = deferred?.aad === EMPTY && !deferred.ended && this.#spi.construction.aead;
    // A longer one could pass the limit on buffered bytes, which the general way enforces.
    if (first && input.length <= Math.min(SHORT_TEXT, getLimits().bufferedBytes)) {
      deferred.aad = privateCopyOf(input);
    } else this.#general().engineUpdateAAD(input);
  }

  /** See {@linkcode CipherSpi.engineDoFinal}. */
  engineDoFinal(input: Uint8Array): Bytes {
    const deferred = this.#deferred;
    if (deferred && !deferred.ended && input.length <= SHORT_TEXT) {
      try {
        deferred.ended = true;
        const output = deferred.call(deferred, input);
        if (output) return output;
        deferred.ended = false;
      } catch (error) {
        throw processingError(error, this.#spi.construction.aead !== undefined);
      } finally {
        this.#backend = deferred.backend;
      }
    }
    return this.#working().engineDoFinal(input);
  }

  /** See {@linkcode CipherSpi.engineGetIV}. */
  override engineGetIV(): Bytes | null {
    return this.#deferred?.spec ? copyOf(this.#deferred.iv) : this.#spi.engineGetIV();
  }

  /** See {@linkcode CipherSpi.engineGetBackend}. */
  override engineGetBackend(): Backend {
    return this.#backend ?? this.#general().engineGetBackend();
  }

  /** See {@linkcode CipherSpi.engineDestroy}. */
  override engineDestroy(): void {
    this.#deferred?.key.fill(0);
    this.#deferred?.aad.fill(0);
    this.#deferred = this.#backend = undefined;
    this.#spi.engineDestroy();
  }

  /** See {@linkcode CipherSpi.engineSetMode}. */
  override engineSetMode(mode: string): void {
    this.#spi.engineSetMode(mode);
  }

  /** See {@linkcode CipherSpi.engineSetPadding}. */
  override engineSetPadding(padding: string): void {
    this.#spi.engineSetPadding(padding);
  }

  /** See {@linkcode CipherSpi.engineGetMode}. */
  override engineGetMode(): Construction["mode"] {
    return this.#spi.engineGetMode();
  }

  /** See {@linkcode CipherSpi.engineGetBlockSize}. */
  override engineGetBlockSize(): number {
    return this.#spi.engineGetBlockSize();
  }

  /** See {@linkcode CipherSpi.engineGetKeySize}. */
  override engineGetKeySize(key: Key): number {
    return this.#spi.engineGetKeySize(key);
  }

  /** See {@linkcode CipherSpi.engineNeedsNewNonce}. */
  override engineNeedsNewNonce(): boolean {
    return this.#spi.engineNeedsNewNonce();
  }

  /** See {@linkcode CipherSpi.engineGetOutputSize}. */
  engineGetOutputSize(inputLength: number): number {
    return this.#general().engineGetOutputSize(inputLength);
  }

  /** See {@linkcode CipherSpi.engineGetParameters}. */
  override engineGetParameters(): AlgorithmParameters | null {
    return this.#general().engineGetParameters();
  }

  /** See {@linkcode CipherSpi.engineStreams}. */
  override engineStreams(): boolean {
    return this.#general().engineStreams();
  }

  /** See {@linkcode CipherSpi.engineGetPieces}. */
  override engineGetPieces(): Pieces | undefined {
    return this.#working().engineGetPieces();
  }

  /** See {@linkcode CipherSpi.engineUpdate}. */
  engineUpdate(input: Uint8Array): Bytes {
    return this.#working().engineUpdate(input);
  }

  /** See {@linkcode CipherSpi.engineUpdateInto}. */
  override engineUpdateInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.#working().engineUpdateInto(input, output, offset);
  }

  /** See {@linkcode CipherSpi.engineDoFinalInto}. */
  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.#working().engineDoFinalInto(input, output, offset);
  }

  /** See `SymmetricSpi`. */
  [INTERNAL](): MessageCipher {
    return this.#working()[INTERNAL]();
  }

  /** Keeps the arguments of `init`, if the general way is sure to take them. */
  #defer(
    opmode: number,
    key: Key,
    given: object | null,
    random: RandomSource,
  ): Deferred | undefined {
    const { construction } = this.#spi;
    const { keying, iv } = construction;
    const call = this.#choose(construction);
    const lent = lentKey(key);
    const forEncryption = opmode === Cipher.ENCRYPT_MODE;
    if (!call || !lent || !(forEncryption || opmode === Cipher.DECRYPT_MODE)) return undefined;
    const bytes = keyOf(lent, keying.name);
    const label = key.getAlgorithm();
    if (!allowsSize(keying.keySizes, bytes.length) || keying.keyNames?.includes(label) === false) {
      return undefined;
    }
    if (given ? !isPlain(construction, given) : iv && !forEncryption) return undefined;
    const spec = given as PlainSpec ?? (iv ? drawnSpec(construction, random) : null);
    return {
      call,
      label,
      spec,
      random,
      forEncryption,
      key: privateCopyOf(bytes),
      iv: spec ? specIv(spec) : EMPTY,
      aad: EMPTY,
      backend: undefined,
      ended: false,
    };
  }

  /** The general way, for a call that does work of its own. */
  #working(): SymmetricSpi {
    this.#backend = undefined;
    return this.#general();
  }

  /** The general way, in the state that it would have after the calls so far. */
  #general(): SymmetricSpi {
    const spi = this.#spi;
    if (!this.#deferred) return spi;
    const { forEncryption, key, label, spec, random, aad, ended } = this.#deferred;
    this.#deferred = undefined;
    const secret = new SecretKeySpec(key, label);
    try {
      spi.engineInit(
        forEncryption ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE,
        secret,
        spec,
        random,
      );
      if (!ended && aad.length > 0) spi.engineUpdateAAD(aad);
      // An empty message spends the nonce. Its tag must not get out.
      if (ended && forEncryption && spi.engineNeedsNewNonce()) spi.engineDoFinal(EMPTY).fill(0);
    } finally {
      secret.destroy();
      key.fill(0);
      aad.fill(0);
    }
    return spi;
  }
}

/** The same service, whose ciphers are {@linkcode SymmetricSpi}s, with the short calls of `choose`. */
export function withShortCalls(
  service: ServiceOf<"Cipher">,
  choose: (construction: Construction) => ShortCall | undefined,
): ServiceOf<"Cipher"> {
  return { ...service, create: () => new ShortCallSpi(service.create() as SymmetricSpi, choose) };
}
