import type { Backend, BlockCipher, CipherParameters, MultiBlockCipher } from "@merlon/core";
import { BlockProcessor, copyOf, INTERNAL } from "@merlon/core/internal";
import { ModeState } from "./mode_state.ts";

/** A mode that chains whole blocks through the engine, forwards to encrypt and backwards to decrypt. */
export abstract class BlockMode extends BlockProcessor implements MultiBlockCipher {
  /** The engine, the IV and the chaining value. */
  protected readonly state: ModeState;

  /** `name` is the mode's part of the algorithm name. */
  constructor(engine: BlockCipher, name: string) {
    super();
    this.state = new ModeState(engine, {
      name,
      ivSizes: (blockSize) => [blockSize],
      inverts: true,
    });
  }

  /** Takes a `ParametersWithIV`, or a bare key for an IV of zeros. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.state.init(forEncryption, parameters);
    this.reset();
  }

  /** The names of the engine and the mode, such as "AES/CBC". */
  getAlgorithmName(): string {
    return this.state.name;
  }

  /** The engine's block size in bytes. */
  getBlockSize(): number {
    return this.state.iv.length;
  }

  /** The engine under the mode. */
  getUnderlyingCipher(): BlockCipher {
    return this.state.engine.underlying;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.state.engine.getBackend();
  }

  /** Returns to the IV. */
  reset(): void {
    this.state.register.set(this.state.iv);
  }

  /** Returns a function that undoes all processing from now on. */
  checkpoint(): () => void {
    const register = copyOf(this.state.register);
    return () => this.state.register.set(register);
  }

  /** @internal The state, for the wrappers that share the mode. */
  [INTERNAL](): ModeState {
    return this.state;
  }

  /** Wipes the key and the chaining value. */
  destroy(): void {
    this.state.destroy();
  }
}
