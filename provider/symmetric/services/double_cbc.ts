import { CBCBlockCipher } from "@merlon/cbc";
import type { BlockCipher } from "@merlon/core";

/**
 * CBC over CBC with an IV of zeros. BC's password-based ciphers and its identifiers for CBC are in
 * that mode already, and a transformation that names the mode wraps them in it again. Data was
 * written that way.
 */
export class DoubleCbc extends CBCBlockCipher {
  /** Makes both layers over `engine`. */
  constructor(engine: BlockCipher) {
    super(new CBCBlockCipher(engine));
  }

  /** Returns both layers to their IVs. */
  override reset(): void {
    super.reset();
    this.getUnderlyingCipher().reset();
  }

  /** Returns a function that undoes all processing from now on, in both layers. */
  override checkpoint(): () => void {
    const outer = super.checkpoint();
    const inner = (this.getUnderlyingCipher() as CBCBlockCipher).checkpoint();
    return () => {
      outer();
      inner();
    };
  }
}
