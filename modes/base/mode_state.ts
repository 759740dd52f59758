import {
  type Backend,
  type BlockCipher,
  type CipherParameters,
  IllegalArgumentException,
  ParametersWithIV,
} from "@merlon/core";
import {
  type BlockTransform,
  checkSize,
  copyInto,
  copyOf,
  describeType,
  ivOf,
  type KeyedEngine,
  keyedEngine,
  notInitialised,
  privateBytes,
  type Sizes,
  wipe,
  type Work,
} from "@merlon/core/internal";

/** What sets one mode's `init` apart from another's. */
export interface ModeRules {
  /** The mode's part of the algorithm name, such as "CBC". */
  readonly name: string;
  /** The IV sizes in bytes, one of which is a whole block. */
  ivSizes(blockSize: number): Sizes;
  /** Whether a bare key is refused. Otherwise it means an IV of zeros, unless the mode keeps its IV. */
  readonly needsIv?: boolean;
  /** Whether a bare key leaves the IV as it was, as in Bouncy Castle's CFB and OFB. */
  readonly keepsIv?: boolean;
  /** Whether a short IV fills the start of the block. Otherwise it fills the end. */
  readonly ivFirst?: boolean;
  /** Whether decryption runs the engine backwards. */
  readonly inverts?: boolean;
}

/** The back end of any block cipher, a caller's own included. */
export function backendOf(cipher: BlockCipher): Backend {
  return cipher.getBackend?.() ?? "js";
}

/** What every mode keeps: its engine, direction and IV, and a one-block register. */
export class ModeState {
  /** The engine, under this mode's key. */
  readonly engine: KeyedEngine;
  /** The IV, filled with zeros to a whole block. */
  readonly iv: Uint8Array;
  /** The chaining value, shift register or counter. */
  readonly register: Uint8Array;
  /** The length of the IV as it was given. */
  ivLength = 0;
  /** The direction of the latest `init`. */
  forEncryption = true;
  /** The wrapper that the mode works for at present: see `ModeUser`. */
  user: object | undefined;
  readonly #rules: ModeRules;
  #keyed = false;

  /** Makes the state of a mode over `engine`. */
  constructor(engine: BlockCipher, rules: ModeRules) {
    this.engine = keyedEngine(engine, rules.name);
    this.#rules = rules;
    this.iv = privateBytes(engine.getBlockSize());
    this.register = privateBytes(engine.getBlockSize());
  }

  /** The algorithm name, such as "AES/CBC". */
  get name(): string {
    return `${this.engine.getAlgorithmName()}/${this.#rules.name}`;
  }

  /** Whether the engine has a key. */
  get keyed(): boolean {
    return this.#keyed;
  }

  /** Takes a key, an IV or both. A refusal changes nothing. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    const { needsIv, keepsIv, ivFirst, inverts } = this.#rules;
    const size = this.iv.length;
    const hasIv = parameters instanceof ParametersWithIV;
    if (needsIv && !hasIv) {
      throw new IllegalArgumentException(
        `Cannot initialise ${this.name} with ${describeType(parameters)}: pass a ParametersWithIV`,
      );
    }
    const iv = hasIv ? ivOf(parameters) : keepsIv ? copyOf(this.iv) : new Uint8Array(size);
    const key = hasIv ? parameters.getParameters() : parameters;
    if (iv.length !== size) checkSize(iv.length, this.#rules.ivSizes(size), "IV", this.name);
    if (key !== null) this.engine.init(forEncryption || !inverts, key);
    else if (!this.#keyed || (inverts && forEncryption !== this.forEncryption)) {
      throw new IllegalArgumentException(
        `Cannot start ${this.name} or change its direction without a key: pass one with the IV`,
      );
    } else this.engine.keepKey();
    if (iv.length < size) wipe(this.iv);
    copyInto(iv, 0, this.iv, ivFirst ? 0 : size - iv.length, iv.length);
    this.ivLength = iv.length;
    this.forEncryption = forEncryption;
    this.#keyed = true;
  }

  /** The engine's bulk operations, for `length` bytes of `work`. */
  transform(work: Work, length: number): BlockTransform {
    if (!this.#keyed) throw notInitialised(this.name);
    return this.engine.transform(work, length);
  }

  /** Returns a function that brings back what the latest `init` set. Call it once at most. */
  checkpoint(): () => void {
    const { ivLength, forEncryption, keyed } = this;
    const iv = copyOf(this.iv);
    const restoreKey = this.engine.checkpoint();
    return () => {
      restoreKey();
      this.iv.set(iv);
      this.ivLength = ivLength;
      this.forEncryption = forEncryption;
      this.#keyed = keyed;
    };
  }

  /** Wipes the key, the IV and the register. */
  destroy(): void {
    this.engine.destroy();
    this.iv.fill(0);
    this.register.fill(0);
    this.#keyed = false;
  }
}
