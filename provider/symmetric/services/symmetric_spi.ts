import {
  type AEADCipher,
  type Backend,
  type Bytes,
  IllegalStateException,
  type KeyParameter,
  type MessageCipher,
  NoSuchAlgorithmException,
  type RandomSource,
} from "@merlon/core";
import { copyOf, INTERNAL } from "@merlon/core/internal";
import {
  type AlgorithmParameters,
  type AlgorithmParameterSpec,
  CipherSpi,
  GCMParameterSpec,
  IvParameterSpec,
  type Key,
  type Pieces,
} from "@merlon/jce";
import { encrypts, parametersOf } from "@merlon/jce/internal";
import type { Construction } from "./construction.ts";
import { initError, processingError } from "./exceptions.ts";
import type { InlineIvCipher } from "./inline_iv.ts";
import { keyBits, withKey } from "./keys.ts";
import { type DerivedFrom, derives, type DerivingKey, INIT_SERVICE } from "./password_keys.ts";
import { type InitParameters, initParameters } from "./init_parameters.ts";

/** The `CipherSpi` of every symmetric {@linkcode Construction}. */
export class SymmetricSpi extends CipherSpi {
  /** What it runs. A subclass may replace it until the first `engineInit`. */
  construction: Construction;
  #cipher: MessageCipher | undefined;
  #initialised: InitParameters | undefined;
  #inline: InlineIvCipher | undefined;
  #derivedFrom: DerivedFrom | undefined;
  #forEncryption = true;
  #messageBegun = false;

  /** Makes a cipher with a fixed mode and padding. */
  constructor(construction: Construction) {
    super();
    this.construction = construction;
  }

  /** Takes only the placeholders that Java allows for a cipher without a choice of mode. */
  override engineSetMode(mode: string): void {
    const own = this.construction.mode?.name;
    const allowed = own ? [own] : ["NONE", "ECB"];
    if (!allowed.includes(mode.toUpperCase())) {
      throw new NoSuchAlgorithmException(
        `it has no mode "${mode}". Leave out the mode and padding`,
      );
    }
  }

  /** See {@linkcode CipherSpi.engineInit}. */
  engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    this.#initialised = this.#inline = this.#derivedFrom = undefined;
    if (derives(key, this.construction.keying)) {
      return this.#initDeriving(opmode, key, spec, random);
    }
    this.#forEncryption = encrypts(opmode);
    this.#messageBegun = false;
    const inline = this.construction.inlineIv?.(spec);
    const initialised = withKey(
      key,
      this.construction.keying,
      (checked) => this.#initCipher(checked, inline?.spec ?? spec, random),
    );
    if (inline) {
      this.#inline = inline.wrap(this.#lightweight, this.#forEncryption ? random : undefined);
    } else this.#initialised = initialised;
  }

  /** See {@linkcode CipherSpi.engineUpdateAAD}. */
  override engineUpdateAAD(input: Uint8Array): void {
    const { aead, keying } = this.construction;
    if (!aead) return super.engineUpdateAAD(input, 0, input.length);
    if (keying.rules === "SunJCE" && this.#messageBegun) {
      throw new IllegalStateException(
        "Cannot add associated data once the message has begun: call updateAAD before update",
      );
    }
    (this.#lightweight as AEADCipher).processAADBytes(input);
  }

  /** See {@linkcode CipherSpi.engineUpdate}. */
  engineUpdate(input: Uint8Array): Bytes {
    return this.#run(
      input.length > 0 || this.#messageBegun,
      (cipher) => cipher.processBytes(input),
    );
  }

  /** See {@linkcode CipherSpi.engineUpdateInto}. */
  override engineUpdateInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.#run(
      input.length > 0 || this.#messageBegun,
      (cipher) => cipher.processBytes(input, 0, input.length, output, offset),
    );
  }

  /** See {@linkcode CipherSpi.engineDoFinal}. */
  engineDoFinal(input: Uint8Array): Bytes {
    this.#messageBegun = false;
    return this.#run(false, (cipher) => cipher.processPacket(input));
  }

  /** See {@linkcode CipherSpi.engineDoFinalInto}. */
  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    this.#messageBegun = false;
    return this.#run(
      false,
      (cipher) => cipher.processPacket(input, 0, input.length, output, offset),
    );
  }

  /** See {@linkcode CipherSpi.engineGetOutputSize}. */
  engineGetOutputSize(inputLength: number): number {
    return (this.#inline ?? this.#lightweight).getOutputSize(inputLength);
  }

  /** See {@linkcode CipherSpi.engineGetBlockSize}. */
  override engineGetBlockSize(): number {
    return this.construction.blockSize;
  }

  /** See {@linkcode CipherSpi.engineGetKeySize}. */
  override engineGetKeySize(key: Key): number {
    return keyBits(key, this.construction.keying);
  }

  /** See {@linkcode CipherSpi.engineGetIV}. */
  override engineGetIV(): Bytes | null {
    const iv = (this.#inline ?? this.#initialised)?.iv;
    return iv ? copyOf(iv) : null;
  }

  /** See {@linkcode CipherSpi.engineGetParameters}. */
  override engineGetParameters(): AlgorithmParameters | null {
    const { keying, aead } = this.construction;
    const { iv = null, ownSpec } = this.#initialised ?? {};
    if (this.#derivedFrom) {
      const { name, spec } = this.#derivedFrom(iv);
      return parametersOf(name, spec);
    }
    if (!iv) return null;
    if (ownSpec && !aead) return parametersOf(keying.name, ownSpec.report(iv));
    if (!aead || aead.only === "IvParameterSpec") {
      return parametersOf(
        aead?.parameters ?? this.construction.parameters ?? keying.name,
        new IvParameterSpec(iv),
      );
    }
    return parametersOf(
      aead.parameters,
      new GCMParameterSpec(8 * (this.#lightweight as AEADCipher).getMac().length, iv),
    );
  }

  /** See {@linkcode CipherSpi.engineGetMode}. */
  override engineGetMode(): Construction["mode"] {
    return this.construction.mode;
  }

  /** See {@linkcode CipherSpi.engineStreams}. */
  override engineStreams(): boolean {
    const { aead } = this.construction;
    return !aead || (aead.streams && this.#forEncryption);
  }

  /** See {@linkcode CipherSpi.engineNeedsNewNonce}. */
  override engineNeedsNewNonce(): boolean {
    return this.construction.iv?.singleUse ?? false;
  }

  /** See {@linkcode CipherSpi.engineGetPieces}. */
  override engineGetPieces(): Pieces | undefined {
    return this.#initialised &&
      this.construction.pieces?.(this.#lightweight, this.#forEncryption, this.#initialised.iv);
  }

  /** See {@linkcode CipherSpi.engineGetBackend}. */
  override engineGetBackend(): Backend {
    return this.#lightweight.getBackend?.() ?? "js";
  }

  /** See {@linkcode CipherSpi.engineDestroy}. */
  override engineDestroy(): void {
    this.#cipher?.destroy?.();
    this.#initialised = this.#inline = this.#derivedFrom = undefined;
  }

  /** The lightweight cipher, through which the pool shares an authenticated message among threads. */
  [INTERNAL](): MessageCipher {
    return this.#lightweight;
  }

  get #lightweight(): MessageCipher {
    return this.#cipher ??= this.construction.create();
  }

  #initDeriving(
    opmode: number,
    key: DerivingKey,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    const { keying, blockSize, aead, iv } = this.construction;
    const kind = blockSize > 0 || aead ? "block" : "stream";
    this.#derivedFrom = key[INIT_SERVICE](
      { ...keying, kind, ivSize: iv?.fitsKeyIv ? iv.drawn : undefined },
      spec,
      (plainKey, plainSpec) => this.engineInit(opmode, plainKey, plainSpec, random),
    );
  }

  #initCipher(
    key: KeyParameter,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): InitParameters {
    const initialised = initParameters(this.construction, this.#forEncryption, key, spec, random);
    try {
      this.#lightweight.init(this.#forEncryption, initialised.parameters);
      return initialised;
    } catch (error) {
      throw initError(error, this.construction.badIvIsKeyError);
    } finally {
      initialised.ownSpec?.key.destroy();
    }
  }

  #run<T>(messageBegun: boolean, action: (cipher: MessageCipher | InlineIvCipher) => T): T {
    try {
      const result = action(this.#inline ?? this.#lightweight);
      this.#messageBegun = messageBegun;
      return result;
    } catch (error) {
      throw processingError(error, this.construction.aead !== undefined);
    }
  }
}
