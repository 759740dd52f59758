import type { Backend } from "./backends.ts";
import { BlockEngine, BlockProcessor, checkBlockCipher } from "./block_engine.ts";
import type { BlockTransform, Work } from "./block_transform.ts";
import { EMPTY } from "./bytes.ts";
import { notInitialised } from "./checks.ts";
import type { EngineKey } from "./engine_key.ts";
import { IllegalStateException } from "./errors.ts";
import type { BlockCipher } from "./interfaces.ts";
import { INTERNAL } from "./internal_access.ts";
import { JsMemory, JsRoutines } from "./js_routines.ts";
import { type CipherParameters, KeyParameter, ParametersWithIV } from "./parameters.ts";
import { WindowTransform } from "./window_transform.ts";

/**
 * A block cipher as one mode, MAC or wrap sees it: always under the key and in the direction that
 * this object gave it, although other objects may use the same cipher under other keys.
 */
export abstract class KeyedEngine extends BlockProcessor implements BlockCipher {
  /** The cipher that the user passed in. */
  readonly underlying: BlockCipher;

  /** Use {@linkcode keyedEngine}. */
  protected constructor(underlying: BlockCipher) {
    super();
    this.underlying = underlying;
  }

  /** Sets the direction and the key. Returns false if the key is known to be the same as before. */
  abstract init(forEncryption: boolean, parameters: CipherParameters): boolean;

  /** Stands in for `init` when a message starts under the key of the one before. */
  abstract keepKey(): void;

  /** The fastest way to do `length` bytes of `work`. Ask again for each job. */
  abstract transform(work: Work, length: number): BlockTransform;

  /** A cipher that is under this object's key now, with all the methods of a caller's own. */
  abstract current(): BlockCipher;

  /** Returns a function that brings the present key and direction back. Call it once at most. */
  abstract checkpoint(): () => void;

  /** The back end of the latest work or, before any, the one that bulk work would get. */
  abstract getBackend(): Backend;

  /** Wipes this object's key, and leaves the cipher usable for the others. */
  abstract destroy(): void;

  /** The cipher's name. */
  getAlgorithmName(): string {
    return this.underlying.getAlgorithmName();
  }

  /** The size of a block in bytes. */
  getBlockSize(): number {
    return this.underlying.getBlockSize();
  }

  /** Does nothing: an engine keeps no state between blocks. */
  reset(): void {}

  /** Enciphers or deciphers each block alone. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    this.transform("ecb", input.length).ecb(input, output);
  }
}

/** One of our engines. This holds the expanded key itself, so sharing the engine costs nothing. */
export class BuiltInEngine extends KeyedEngine {
  readonly #engine: BlockEngine;
  #key: EngineKey | undefined;
  #forEncryption = true;

  /** `engine` does not override `processBlock`. If that is in doubt, use {@linkcode keyedEngine}. */
  constructor(engine: BlockEngine) {
    super(engine);
    this.#engine = engine;
  }

  /** See {@linkcode KeyedEngine.init}. */
  init(forEncryption: boolean, parameters: CipherParameters): boolean {
    this.#engine.init(forEncryption, parameters);
    const { key, forEncryption: direction } = this.#engine[INTERNAL]();
    this.#forEncryption = direction;
    if (key === this.#key) return false;
    this.#replace(key?.hold());
    return true;
  }

  /** See {@linkcode KeyedEngine.keepKey}. */
  keepKey(): void {}

  /** See {@linkcode KeyedEngine.transform}. */
  transform(work: Work, length: number): BlockTransform {
    return this.#keyed().transform(this.#forEncryption, work, length);
  }

  /** See {@linkcode KeyedEngine.current}. */
  current(): BlockCipher {
    return this;
  }

  /** See {@linkcode KeyedEngine.checkpoint}. */
  checkpoint(): () => void {
    const key = this.#key?.hold();
    const forEncryption = this.#forEncryption;
    return () => {
      this.#replace(key);
      this.#forEncryption = forEncryption;
    };
  }

  /** See {@linkcode KeyedEngine.getBackend}. */
  getBackend(): Backend {
    return this.#keyed().backend(this.#forEncryption);
  }

  /** See {@linkcode KeyedEngine.destroy}. */
  destroy(): void {
    this.#replace(undefined);
    if (!this.#engine[INTERNAL]().key?.shared) this.#engine.destroy();
  }

  #replace(key: EngineKey | undefined): void {
    this.#key?.release();
    this.#key = key;
  }

  #keyed(): EngineKey {
    if (!this.#key) throw notInitialised(this.getAlgorithmName());
    return this.#key;
  }
}

/** What all users of one caller's cipher have in common. */
interface Sharing {
  /** The one whose key the cipher has. */
  holder?: CallersEngine;
  transform?: BlockTransform;
}

const sharings = /* @__PURE__ */ new WeakMap<BlockCipher, Sharing>();

/** Builds the bulk operations on a caller's own cipher, in memory of its own: it may wrap ours. */
function adapt(cipher: BlockCipher): BlockTransform {
  const window = new JsMemory();
  const bytes = window.memory;
  const blockSize = cipher.getBlockSize();
  const routines = new JsRoutines(window, blockSize, (_, start, end) => {
    for (let at = start; at < end; at += blockSize) cipher.processBlock(bytes, at, bytes, at);
  });
  return new WindowTransform({
    backend: "js",
    routines,
    window,
    blockSize,
    forEncryption: true,
    schedule: EMPTY,
  });
}

/** A plain key can be copied, which lets the caller destroy theirs. Other parameters cannot. */
function isPlainKey(parameters: CipherParameters | undefined): parameters is KeyParameter {
  return parameters?.constructor === KeyParameter;
}

function retain(parameters: CipherParameters | undefined): CipherParameters | undefined {
  return isPlainKey(parameters) ? new KeyParameter(parameters[INTERNAL]()) : parameters;
}

/** A caller's own cipher. This initialises it again whenever another object has done so since. */
class CallersEngine extends KeyedEngine {
  readonly #sharing: Sharing;
  #parameters: CipherParameters | undefined;
  #forEncryption = true;

  constructor(cipher: BlockCipher) {
    super(cipher);
    this.#sharing = sharings.get(cipher) ?? {};
    sharings.set(cipher, this.#sharing);
  }

  init(forEncryption: boolean, parameters: CipherParameters): boolean {
    // A caller's mode that gets no key keeps the one that it has, which must be ours.
    if (parameters instanceof ParametersWithIV && !parameters.getParameters()) this.#restore();
    this.#load(forEncryption, parameters);
    this.#replace(forEncryption, retain(parameters));
    return true;
  }

  /** The caller may have initialised the cipher directly, which nothing here would have seen. */
  keepKey(): void {
    if (this.#parameters) this.#load(this.#forEncryption, this.#parameters);
  }

  transform(): BlockTransform {
    if (!this.#parameters) throw notInitialised(this.getAlgorithmName());
    this.#restore();
    return this.#sharing.transform ??= adapt(this.underlying);
  }

  current(): BlockCipher {
    this.#restore();
    // The `processBlocks` that a subclass of our engines inherits would bypass its `processBlock`.
    return this.underlying instanceof BlockEngine ? this : this.underlying;
  }

  checkpoint(): () => void {
    const parameters = retain(this.#parameters);
    const forEncryption = this.#forEncryption;
    return () => {
      this.#replace(forEncryption, parameters);
      this.keepKey();
    };
  }

  getBackend(): Backend {
    return this.underlying.getBackend?.() ?? "js";
  }

  destroy(): void {
    this.#replace(true, undefined);
    this.#sharing.holder = undefined;
    this.underlying.destroy?.();
  }

  #restore(): void {
    const cipher = this.underlying;
    if (this.#sharing.holder === this || !this.#parameters) return;
    // A mode's place in its message is lost, and initialising it again would repeat its IV.
    if (this.#parameters instanceof ParametersWithIV || "getUnderlyingCipher" in cipher) {
      throw new IllegalStateException(
        `Cannot go on with ${this.getAlgorithmName()}, which another object has initialised since: call init with the key, or give each object its own`,
      );
    }
    this.keepKey();
  }

  #load(forEncryption: boolean, parameters: CipherParameters): void {
    this.underlying.init(forEncryption, parameters);
    this.#sharing.holder = this;
  }

  #replace(forEncryption: boolean, parameters: CipherParameters | undefined): void {
    if (isPlainKey(this.#parameters)) this.#parameters.destroy();
    this.#parameters = parameters;
    this.#forEncryption = forEncryption;
  }
}

/**
 * The way for `owner`, a mode, MAC or wrap, to use `cipher`. The parts of one object share a key by
 * passing the result on, for it is returned as it is.
 */
export function keyedEngine(cipher: BlockCipher, owner: string): KeyedEngine {
  if (cipher instanceof KeyedEngine) return cipher;
  const builtIn = cipher instanceof BlockEngine &&
    cipher.processBlock === BlockEngine.prototype.processBlock;
  return builtIn ? new BuiltInEngine(cipher) : new CallersEngine(checkBlockCipher(cipher, owner));
}
